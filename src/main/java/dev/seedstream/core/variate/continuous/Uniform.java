package dev.seedstream.core.variate.continuous;

import dev.seedstream.core.variate.Continuous;
import dev.seedstream.core.variate.Model;

/** The uniform distribution. It computes min + (max - min) u, as NumPy and R do. */
public record Uniform(double min, double max) implements Continuous {
    /** So close to 1, that form loses the upper tail's relative accuracy. */
    private static final double NEAR_TOP = 1 - 0x1p-28;

    @Override
    public void invert(double[] values, int count, double halfStep) {
        double width = max - min;
        for (int i = 0; (min != 0 || max != 1) && i < count; i++) {
            double u = values[i];
            values[i] = u < NEAR_TOP ? min + width * u : max - width * (1 - u);
        }
    }

    /** A quotient within rounding of a short decimal becomes that decimal, so that 2.9 of 10 lies on the edge 0.29. */
    @Override
    public double cdf(double x) {
        double u = Math.max(0, Math.min(1, (x - min) / (max - min)));
        double typed = Math.rint(u * 1e9) / 1e9;
        return Math.abs(u - typed) < 0x1p-48 * typed ? typed : u;
    }

    @Override
    public boolean spans(double x) {
        return x >= min && x <= max;
    }

    @Override
    public Model truncate(double lower, double upper) {
        double from = Math.max(min, lower);
        double to = Math.min(max, upper);
        if (from >= to) {
            throw Model.emptyRange();
        }
        return new Uniform(from, to);
    }
}
