package dev.seedstream.core.generator.nonlinear;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import dev.seedstream.core.math.Factors;
import java.math.BigInteger;
import java.util.List;

/** The decimal generator that textbooks give for early GPSS. */
public final class Gpss extends Algorithm {
    private static final BigInteger RANGE = BigInteger.valueOf(10_000);
    private static final Parameter<BigInteger> MULTIPLIER = Parameter.withDefault(
            "multiplier",
            ValueType.bigInteger(BigInteger.ONE, BigInteger.valueOf(9999)),
            BigInteger.valueOf(5167),
            "The multiplier.");

    public Gpss() {
        super(
                Description.of(
                        "gpss",
                        "Of an 8-digit product, the middle four digits are the output and the last four the next state.",
                        "Schriber, Simulation Using GPSS, 1974",
                        MULTIPLIER),
                Traits.teaching(
                        "an integer from 1 to 9999",
                        3729,
                        null,
                        "With four digits of state, it repeats within 500 steps."));
    }

    @Override
    public BigInteger furthestStart() {
        return SteppedState.FURTHEST_START;
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SeedRule.integer(SeedRule.Span.below(1, RANGE));
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        long multiplier = parameters.get(MULTIPLIER).longValue();
        return new SteppedState(
                        Output.modulo(RANGE),
                        state -> {
                            long product = state[0] * multiplier;
                            state[0] = product % 10_000;
                            return product / 100 % 10_000;
                        },
                        seed.longs())
                .sequence(Factors.of(RANGE).carmichael(), List.of());
    }
}
