package dev.seedstream.core.generator.quasi;

import dev.seedstream.core.analysis.Theory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;

/** What Sobol and Halton share: their parameters, their seeds and their warnings. */
abstract class QuasiRandom extends Algorithm {
    static final int MAX_DIMENSION = 21201;

    private static final Parameter<BigInteger> DIMENSION = Parameter.withDefault(
            "dimension",
            ValueType.bigInteger(BigInteger.ONE, BigInteger.valueOf(MAX_DIMENSION)),
            BigInteger.ONE,
            "Coordinates in each point.");
    private static final Parameter<Boolean> SCRAMBLE = Parameter.withDefault(
            "scramble", ValueType.flag(), true, "Randomises the points by the seed, and keeps their evenness.");
    private final Output output;

    QuasiRandom(String id, String summary, String reference, boolean roundedUniforms) {
        super(
                Description.of(id, summary, reference, DIMENSION, SCRAMBLE).withExample(2),
                new Traits(
                        Traits.Kind.QUASI,
                        Traits.Advice.RECOMMENDED,
                        "an integer from 0 to 2^64-1, which seeds the scramble",
                        42,
                        null,
                        null));
        output = Output.WORDS_32.withUniforms(0x1p53, 1, roundedUniforms);
    }

    /** The generator at the origin. The key of the scramble is empty for the plain sequence. */
    abstract Generator origin(int dimension, OptionalLong scramble);

    static int dimension(Arguments parameters) {
        return parameters.get(DIMENSION).intValue();
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SeedRule.bits(64);
    }

    @Override
    public Seed randomSeed(Arguments parameters, Random source) {
        return parameters.get(SCRAMBLE) ? super.randomSeed(parameters, source) : Seed.of(BigInteger.ZERO);
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        boolean scramble = parameters.get(SCRAMBLE);
        List<Warning> warnings = scramble || seed.value().signum() == 0
                ? List.of()
                : List.of(new Warning("seed-unused", "Without a scramble, every seed gives the same points."));
        return new Sequence(
                origin(
                        dimension(parameters),
                        scramble ? OptionalLong.of(seed.value().longValue()) : OptionalLong.empty()),
                output,
                () -> Theory.aperiodic(
                        "A low-discrepancy sequence does not repeat; the discrepancy test measures how even it is."),
                warnings);
    }

    /** Direction numbers and digits run out at 2^53 steps, which no position reaches without a spacing. */
    @Override
    public BigInteger furthestStart() {
        return Integers.twoTo(53);
    }

    @Override
    public List<Warning> warningsFor(Arguments parameters, BigInteger firstStep, long steps) {
        int dimension = dimension(parameters);
        return firstStep.longValue() % dimension == 0 && steps % dimension == 0
                ? List.of()
                : List.of(new Warning(
                        "point-split",
                        "A point has " + dimension + " coordinates, and this draw starts or ends within one."));
    }
}
