package dev.seedstream.core.variate.discrete;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.variate.Discrete;
import dev.seedstream.core.variate.Model;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.Semaphore;

/** Inversion by a table of F, entered through a guide table (Chen and Asau, 1974). */
public final class TabulatedDiscrete implements Discrete {
    /** Finding the weights may take tens of megabytes, so only a few tables do that at once. */
    private static final Semaphore WEIGHING = new Semaphore(2, true);

    private final Weights source;
    private final long min;
    private final long max;
    private final long first;
    /** The least uniform that lies past each outcome. */
    private final double[] thresholds;

    private final int[] guide;
    private final BitSet impossible = new BitSet();
    /** The outcome for u = 1 - 2^-54, which no double holds. */
    private final long farthest;

    /** The maximum is 2^53 - 1 for a support without a top. */
    public TabulatedDiscrete(Weights source, long min, long max) {
        Weights.Window window = weigh(source, min, max);
        double[] weights = window.weights;
        int lowest = 0;
        int highest = weights.length - 1;
        while (lowest <= highest && weights[lowest] == 0) {
            lowest++;
        }
        while (highest >= lowest && weights[highest] == 0) {
            highest--;
        }
        if (lowest > highest) {
            throw Model.emptyRange();
        }
        this.source = source;
        first = window.first;
        this.min = lowest > 0 && first == min ? first + lowest : min;
        this.max = highest < weights.length - 1 && first + weights.length - 1 == max ? first + highest : max;
        thresholds = weights;
        farthest = first + accumulate(highest);
        guide = guide(thresholds);
    }

    private static Weights.Window weigh(Weights source, long min, long max) {
        WEIGHING.acquireUninterruptibly();
        try {
            return source.within(min, max);
        } finally {
            WEIGHING.release();
        }
    }

    /** Turns the weights into thresholds in place, summing each half from its own tail. */
    private int accumulate(int highest) {
        Sum all = new Sum();
        for (int i = 0; i <= highest; i++) {
            all.add(thresholds[i]);
            if (thresholds[i] == 0) {
                impossible.set(i);
            }
        }
        double total = all.value();
        Sum below = new Sum();
        int middle = 0;
        for (below.add(thresholds[0]); below.value() < total / 2; below.add(thresholds[middle])) {
            thresholds[middle++] = Ties.snap(below.value() / total);
        }
        Sum above = new Sum();
        int beyondDoubles = highest;
        for (int i = highest; i >= middle; i--) {
            double tail = Ties.snap(above.value() / total);
            above.add(thresholds[i]);
            // Rounded up: far out, a tail is only a few doubles wide, and rounding down would skip an outcome.
            thresholds[i] = 1 - (1 - tail) > tail ? Math.nextUp(1 - tail) : 1 - tail;
            beyondDoubles = tail < 0x1p-54 ? i : beyondDoubles;
        }
        Arrays.fill(thresholds, highest, thresholds.length, 1);
        return beyondDoubles;
    }

    /** A sum that keeps its rounding errors, by Knuth's two-sum (4.2.2, theorem B). */
    private static final class Sum {
        private double sum;
        private double error;

        void add(double term) {
            double next = sum + term;
            double added = next - sum;
            error += (sum - (next - added)) + (term - added);
            sum = next;
        }

        double value() {
            return sum + error;
        }
    }

    private static int[] guide(double[] thresholds) {
        // A fine guide leaves the search loop so little to do that its branch is predictable.
        int[] guide = new int[Math.max(2048, Math.min(1 << 18, 4 * Integer.highestOneBit(thresholds.length)))];
        int index = 0;
        for (int cell = 0; cell < guide.length; cell++) {
            while ((double) cell / guide.length >= thresholds[index]) {
                index++;
            }
            guide[cell] = index;
        }
        return guide;
    }

    @Override
    public void invert(double[] uniforms, long[] out, int count, double halfStep) {
        for (int i = 0; i < count; i++) {
            double u = uniforms[i];
            out[i] = u > 0 && u < 1 ? search(u) : u == 0 ? min : top(halfStep);
        }
    }

    private long search(double u) {
        int index = guide[(int) (u * guide.length)];
        while (u >= thresholds[index]) {
            index++;
        }
        return first + index;
    }

    private long top(double halfStep) {
        if (max < Integers.MAX_SAFE) {
            return max;
        }
        return halfStep < 0x1p-53 ? farthest : search(1 - halfStep);
    }

    @Override
    public double cdf(long k) {
        return k < first ? 0 : thresholds[(int) Math.min(k - first, thresholds.length - 1)];
    }

    @Override
    public boolean isPossible(long k) {
        return Discrete.super.isPossible(k)
                && !(k >= first && k - first < thresholds.length && impossible.get((int) (k - first)));
    }

    @Override
    public long min() {
        return min;
    }

    @Override
    public long max() {
        return max;
    }

    @Override
    public Discrete within(long from, long to) {
        return new TabulatedDiscrete(source, from, to);
    }

    @Override
    public long bytes() {
        return 8L * thresholds.length + 4L * guide.length + 40L * Math.min(thresholds.length, 100_000);
    }
}
