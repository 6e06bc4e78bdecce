package dev.seedstream.core.variate.continuous;

import dev.seedstream.core.math.Search;
import dev.seedstream.core.variate.Continuous;
import dev.seedstream.core.variate.Model;
import java.util.stream.DoubleStream;

/** Linear interpolation between sorted observations (Law, Simulation Modeling and Analysis, 6.2.4). */
public final class Empirical implements Continuous {
    private final double[] sorted;
    private final double min;
    private final double max;
    /** The bounds as fractional indices into the observations. */
    private final double first;

    private final double last;

    public static Empirical of(double[] observations) {
        double[] sorted = DoubleStream.of(observations).sorted().toArray();
        return new Empirical(sorted, sorted[0], sorted[sorted.length - 1]);
    }

    private Empirical(double[] sorted, double min, double max) {
        this.sorted = sorted;
        this.min = min;
        this.max = max;
        first = rank(min, Math.nextDown(min));
        last = rank(max, max);
    }

    /** The fractional index of x, past every observation up to {@code passed}. Ties make that a choice. */
    private double rank(double x, double passed) {
        int above = Search.first(0, sorted.length, i -> sorted[i] > passed);
        if (above == 0 || above == sorted.length) {
            return Math.max(0, above - 1);
        }
        return above - 1 + (x - sorted[above - 1]) / (sorted[above] - sorted[above - 1]);
    }

    @Override
    public void invert(double[] values, int count, double halfStep) {
        for (int i = 0; i < count; i++) {
            double rank = first + (last - first) * values[i];
            int below = Math.min((int) rank, sorted.length - 2);
            double x =
                    Math.min(sorted[below + 1], sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]));
            values[i] = values[i] == 1 ? max : Math.max(min, Math.min(max, x));
        }
    }

    @Override
    public double cdf(double x) {
        return Math.max(0, Math.min(1, (rank(x, x) - first) / (last - first)));
    }

    /** An observation that is repeated has a probability of its own. */
    @Override
    public double jump(double x) {
        return spans(x) ? (rank(x, x) - rank(x, Math.nextDown(x))) / (last - first) : 0;
    }

    @Override
    public boolean spans(double x) {
        return x >= min && x <= max;
    }

    @Override
    public Model truncate(double lower, double upper) {
        double from = Math.max(min, lower);
        double to = Math.min(max, upper);
        Empirical part = new Empirical(sorted, from, to);
        if (part.min > part.max || part.first >= part.last) {
            throw Model.emptyRange();
        }
        return part;
    }

    @Override
    public long bytes() {
        return 1024 + 40L * sorted.length;
    }
}
