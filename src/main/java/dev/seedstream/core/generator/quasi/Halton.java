package dev.seedstream.core.generator.quasi;

import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.SplitMix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Halton's sequence (1960), scrambled by a random affine map of each digit (Matoušek, 1998). */
public final class Halton extends QuasiRandom {
    public Halton() {
        super(
                "halton",
                "Evenly spread points for any number of points, best in few dimensions. Unscrambled, it equals SciPy's qmc.Halton.",
                "Halton, On the efficiency of certain quasi-random sequences of points, Numer. Math. 2, 1960",
                true);
    }

    @Override
    Generator origin(int dimension, OptionalLong scramble) {
        int[] primes = IntStream.iterate(2, n -> n + 1)
                .filter(Halton::isPrime)
                .limit(dimension)
                .toArray();
        Axis[] axes = new Axis[dimension];
        Arrays.setAll(
                axes,
                i -> new Axis(
                        primes[i],
                        scramble.isPresent() ? OptionalLong.of(SplitMix.output(scramble.getAsLong(), i)) : scramble));
        State origin = new State(axes, new long[dimension]);
        origin.skip(BigInteger.ZERO);
        return origin;
    }

    private static boolean isPrime(int n) {
        for (int d = 2; d * d <= n; d++) {
            if (n % d == 0) {
                return false;
            }
        }
        return true;
    }

    /** A coordinate is an exact integer over the largest power of the base that fits in a long. */
    private static final class Axis {
        private final int base;
        private final long[] weights;
        private final int[] slopes;
        private final int[] offsets;
        /** The denominator as coarse x fine, where coarse is exact as a double: 1/3 then comes out as the double nearest to it. */
        private final double coarse;

        private final long fine;

        Axis(int base, OptionalLong key) {
            this.base = base;
            long[] powers = LongStream.iterate(
                            1, power -> power > 0, power -> power <= Long.MAX_VALUE / base ? power * base : 0)
                    .toArray();
            int digits = powers.length - 1;
            weights = IntStream.range(0, digits)
                    .mapToLong(i -> powers[digits - 1 - i])
                    .toArray();
            slopes = new int[digits];
            offsets = new int[digits];
            for (int i = 0; i < digits; i++) {
                slopes[i] = key.isEmpty()
                        ? 1
                        : 1 + (int) Long.remainderUnsigned(SplitMix.output(key.getAsLong(), 2L * i), base - 1L);
                offsets[i] = key.isEmpty()
                        ? 0
                        : (int) Long.remainderUnsigned(SplitMix.output(key.getAsLong(), 2L * i + 1), base);
            }
            long exact = LongStream.of(powers)
                    .filter(power -> power <= 1L << 53)
                    .max()
                    .orElseThrow();
            coarse = (double) exact;
            fine = powers[digits] / exact;
        }

        long term(int place, long digit) {
            return (slopes[place] * digit + offsets[place]) % base * weights[place];
        }

        double uniform(long numerator) {
            long whole = numerator / fine;
            return Math.min((whole + (double) (numerator - whole * fine) / fine) / coarse, 1 - 0x1p-53);
        }
    }

    private static final class State extends PointState {
        private final Axis[] axes;
        private final long[] numerators;

        State(Axis[] axes, long[] numerators) {
            super(axes.length);
            this.axes = axes;
            this.numerators = numerators;
        }

        @Override
        double take(int index) {
            Axis axis = axes[index];
            double u = axis.uniform(numerators[index]);
            // Adding 1 to the point's number changes only its lowest digit and those that it carries into.
            long rest = point;
            for (int place = 0; place < axis.weights.length; place++) {
                long digit = rest % axis.base;
                boolean carries = digit == axis.base - 1;
                numerators[index] += axis.term(place, carries ? 0 : digit + 1) - axis.term(place, digit);
                if (!carries) {
                    break;
                }
                rest /= axis.base;
            }
            return u;
        }

        @Override
        void place(int index, long atPoint) {
            Axis axis = axes[index];
            numerators[index] = 0;
            long rest = atPoint;
            for (int place = 0; place < axis.weights.length; place++) {
                numerators[index] += axis.term(place, rest % axis.base);
                rest /= axis.base;
            }
        }

        @Override
        public Generator copy() {
            return atSamePlace(new State(axes, numerators.clone()));
        }
    }
}
