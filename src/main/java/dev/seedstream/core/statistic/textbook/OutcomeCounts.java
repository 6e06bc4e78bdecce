package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.data.Sample;
import dev.seedstream.core.math.Search;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Window;
import dev.seedstream.core.variate.Discrete;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/** The classes for a chi-square test of whole numbers: single outcomes, pooled from each tail inwards until 5 are expected. */
final class OutcomeCounts {
    private static final int MOST_CLASSES = 20_000;
    private static final int BLOCK = 4096;

    private final Discrete distribution;
    private final long n;
    /** The least probability of a class, less a margin for rounding in F. */
    private final double least;

    private final long[] starts;

    OutcomeCounts(Discrete distribution, long n) {
        this.distribution = distribution;
        this.n = n;
        least = Math.max((double) ChiSquare.LEAST_EXPECTED / n, 1.0 / MOST_CLASSES) * (1 - 1e-9);
        starts = findStarts();
    }

    private double below(long k) {
        return k == distribution.min() ? 0 : distribution.cdf(k - 1);
    }

    private long[] findStarts() {
        long min = distribution.min();
        long max = distribution.max();
        long median = Search.firstLong(min, max, k -> distribution.cdf(k) >= 0.5);
        TreeSet<Long> cuts = new TreeSet<>(List.of(min));
        double lowMass = 0;
        long low = min;
        while (true) {
            double target = lowMass + least;
            long last = Search.firstLong(low, median, k -> distribution.cdf(k) >= target);
            if (last == median) {
                break;
            }
            low = last + 1;
            lowMass = below(low);
            cuts.add(low);
        }
        double highMass = 1;
        long high = max;
        while (high > median) {
            double target = highMass - least;
            long first = Search.firstLong(median, high, k -> distribution.cdf(k) > target);
            if (first == median) {
                break;
            }
            cuts.add(first);
            highMass = below(first);
            high = first - 1;
        }
        // The class around the median takes what is left, and joins a neighbour if that is too little.
        Long thin = low > min ? Long.valueOf(low) : cuts.higher(min);
        if (highMass - lowMass < least && thin != null) {
            cuts.remove(thin);
        }
        return cuts.stream().mapToLong(Long::longValue).toArray();
    }

    Finding test(Sample observed, Window window) {
        if (starts.length < 2) {
            long median = Search.firstLong(distribution.min(), distribution.max(), k -> distribution.cdf(k) >= 0.5);
            double smaller = Math.max(below(median), 1 - distribution.cdf(median));
            return Finding.notApplicable(
                    n,
                    smaller < 1e-15
                            ? "The distribution has only one likely outcome."
                            : "For two classes with 5 expected in each, it needs at least "
                                    + (long) Math.ceil(ChiSquare.LEAST_EXPECTED / smaller - 1e-6)
                                    + " values, and there are " + n + ".");
        }
        long[] counts = new long[starts.length];
        Sample.ValueSource source = observed.values(window.offset());
        double[] block = new double[BLOCK];
        for (long done = 0; done < n; done += BLOCK) {
            int count = (int) Math.min(BLOCK, n - done);
            source.read(block, count);
            for (int i = 0; i < count; i++) {
                int found = Arrays.binarySearch(starts, (long) block[i]);
                counts[found >= 0 ? found : -found - 2]++;
            }
            window.progress().accept(count);
        }
        double[] expected = new double[starts.length];
        // Rounded to 12 digits, so that a die's 100 is not shown as 99.9999999999997.
        Arrays.setAll(
                expected,
                i -> new BigDecimal(
                                n * ((i + 1 < starts.length ? below(starts[i + 1]) : 1) - below(starts[i])),
                                new MathContext(12))
                        .doubleValue());
        return new Classes(counts, expected, starts).finding(n);
    }
}
