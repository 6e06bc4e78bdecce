package dev.seedstream.core.statistic.knuth;

import dev.seedstream.core.math.QuadraticForm;
import dev.seedstream.core.statistic.Statistic;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Counts runs of lengths 1 to 5, and 6 or more. Neighbouring runs are dependent, so the statistic is a quadratic form in
 * their exact covariance for the sample's size (Knuth, 3.3.2, equations 17 to 22), and not Knuth's rounded matrix.
 */
public final class RunCounts {
    private static final int CLASSES = 6;

    private final long[] counts = new long[CLASSES];
    private int length;
    private long n;

    /** Takes the next value, by whether it goes on with the run. */
    public void add(boolean continues) {
        if (!continues && length > 0) {
            counts[length - 1]++;
            length = 0;
        }
        length = Math.min(CLASSES, length + 1);
        n++;
    }

    /** Closes the last run. */
    public Statistic finish(String name) {
        counts[length - 1]++;
        // Runs of each length or more are an invertible transform of the counts, and have the simpler formulas.
        double[] deviations = new double[CLASSES];
        double[][] covariance = new double[CLASSES][CLASSES];
        for (int p = 1; p <= CLASSES; p++) {
            deviations[p - 1] = Arrays.stream(counts, p - 1, CLASSES).sum() - mean(p);
            for (int q = 1; q <= CLASSES; q++) {
                covariance[p - 1][q - 1] = covariance(p, q);
            }
        }
        List<Double> expected = IntStream.rangeClosed(1, CLASSES)
                .mapToObj(p -> mean(p) - (p < CLASSES ? mean(p + 1) : 0))
                .toList();
        return Statistic.chiSquare(name, new QuadraticForm(covariance).of(deviations), CLASSES, 2 / mean(CLASSES))
                .withDetails(new TreeMap<>(
                        Map.of("observed", LongStream.of(counts).boxed().toList(), "expected", expected)));
    }

    private double mean(int p) {
        return atLeast(n, p);
    }

    /** The runs of length p or more that n values are expected to have. */
    static double atLeast(long n, int p) {
        return (n + 1.0) * p / factorial(p + 1) - (p - 1) / factorial(p);
    }

    private double covariance(int p, int q) {
        double s = p + q;
        double pq = p * q;
        double both = factorial(p + 1) * factorial(q + 1);
        return mean(Math.max(p, q))
                + (n + 1.0) * ((s * (1 - pq) + pq) / both - 2 * s / factorial(p + q + 1))
                + 2 * (s - 1) / factorial(p + q)
                + ((s * s - s - 2) * pq - s * s - pq * pq + 1) / both;
    }

    private static double factorial(int k) {
        return k <= 1 ? 1 : k * factorial(k - 1);
    }
}
