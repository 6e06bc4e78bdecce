package dev.seedstream.core.generator.quasi;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.SplitMix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/** Sobol's sequence in Gray-code order (Antonov and Saleev, 1979), with a hash-based Owen scramble (Burley, 2020). */
public final class Sobol extends QuasiRandom {
    public Sobol() {
        super(
                "sobol",
                "Evenly spread points for quasi-Monte Carlo. Unscrambled, it equals SciPy's qmc.Sobol.",
                "Joe and Kuo, Constructing Sobol sequences with better two-dimensional projections, SIAM J. Sci. Comput. 30, 2008",
                false);
    }

    @Override
    Generator origin(int dimension, OptionalLong scramble) {
        long[] keys = LongStream.range(0, scramble.isPresent() ? 2L * dimension : 0)
                .map(i -> SplitMix.output(scramble.getAsLong(), i))
                .toArray();
        // The scramble works on reversed digits; plain points need no reversal.
        return new State(
                scramble.isPresent() ? DirectionNumbers.reversed(dimension) : DirectionNumbers.natural(dimension),
                keys,
                new long[dimension]);
    }

    @Override
    public List<Warning> warningsFor(Arguments parameters, BigInteger firstStep, long steps) {
        List<Warning> warnings = new ArrayList<>(super.warningsFor(parameters, firstStep, steps));
        long points = steps / dimension(parameters);
        if (Long.bitCount(points) > 1) {
            warnings.add(new Warning(
                    "not-power-of-two",
                    "Sobol points are balanced in batches of a power of two, and this draw has " + points + "."));
        }
        return warnings;
    }

    private static final class State extends PointState {
        private final long[][] directions;
        private final long[] keys;
        private final long[] digits;

        State(long[][] directions, long[] keys, long[] digits) {
            super(digits.length);
            this.directions = directions;
            this.keys = keys;
            this.digits = digits;
        }

        @Override
        double take(int axis) {
            long x = digits[axis];
            digits[axis] = x ^ directions[axis][Long.numberOfTrailingZeros(~point)];
            return ((keys.length == 0 ? x : Long.reverse(scramble(x, keys[2 * axis], keys[2 * axis + 1]))) >>> 11)
                    * 0x1p-53;
        }

        /** Sums and products carry only upwards, so each digit is flipped by a hash of those before it, as Owen (1995) asks. */
        private static long scramble(long digits, long offset, long factor) {
            long x = digits ^ (digits * 0x9E3779B97F4A7C16L);
            x = (x + offset) * (factor | 1);
            x ^= x * 0xBF58476D1CE4E5BAL;
            x += Long.rotateLeft(factor, 32);
            return x ^ (x * 0x94D049BB133111ECL);
        }

        @Override
        void place(int axis, long atPoint) {
            long x = 0;
            for (long gray = atPoint ^ (atPoint >>> 1); gray != 0; gray &= gray - 1) {
                x ^= directions[axis][Long.numberOfTrailingZeros(gray)];
            }
            digits[axis] = x;
        }

        @Override
        public Generator copy() {
            return atSamePlace(new State(directions, keys, digits.clone()));
        }
    }
}
