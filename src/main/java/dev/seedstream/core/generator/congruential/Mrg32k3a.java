package dev.seedstream.core.generator.congruential;

import dev.seedstream.core.analysis.Lattice;
import dev.seedstream.core.analysis.Theory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import dev.seedstream.core.math.Factors;
import dev.seedstream.core.math.LinearRecurrence;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** MRG32k3a (L'Ecuyer, 1999), with the streams of L'Ecuyer, Simard, Chen and Kelton (2002). State: six words. Period: about 2^191. */
public final class Mrg32k3a extends Algorithm {
    private static final long M1 = 4294967087L;
    private static final long M2 = 4294944443L;
    private static final long A12 = 1403580;
    private static final long A13 = 810728;
    private static final long A21 = 527612;
    private static final long A23 = 1370589;
    /** The double nearest to the paper's 2.328306549295727688e-10. */
    private static final double NORM = 2.328306549295728e-10;

    private static final Lattice FIRST = new Lattice(Components.numbers(0, A12, -A13), BigInteger.valueOf(M1));
    private static final Lattice SECOND = new Lattice(Components.numbers(A21, 0, -A23), BigInteger.valueOf(M2));
    private static final Output OUTPUT =
            Output.modulo(BigInteger.valueOf(M1 + 1)).limitedTo(BigInteger.ONE, BigInteger.valueOf(M1));
    private static final SeedRule SEEDS = new SeedRule(
            SeedRule.Span.below(0, Integers.twoTo(63)),
            LongStream.of(M1, M1, M1, M2, M2, M2)
                    .mapToObj(m -> SeedRule.Span.below(0, BigInteger.valueOf(m)))
                    .toList());

    public Mrg32k3a() {
        super(
                Description.of(
                        "mrg32k3a",
                        "The standard of simulation software. Equals R's L'Ecuyer-CMRG, SSJ and RngStreams, substreams included.",
                        "L'Ecuyer, Good parameters and implementations for combined multiple recursive random number generators, Oper. Res. 47(1), 1999"),
                Traits.recommended(
                        "k, for the k-th stream of RngStreams and SSJ, from 0 to 2^63-1; or 6 words",
                        Integers.twoTo(76)));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SEEDS;
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        long[] words = seed.isList() ? seed.longs() : new long[] {12345, 12345, 12345, 12345, 12345, 12345};
        if ((words[0] | words[1] | words[2]) == 0 || (words[3] | words[4] | words[5]) == 0) {
            throw new InvalidInputException(
                    "seed", "Neither the first three nor the last three words of the 'seed' may all be 0.");
        }
        State origin = new State(Arrays.copyOfRange(words, 0, 3), Arrays.copyOfRange(words, 3, 6));
        if (!seed.isList()) {
            origin.skip(seed.value().shiftLeft(127));
        }
        return new Sequence(
                origin,
                OUTPUT,
                () -> Theory.known(
                        Factors.lcm(period(FIRST), period(SECOND)),
                        Lattice.combine(List.of(FIRST, SECOND)).orElseThrow()));
    }

    private static BigInteger period(Lattice component) {
        return component.modulus().pow(3).subtract(BigInteger.ONE);
    }

    private static final class State implements Generator {
        private static final LinearRecurrence FIRST_RECURRENCE =
                new LinearRecurrence(FIRST.coefficients(), FIRST.modulus());
        private static final LinearRecurrence SECOND_RECURRENCE =
                new LinearRecurrence(SECOND.coefficients(), SECOND.modulus());

        private long x0;
        private long x1;
        private long x2;
        private long y0;
        private long y1;
        private long y2;

        State(long[] x, long[] y) {
            set(x, y);
        }

        private void set(long[] x, long[] y) {
            x0 = x[0];
            x1 = x[1];
            x2 = x[2];
            y0 = y[0];
            y1 = y[1];
            y2 = y[2];
        }

        /** Both moduli lie just under 2^32, so folding the high half down reduces a sum with no division. */
        private static long fold(long sum, long modulus) {
            return (sum >>> 32) * ((1L << 32) - modulus) + (sum & 0xFFFFFFFFL);
        }

        private static long lift(long value, long modulus) {
            return value + ((value >> 63) & modulus);
        }

        private long next() {
            long x = lift(fold(A12 * x1 + A13 * (M1 - x0), M1) - M1, M1);
            long y = lift(fold(fold(A21 * y2 + A23 * (M2 - y0), M2), M2) - M2, M2);
            x0 = x1;
            x1 = x2;
            x2 = x;
            y0 = y1;
            y1 = y2;
            y2 = y;
            return lift(x - y - 1, M1) + 1;
        }

        @Override
        public void fillRaw(long[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = next();
            }
        }

        @Override
        public void fillUniform(double[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = next() * NORM;
            }
        }

        @Override
        public void skip(BigInteger steps) {
            set(
                    FIRST_RECURRENCE.jump(new long[] {x0, x1, x2}, steps),
                    SECOND_RECURRENCE.jump(new long[] {y0, y1, y2}, steps));
        }

        @Override
        public Generator copy() {
            return new State(new long[] {x0, x1, x2}, new long[] {y0, y1, y2});
        }
    }
}
