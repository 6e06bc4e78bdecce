package dev.seedstream.core.variate.discrete;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.math.Search;
import dev.seedstream.core.variate.Discrete;
import java.util.function.LongPredicate;

/** Inversion for a distribution too wide to tabulate: a close guess, then a search over sums in closed form. */
abstract class SearchedDiscrete implements Discrete {
    final long min;
    final long max;

    SearchedDiscrete(long min, long max) {
        this.min = min;
        this.max = max;
    }

    /** The probability of the outcomes from one to another, both included. */
    abstract double mass(long from, long to);

    /** About the outcome with the given probabilities below and above it. */
    abstract double guess(double below, double above);

    @Override
    public void invert(double[] uniforms, long[] out, int count, double halfStep) {
        for (int i = 0; i < count; i++) {
            double u = uniforms[i];
            out[i] = u < 1 ? search(u, 1 - u) : max < Integers.MAX_SAFE ? max : search(1, halfStep);
        }
    }

    private long search(double below, double above) {
        LongPredicate isPast =
                k -> k >= max || (below <= 0.5 ? Ties.snap(mass(min, k)) > below : Ties.snap(mass(k + 1, max)) < above);
        long high = Math.max(min, Math.min(max, (long) guess(below, above)));
        long low = high;
        for (long stride = 1; !isPast.test(high); stride *= 2) {
            low = high + 1;
            high = Math.min(max, high + stride);
        }
        for (long stride = 1; low > min && isPast.test(low - 1); stride *= 2) {
            high = low - 1;
            low = Math.max(min, low - stride);
        }
        return Search.firstLong(low, high, isPast);
    }

    @Override
    public double cdf(long k) {
        return k < min ? 0 : k >= max ? 1 : mass(min, k);
    }

    @Override
    public long min() {
        return min;
    }

    @Override
    public long max() {
        return max;
    }
}
