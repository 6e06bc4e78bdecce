package dev.seedstream.core.generator.congruential;

import dev.seedstream.core.analysis.Lcg;
import dev.seedstream.core.analysis.LcgTheory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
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
import java.util.Random;

/** The 48-bit LCG that {@code java.util.Random} specifies. Period: 2^48. */
public final class JavaUtilRandom extends Algorithm {
    private static final long A = 0x5DEECE66DL;
    private static final long C = 11;
    private static final int BITS = 48;
    private static final Lcg LCG = new Lcg(BigInteger.valueOf(A), BigInteger.valueOf(C), Integers.twoTo(BITS));

    public JavaUtilRandom() {
        super(
                Description.of(
                        "java-util-random",
                        "Equals Java's new Random(seed).nextDouble(); raw is nextInt(), unsigned. A 48-bit LCG, which strong tests fail.",
                        "The Java SE specification of java.util.Random; Knuth, TAOCP vol. 2, 3.2.1"),
                Traits.compatible(
                        "a Java long, of which the low 48 bits count",
                        Integers.twoTo(32).add(BigInteger.valueOf(1117))));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SeedRule.javaLong();
    }

    @Override
    public Seed randomSeed(Arguments parameters, Random source) {
        return SeedRule.bits(BITS).random(source);
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        BigInteger kept = seed.value().mod(LCG.m());
        BigInteger start = kept.xor(LCG.a());
        List<Warning> warnings = kept.equals(seed.value())
                ? List.of()
                : List.of(new Warning(
                        "seed-aliased",
                        "java.util.Random keeps only 48 bits of a seed, so this gives the same values as the seed "
                                + kept + "."));
        return new Sequence(
                new State(start.longValue()), Output.PAIRED_WORDS_32, () -> new LcgTheory(LCG, start), warnings);
    }

    @Override
    public int binaryModulusBits(Arguments parameters) {
        return BITS;
    }

    private static final class State implements Generator {
        /** Only the low 48 bits count; what overflows above them is never read. */
        private long x;

        State(long x) {
            this.x = x;
        }

        @Override
        public void fillRaw(long[] out, int count) {
            for (int i = 0; i < count; i++) {
                x = A * x + C;
                out[i] = x << 16 >>> 32;
            }
        }

        @Override
        public void fillUniform(double[] out, int count) {
            long squared = BigInteger.valueOf(A).pow(2).longValue();
            for (int i = 0; i < count; i++) {
                long first = A * x + C;
                x = squared * x + (A * C + C);
                out[i] = (((first << 16 >>> 38) << 27) + (x << 16 >>> 37)) * 0x1p-53;
            }
        }

        @Override
        public void skip(BigInteger steps) {
            x = LCG.jump(BigInteger.valueOf(x), steps).longValue();
        }

        @Override
        public Generator copy() {
            return new State(x);
        }
    }
}
