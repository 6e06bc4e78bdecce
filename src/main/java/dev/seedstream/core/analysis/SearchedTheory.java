package dev.seedstream.core.analysis;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.LongFunction;

/** The theory of a nonlinear generator, whose cycle only stepping can find. Remembers what earlier searches showed. */
public final class SearchedTheory implements Theory {
    /** The most steps that one search takes. */
    public static final long MAX_BUDGET = 1L << 25;

    private final LongFunction<Optional<Cycle>> search;
    private final BigInteger states;
    private volatile Optional<Cycle> found = Optional.empty();
    private volatile long searched;

    /** The number of states bounds the period. */
    public SearchedTheory(LongFunction<Optional<Cycle>> search, BigInteger states) {
        this.search = search;
        this.states = states;
    }

    @Override
    public Optional<Cycle> cycle(long budget) {
        long wanted = Math.min(budget, MAX_BUDGET);
        if (found.isEmpty() && searched < wanted) {
            // Doubling keeps the total work of ever longer searches linear.
            long steps = Math.min(MAX_BUDGET, Math.max(wanted, 2 * searched));
            search.apply(steps).ifPresent(cycle -> found = Optional.of(cycle));
            searched = steps;
        }
        return found;
    }

    @Override
    public String whyUnknown() {
        return "No cycle was found in " + searched + " steps, and no formula gives the period of this generator.";
    }

    @Override
    public Optional<BigInteger> maxPeriod() {
        return Optional.of(states);
    }
}
