package dev.seedstream.core.data;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How finely a sample's values are given.
 *
 * @param step the distance between neighbouring values that can occur
 * @param rounded whether the step may come from how the values were written down, and not from their source
 */
public record Grain(double step, boolean rounded) {
    public static final Grain FULL = new Grain(0x1p-53, false);

    private static final int INSPECTED = 4096;
    private static final int MOST_DECIMALS = 12;
    private static final int FEWEST_FOR_DIVISOR = 30;

    /** Values that were rounded to significant digits are coarsest from 0.1 up, where nine uniforms in ten lie. */
    static Grain detect(Sample sample) {
        double[] head = head(sample);
        Rounding rounding = new Rounding(head);
        double largest = DoubleStream.of(head).map(Math::abs).max().orElse(0);
        double step = Math.max(fixedStep(head, rounding), rounding.stepAt(Math.min(0.5, largest)));
        return new Grain(step, step > 0x1p-31);
    }

    /** The coarsest grid that holds some values: decimal, binary, whole numbers over some divisor, or of any other unit. */
    static double fixedStep(double[] head, Rounding rounding) {
        double step = FULL.step;
        double scale = 1;
        for (int decimals = 0; decimals <= MOST_DECIMALS && step == FULL.step; decimals++, scale *= 10) {
            step = liesOnGrid(head, scale) ? 1 / scale : step;
        }
        for (double binary = 2; binary < 1 / step; binary *= 2) {
            step = liesOnGrid(head, binary) ? 1 / binary : step;
        }
        double printed = step;
        step = DoubleStream.concat(divisors(), DoubleStream.of(divisorOfLeastGap(head)))
                .filter(divisor -> head.length >= FEWEST_FOR_DIVISOR && liesNearGrid(head, divisor, printed))
                .map(divisor -> 1 / divisor)
                .max()
                .orElse(step);
        // Such a unit is kept a little off round numbers, as its values need not meet the edges of bins.
        double unit = head.length >= FEWEST_FOR_DIVISOR ? rounding.commonUnit(head, printed) * (1 + 1e-6) : 0;
        return unit > 1.5 * step ? unit : step;
    }

    /** 255, RAND_MAX and their like. */
    private static DoubleStream divisors() {
        return IntStream.rangeClosed(2, 24).mapToDouble(bits -> (1 << bits) - 1);
    }

    private static double divisorOfLeastGap(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return Math.rint(1
                / IntStream.range(1, sorted.length)
                        .mapToDouble(i -> sorted[i] - sorted[i - 1])
                        .filter(gap -> gap > 0)
                        .min()
                        .orElse(1));
    }

    /** Whether the values lie on a grid that is clearly coarser than the step to which they were printed. */
    private static boolean liesNearGrid(double[] values, double divisor, double printed) {
        double slack = divisor * Math.max(printed, 0x1p-50) * 0.51;
        return divisor > 1
                && slack < 0.1
                && DoubleStream.of(values)
                        .allMatch(x -> Math.abs(x) <= 1 && Math.abs(x * divisor - Math.rint(x * divisor)) <= slack);
    }

    static double[] head(Sample sample) {
        double[] head = new double[(int) Math.min(INSPECTED, sample.size())];
        sample.values(0).read(head, head.length);
        return head;
    }

    private static boolean liesOnGrid(double[] values, double scale) {
        for (double x : values) {
            if (Math.rint(x * scale) / scale != x) {
                return false;
            }
        }
        return true;
    }

    /** The binary digits that a value has. A modulus just under a power of two, such as 2^31 - 1, counts as that power. */
    public int bits() {
        return (int) (1e-3 - Math.log(step) / Math.log(2));
    }

    /** The digits that are as good as uniform. The last few of a decimal are uneven, as it fits no binary grid. */
    public int evenBits() {
        return Math.max(1, rounded && !isDyadic() ? bits() - 8 : bits());
    }

    /** How many bits a test on bits takes from each value. */
    public int leadingBits() {
        return bits() >= 24 && evenBits() >= 24 ? 16 : 1;
    }

    /** Whether the values are all 0 or 1. */
    boolean isBinary() {
        return step == 1;
    }

    private boolean isDyadic() {
        return step == Math.scalb(1.0, Math.getExponent(step));
    }

    /**
     * Whether rounding alone could move a statistic visibly.
     *
     * @param cells into how many equal classes the test sorts a value, or 0 if it uses the value as it is
     */
    public boolean distorts(long n, double cells) {
        if (cells == 0) {
            return step * Math.sqrt((double) n) > 0.2;
        }
        double perCell = 1 / (step * cells);
        if (perCell < 1 || Math.abs(perCell - Math.rint(perCell)) > 1e-9 * perCell) {
            return perCell < 1 || step * Math.pow(cells, 0.75) * Math.sqrt((double) n) > 0.5;
        }
        // The classes hold equally many steps; only the two outer ones lose or gain from rounding to nearest.
        return !isDyadic() && step * Math.sqrt(n * cells / 2) > 1;
    }
}
