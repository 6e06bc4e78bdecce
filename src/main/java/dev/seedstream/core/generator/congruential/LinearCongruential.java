package dev.seedstream.core.generator.congruential;

import dev.seedstream.core.analysis.Lcg;
import dev.seedstream.core.analysis.LcgTheory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Moduli;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.ScalarGenerator;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** X' = (a X + c) mod m (Lehmer, 1951), with free parameters or as one of the historic presets. */
public final class LinearCongruential extends Algorithm {
    private static final ValueType<BigInteger> REDUCIBLE = ValueType.bigInteger(BigInteger.ZERO, Integers.twoTo(128));
    private static final Parameter<BigInteger> A = Parameter.required("a", REDUCIBLE, "The multiplier.");
    private static final Parameter<BigInteger> C =
            Parameter.withDefault("c", REDUCIBLE, BigInteger.ZERO, "The increment.");
    private static final Parameter<String> SCALING = Parameter.withDefault(
            "scaling",
            ValueType.choice("modulus", "closed"),
            "modulus",
            "modulus: u = X / m. closed: u = (X - 1) / (m - 2), for c = 0.");
    private static final Parameter<BigInteger> M = Moduli.PARAMETER;

    private final @Nullable Lcg preset;

    private LinearCongruential(Description description, int exampleSeed, String weakness, @Nullable Lcg preset) {
        super(
                description,
                Traits.teaching(
                        "X0, below the modulus; not 0 where c is 0", exampleSeed, Traits.CLASSIC_SPACING, weakness));
        this.preset = preset;
    }

    public static LinearCongruential general() {
        return new LinearCongruential(
                Description.of(
                                "lcg",
                                "Any linear congruential generator, X' = (a X + c) mod m.",
                                "Knuth, TAOCP vol. 2, 3.2.1",
                                A,
                                M,
                                C,
                                SCALING)
                        .withExample(21, 1024, 7),
                27,
                "The successive values of an LCG lie on a lattice, which strong tests detect.",
                null);
    }

    public static List<LinearCongruential> presets() {
        String small = "Its 31 bits of state are used up in seconds, and it fails SmallCrush.";
        return List.of(
                preset(
                        "minstd",
                        "The 'minimal standard', 16807 X mod 2^31-1.",
                        "Park and Miller, Random number generators: good ones are hard to find, CACM 31(10), 1988",
                        16807,
                        0,
                        Integers.mask(31),
                        small),
                preset(
                        "simscript",
                        "SIMSCRIPT II.5's generator, 630360016 X mod 2^31-1.",
                        "Payne, Rabung and Bogyo, Coding the Lehmer pseudo-random number generator, CACM 12(2), 1969",
                        630360016,
                        0,
                        Integers.mask(31),
                        small),
                preset(
                        "randu",
                        "IBM's notorious RANDU, 65539 X mod 2^31.",
                        "Knuth, TAOCP vol. 2, 3.3.4",
                        65539,
                        0,
                        Integers.twoTo(31),
                        "All triples of successive values lie on 15 planes."),
                preset(
                        "urand",
                        "URAND, 843314861 X + 453816693 mod 2^31.",
                        "Forsythe, Malcolm and Moler, Computer Methods for Mathematical Computations, 1977",
                        843314861,
                        453816693,
                        Integers.twoTo(31),
                        small),
                preset(
                        "nag",
                        "The NAG library's old generator, 13^13 X mod 2^59.",
                        "Ripley, Stochastic Simulation, 1987",
                        302875106592253L,
                        0,
                        Integers.twoTo(59),
                        "Its low bits have short periods, and its lattice shows in strong tests."));
    }

    private static LinearCongruential preset(
            String id, String summary, String reference, long a, long c, BigInteger m, String weakness) {
        return new LinearCongruential(
                Description.of(id, summary, reference),
                12345,
                weakness,
                new Lcg(BigInteger.valueOf(a), BigInteger.valueOf(c), m));
    }

    private Lcg lcg(Arguments parameters) {
        if (preset != null) {
            return preset;
        }
        BigInteger m = parameters.get(M);
        return new Lcg(parameters.get(A).mod(m), parameters.get(C).mod(m), m);
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        Lcg lcg = lcg(parameters);
        return SeedRule.integer(SeedRule.Span.below(lcg.isMultiplicative() ? 1 : 0, lcg.m()));
    }

    /** A multiplicative generator reaches its longest period only from a seed coprime to the modulus. */
    @Override
    public Seed randomSeed(Arguments parameters, Random source) {
        Lcg lcg = lcg(parameters);
        Seed seed;
        do {
            seed = super.randomSeed(parameters, source);
        } while (lcg.isMultiplicative() && !seed.value().gcd(lcg.m()).equals(BigInteger.ONE));
        return seed;
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        Lcg lcg = lcg(parameters);
        Output output = Output.modulo(lcg.m());
        boolean neverZero = lcg.isMultiplicative()
                && lcg.a().gcd(lcg.m()).equals(BigInteger.ONE)
                && lcg.m().compareTo(BigInteger.TWO) > 0;
        if (neverZero) {
            output = output.limitedTo(BigInteger.ONE, lcg.m().subtract(BigInteger.ONE));
        }
        Output closed = null;
        if (parameters.getOr(SCALING, "modulus").equals("closed")) {
            if (!neverZero || lcg.m().bitLength() < 3) {
                throw new InvalidInputException(
                        "scaling",
                        "'scaling' closed needs c = 0, m of at least 4 and an a coprime to m, so that X is never 0.");
            }
            closed = Output.modulo(lcg.m().subtract(BigInteger.TWO));
            output = output.withUniforms(closed.resolution(), 1, closed.hasRoundedUniforms());
        }
        List<Warning> warnings = preset == null ? Moduli.reductions(parameters, A, C) : List.of();
        return new Sequence(
                new State(output, lcg, closed, seed.value().longValue()),
                output,
                () -> new LcgTheory(lcg, seed.value()),
                warnings);
    }

    @Override
    public int binaryModulusBits(Arguments parameters) {
        return Moduli.binaryBits(lcg(parameters).m());
    }

    private static final class State extends ScalarGenerator {
        private final Lcg lcg;
        private final long a;
        private final long c;
        private final @Nullable Output closed;
        private long x;

        State(Output output, Lcg lcg, @Nullable Output closed, long x) {
            super(output);
            this.lcg = lcg;
            a = lcg.a().longValue();
            c = lcg.c().longValue();
            this.closed = closed;
            this.x = x;
        }

        @Override
        protected long next() {
            x = output.range().multiplyAdd(a, x, c);
            return x;
        }

        @Override
        public void fillUniform(double[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = closed == null ? output.uniform(next()) : closed.uniform(next() - 1);
            }
        }

        @Override
        public void skip(BigInteger steps) {
            x = lcg.jump(Integers.unsigned(x), steps).longValue();
        }

        @Override
        public Generator copy() {
            return new State(output, lcg, closed, x);
        }
    }
}
