package dev.seedstream.core.generator.nonlinear;

import dev.seedstream.core.analysis.Cycle;
import dev.seedstream.core.analysis.SearchedTheory;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.ScalarGenerator;
import dev.seedstream.core.generator.Sequence;
import java.math.BigInteger;
import java.util.List;

/** A generator given by a rule that changes a few words in place and returns the output. */
final class SteppedState extends ScalarGenerator {
    /** Stepping further than this would keep a caller waiting. */
    static final BigInteger FURTHEST_START = Integers.twoTo(24);

    private final Rule rule;
    private final long[] words;

    interface Rule {
        long step(long[] words);
    }

    SteppedState(Output output, Rule rule, long[] words) {
        super(output);
        this.rule = rule;
        this.words = words;
    }

    /** A sequence whose cycle is found by stepping through at most that many states. */
    Sequence sequence(BigInteger states, List<Warning> warnings) {
        return new Sequence(
                this,
                output,
                () -> new SearchedTheory(budget -> Cycle.search(words, rule::step, budget), states),
                warnings);
    }

    @Override
    protected long next() {
        return rule.step(words);
    }

    @Override
    public void skip(BigInteger steps) {
        for (long left = steps.longValueExact(); left > 0; left--) {
            next();
        }
    }

    @Override
    public Generator copy() {
        return new SteppedState(output, rule, words.clone());
    }
}
