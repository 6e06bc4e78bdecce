package dev.seedstream.core.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Rounding that is no fixed number of decimals: to significant digits, to a float, or to a unit of its own, such as a second. */
final class Rounding {
    private static final int MOST_DIGITS = 12;
    private static final MathContext EXACT = new MathContext(15);
    private static final int FEWEST_GAPS = 8;
    private static final int FLOAT_SPARE = 29;
    private static final int HALF_SPARE = 42;

    private final int digits;

    /** The bits that the values leave unused in a double's fraction, as floats of 16 or 32 bits do. */
    private final int spareBits;

    Rounding(double[] values) {
        int most = 1;
        for (int i = 0; i < values.length && most <= MOST_DIGITS; i++) {
            most = Double.isFinite(values[i])
                    ? Math.max(
                            most,
                            new BigDecimal(values[i], EXACT)
                                    .stripTrailingZeros()
                                    .precision())
                    : most;
        }
        digits = most;
        spareBits = Long.numberOfTrailingZeros(
                DoubleStream.of(values).mapToLong(Double::doubleToLongBits).reduce(0, (a, b) -> a | b));
    }

    /** The unit of the last significant digit at x, decimal or binary. */
    double stepAt(double x) {
        double binary = spareBits >= HALF_SPARE
                ? Math.scalb((double) Math.ulp((float) x), HALF_SPARE - FLOAT_SPARE)
                : spareBits >= FLOAT_SPARE ? Math.ulp((float) x) : Math.ulp(x);
        return Math.max(
                Double.isFinite(binary) ? binary : 0,
                digits <= MOST_DIGITS && x != 0
                        ? 1 / Math.pow(10, digits - 1 - Math.floor(Math.log10(Math.abs(x))))
                        : 0);
    }

    /**
     * The unit of which every gap between the values is a multiple, or 0 if there is none that is clearly coarser than
     * the step to which they were printed, and than a float's.
     */
    double commonUnit(double[] values, double printed) {
        // Significant digits may be too few to show the unit in the larger values.
        double median = DoubleStream.of(values).map(Math::abs).sorted().toArray()[values.length / 2];
        double unit = unitOf(DoubleStream.of(values), printed);
        return unit > 0 ? unit : unitOf(DoubleStream.of(values).filter(x -> Math.abs(x) < median), printed);
    }

    private double unitOf(DoubleStream values, double printed) {
        double[] sorted = values.sorted().toArray();
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        if (gaps.length < FEWEST_GAPS) {
            return 0;
        }
        double largest = Math.max(-sorted[0], sorted[sorted.length - 1]);
        double noise = Math.max(Math.max(printed, stepAt(largest)), 0x1p-23 * largest);
        // The small gaps come first, and make the unit exact enough to count the steps in the large ones.
        double unit = gaps[0];
        double span = 0;
        double steps = 0;
        for (double gap : gaps) {
            double count = Math.rint(gap / unit);
            if (!(unit > 4 * noise && Math.abs(gap - count * unit) <= Math.min(unit / 4, (1 + count) * noise))) {
                return 0;
            }
            span += gap;
            steps += count;
            unit = span / steps;
        }
        return unit;
    }
}
