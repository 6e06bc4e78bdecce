package dev.seedstream.core.generator.nonlinear;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import java.math.BigInteger;
import java.util.List;

/** Von Neumann's middle-square method (1951). */
public final class Midsquare extends Algorithm {
    private static final Parameter<BigInteger> DIGITS = Parameter.withDefault(
            "digits",
            ValueType.bigInteger(BigInteger.TWO, BigInteger.valueOf(18)),
            BigInteger.valueOf(4),
            "How many digits are kept; even.");

    public Midsquare() {
        super(
                Description.of(
                        "midsquare",
                        "The first computer method: square, and keep the middle digits.",
                        "von Neumann, Various techniques used in connection with random digits, 1951",
                        DIGITS),
                Traits.teaching(
                        "Z0, of at most that many digits", 7182, null, "It soon falls to zero or into a short cycle."));
    }

    @Override
    public BigInteger furthestStart() {
        return SteppedState.FURTHEST_START;
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        if (parameters.get(DIGITS).testBit(0)) {
            throw new InvalidInputException("digits", "'digits' must be even, so that the square has a middle.");
        }
        return SeedRule.integer(
                SeedRule.Span.below(1, BigInteger.TEN.pow(parameters.get(DIGITS).intValue())));
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        BigInteger range = BigInteger.TEN.pow(parameters.get(DIGITS).intValue());
        long half = range.sqrt().longValue();
        return new SteppedState(
                        Output.modulo(range),
                        z -> {
                            // Squared in halves, so that 18 digits fit in a long.
                            long high = z[0] / half;
                            long low = z[0] % half;
                            z[0] = (high * high % half * half + 2 * high * low + low * low / half) % (half * half);
                            return z[0];
                        },
                        seed.longs())
                .sequence(range, List.of());
    }
}
