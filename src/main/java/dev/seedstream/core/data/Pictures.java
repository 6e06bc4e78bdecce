package dev.seedstream.core.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a report draws, from the start of a sample.
 *
 * @param count the values behind the pictures
 * @param histogram counts in equal bins of [0, 1]
 * @param cdf the share of values below each of equally spaced points, from 0 to 1
 * @param pairs successive values, to be read two at a time
 * @param correlations at lags from 1
 */
public record Pictures(
        int count, List<Integer> histogram, List<Double> cdf, List<Double> pairs, List<Double> correlations) {
    private static final int MOST_VALUES = 100_000;
    private static final int CDF_STEPS = 200;
    private static final int BINS = 20;
    private static final int LAGS = 20;
    private static final int PAIRS = 1500;

    public static Pictures of(Sample sample, long size) {
        double[] u = new double[(int) Math.min(size, MOST_VALUES)];
        sample.values(0).read(u, u.length);
        int[] counts = new int[CDF_STEPS];
        for (double x : u) {
            counts[Math.min(CDF_STEPS - 1, (int) (x * CDF_STEPS + 1e-9))]++;
        }
        int perBin = CDF_STEPS / BINS;
        double squares = products(u, 0);
        return new Pictures(
                u.length,
                IntStream.range(0, BINS)
                        .mapToObj(bin -> Arrays.stream(counts, bin * perBin, (bin + 1) * perBin)
                                .sum())
                        .toList(),
                IntStream.rangeClosed(0, CDF_STEPS)
                        .mapToObj(
                                i -> round((double) Arrays.stream(counts, 0, i).sum() / Math.max(1, u.length)))
                        .toList(),
                DoubleStream.of(u)
                        .limit(Math.min(2 * PAIRS, u.length / 2 * 2))
                        .mapToObj(Pictures::round)
                        .toList(),
                IntStream.rangeClosed(1, Math.min(LAGS, u.length / 3))
                        .mapToObj(lag -> squares == 0 ? 0 : round(products(u, lag) / squares))
                        .toList());
    }

    private static double products(double[] u, int lag) {
        double sum = 0;
        for (int i = lag; i < u.length; i++) {
            sum += (u[i] - 0.5) * (u[i - lag] - 0.5);
        }
        return sum;
    }

    private static double round(double x) {
        return Math.rint(x * 1e5) / 1e5;
    }
}
