package dev.seedstream.core.statistic;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Observed and expected counts in some classes, and Pearson's chi-square for them. */
public final class Classes {
    /** TestU01's least expected count. */
    public static final double WELL_FILLED = 10;

    private static final int MOST_LISTED = 10_000;

    private final long[] observed;
    private final double[] expected;
    /** The first outcome of each class, where classes were pooled. */
    private final long @Nullable [] starts;

    public Classes(long[] observed, double[] expected, long @Nullable [] starts) {
        this.observed = observed;
        this.expected = expected;
        this.starts = starts;
    }

    public static Classes of(long[] observed, double... probabilities) {
        long total = LongStream.of(observed).sum();
        return new Classes(
                observed, DoubleStream.of(probabilities).map(p -> p * total).toArray(), null);
    }

    public static Classes equal(long[] observed) {
        double[] expected = new double[observed.length];
        Arrays.fill(expected, (double) LongStream.of(observed).sum() / observed.length);
        return new Classes(observed, expected, null);
    }

    /** Pools as TestU01 does: upwards until 10 are expected, and what is left over joins the last class. */
    public static Classes pooled(long[] counts, double[] probabilities) {
        long total = LongStream.of(counts).sum();
        long[] observed = new long[counts.length + 1];
        double[] expected = new double[counts.length + 1];
        long[] starts = new long[counts.length + 1];
        int full = 0;
        for (int i = 0; i < counts.length; i++) {
            observed[full] += counts[i];
            expected[full] += total * probabilities[i];
            if (expected[full] >= WELL_FILLED) {
                starts[++full] = i + 1L;
            }
        }
        if (full > 0) {
            observed[full - 1] += observed[full];
            expected[full - 1] += expected[full];
        }
        int size = Math.max(1, full);
        return new Classes(Arrays.copyOf(observed, size), Arrays.copyOf(expected, size), Arrays.copyOf(starts, size));
    }

    /** The fewest observations for which pooling is sure to leave two classes. */
    public static long fewestToPool(double[] probabilities) {
        double best = 0;
        double below = 0;
        for (double p : probabilities) {
            below += p;
            best = Math.max(best, Math.min(below, 1 - below));
        }
        return (long) Math.min(1e12, WELL_FILLED / best) + 1;
    }

    public int size() {
        return observed.length;
    }

    public double pearson() {
        double sum = 0;
        for (int i = 0; i < observed.length; i++) {
            sum += (observed[i] - expected[i]) * (observed[i] - expected[i]) / expected[i];
        }
        return sum;
    }

    public Statistic statistic(String name) {
        return Statistic.chiSquare(
                name,
                pearson(),
                observed.length - 1L,
                2 / DoubleStream.of(expected).min().orElseThrow());
    }

    /** One of several statistics of a test, with its counts. */
    public Statistic part(String name) {
        return statistic(name).withDetails(details());
    }

    /** The finding of a test that is this one chi-square. */
    public Finding finding(long used) {
        return Finding.of(used, statistic("chi-square")).with(details());
    }

    private Map<String, Object> details() {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("classes", observed.length);
        if (observed.length <= MOST_LISTED) {
            if (starts != null) {
                details.put("classStarts", LongStream.of(starts).boxed().toList());
            }
            details.put("observed", LongStream.of(observed).boxed().toList());
            details.put("expected", DoubleStream.of(expected).boxed().toList());
        }
        return details;
    }
}
