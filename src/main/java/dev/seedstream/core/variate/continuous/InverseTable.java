package dev.seedstream.core.variate.continuous;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Fast inversion by piecewise polynomials. The smaller of u and 1 - u picks its cell by its own leading bits, 32 cells
 * to each power of two, so cells shrink into the tails and no search is needed (Cheung, Lee, Luk and Villasenor, 2007).
 *
 * <p>A cell is built on first use, and depends on nothing but its place. Threads may race to build it: they get equal
 * cells, whose final fields make them safe to share.
 */
final class InverseTable {
    /** About what the cells in ordinary use take. */
    static final long BYTES = 160_000;

    private static final int CELL_BITS = 5;
    private static final int FRACTION_BITS = 52 - CELL_BITS;
    private static final long FRACTION_MASK = (1L << FRACTION_BITS) - 1;
    private static final long HALF = Double.doubleToRawLongBits(0.5);
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final int OCTAVES = 54;
    private static final int DEEPEST_SPLIT = 8;
    private static final double[] PROBES = {0.035, 0.5, 0.965};

    private final Quantiles quantiles;
    /** The cells where one polynomial gives the value, which is nearly all of them. */
    private final @Nullable Quintic[] direct = new Quintic[2 * (OCTAVES << CELL_BITS)];

    private final @Nullable DoubleUnaryOperator[] others = new DoubleUnaryOperator[direct.length];

    InverseTable(Quantiles quantiles) {
        this.quantiles = quantiles;
    }

    /** Replaces each uniform by location + scale x, where x is its quantile. */
    void invert(double[] values, int count, double halfStep, double location, double scale) {
        for (int i = invertDirect(values, 0, count, location, scale);
                i < count;
                i = invertDirect(values, i + 1, count, location, scale)) {
            values[i] = location + scale * invertOne(values[i], halfStep);
        }
    }

    /** The hot loop, kept free of calls. Stops at the first value whose cell is not a ready polynomial, and returns its index. */
    private int invertDirect(double[] values, int from, int count, double location, double scale) {
        @Nullable Quintic[] cells = direct;
        for (int i = from; i < count; i++) {
            double u = values[i];
            long lower = Double.doubleToRawLongBits(u);
            long gap = Double.doubleToRawLongBits(1 - u) - lower;
            long tail = lower + (gap & (gap >> 63));
            int index = index(tail) + (int) (gap >>> 63);
            Quintic cell = index < cells.length ? cells[index] : null;
            if (cell == null) {
                return i;
            }
            values[i] = location + scale * cell.at(fraction(tail));
        }
        return count;
    }

    private static int index(long tailBits) {
        return 2 * (int) ((HALF >>> FRACTION_BITS) - (tailBits >>> FRACTION_BITS));
    }

    private static double fraction(long tailBits) {
        return Double.longBitsToDouble(((tailBits & FRACTION_MASK) << CELL_BITS) | ONE) - 1;
    }

    double invertOne(double u, double halfStep) {
        boolean upper = u > 0.5;
        double tail = upper ? 1 - u : u;
        if (tail == 0) {
            double bound = upper ? quantiles.max() : quantiles.min();
            if (Double.isFinite(bound)) {
                return bound;
            }
            tail = halfStep;
        }
        long bits = Double.doubleToRawLongBits(tail);
        int index = index(bits) + (upper ? 1 : 0);
        if (tail == 0.5 || index >= direct.length) {
            return quantiles.value(tail, upper);
        }
        Quintic polynomial = direct[index];
        DoubleUnaryOperator other = others[index];
        if (polynomial == null && other == null) {
            double start = Double.longBitsToDouble(bits & ~FRACTION_MASK);
            Span span = new Span(start, Double.longBitsToDouble((bits | FRACTION_MASK) + 1) - start, upper);
            polynomial = span.fit(v -> quantiles.value(v, span.isUpper(v)));
            other = polynomial == null ? fallBack(span, 0) : null;
            direct[index] = polynomial;
            others[index] = other;
        }
        return polynomial != null
                ? polynomial.at(fraction(bits))
                : requireNonNull(other).applyAsDouble(fraction(bits));
    }

    /** Where the value bends too sharply: a polynomial for the latent variable, or else two halves, or else no table. */
    private DoubleUnaryOperator fallBack(Span span, int depth) {
        DoubleUnaryOperator exact = v -> quantiles.latent(v, span.isUpper(v));
        boolean resolves = span.resolves(exact.applyAsDouble(span.start), exact.applyAsDouble(span.start + span.width));
        Quintic latent = resolves ? span.fit(exact) : null;
        if (latent != null) {
            return t -> quantiles.fromLatent(latent.at(t));
        }
        if (depth == DEEPEST_SPLIT || !resolves) {
            return t -> quantiles.value(span.start + t * span.width, span.upper);
        }
        @Nullable DoubleUnaryOperator[] halves = new DoubleUnaryOperator[2];
        return t -> {
            int which = t < 0.5 ? 0 : 1;
            DoubleUnaryOperator half = halves[which];
            if (half == null) {
                half = fallBack(new Span(span.start + which * span.width / 2, span.width / 2, span.upper), depth + 1);
                halves[which] = half;
            }
            return half.applyAsDouble(2 * t - which);
        };
    }

    /** A range of tail probabilities. */
    private record Span(double start, double width, boolean upper) {
        /** Both sides take the median from the lower tail, so that they meet there exactly. */
        boolean isUpper(double tail) {
            return upper && tail < 0.5;
        }

        /** The error allowed in u, as a share of the width: well inside the contract's 1e-10 and 1e-6 of the tail. */
        private double tolerance() {
            return Math.min(1e-11, 1e-8 * start) / width;
        }

        /** Whether the doubles between two values are fine enough that rounding stays within the tolerance. */
        boolean resolves(double first, double last) {
            return 2 * Math.ulp(Math.max(Math.abs(first), Math.abs(last))) <= tolerance() * Math.abs(last - first);
        }

        /** The interpolating polynomial, or null if it misses the function at any probe. */
        @Nullable
        Quintic fit(DoubleUnaryOperator function) {
            double[] values = new double[Quintic.NODES.length];
            int last = values.length - 1;
            values[0] = function.applyAsDouble(start);
            values[last] = function.applyAsDouble(start + width);
            if (values[0] == values[last]) {
                Arrays.fill(values, values[0]);
                return new Quintic(values);
            }
            if (!resolves(values[0], values[last])) {
                return null;
            }
            double flattest = Double.POSITIVE_INFINITY;
            for (int i = 1; i <= last; i++) {
                values[i] = i == last ? values[i] : function.applyAsDouble(start + Quintic.NODES[i] * width);
                flattest = Math.min(
                        flattest, Math.abs(values[i] - values[i - 1]) / (Quintic.NODES[i] - Quintic.NODES[i - 1]));
            }
            Quintic polynomial = new Quintic(values);
            for (double t : PROBES) {
                if (!(Math.abs(polynomial.at(t) - function.applyAsDouble(start + t * width))
                        <= tolerance() * flattest)) {
                    return null;
                }
            }
            return polynomial;
        }
    }
}
