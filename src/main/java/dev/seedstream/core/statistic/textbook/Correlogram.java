package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;
import java.util.List;
import java.util.stream.IntStream;

/** The first autocorrelations about the known mean 1/2, pooled into one portmanteau statistic. */
public final class Correlogram extends Procedure {
    private static final Parameter<Long> LAGS = Parameter.integer(
            "lags", 1, 1000, 10, "How many lags to test. lags times the sample's size is at most 3e10.");

    public Correlogram() {
        super(
                Description.of(
                        "correlogram",
                        "Tests the correlations at the first few lags together.",
                        "Ljung and Box, On a measure of lack of fit in time series models, Biometrika 65, 1978",
                        LAGS),
                "correlation between nearby values");
    }

    @Override
    public Arguments complete(Arguments given, long size, Grain grain) {
        require(given.get(LAGS) * (double) size <= 3e10, LAGS, "be at most 3e10 divided by the sample's size");
        return given;
    }

    @Override
    public long minimum(Arguments parameters) {
        return 2 * parameters.get(LAGS) + 2;
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        int lags = parameters.getInt(LAGS);
        long n = window.size();
        double[] sums = laggedSums(window.values(), n, lags);
        if (sums[0] == 0) {
            return Finding.notApplicable(n, "Every value is exactly 1/2, so there are no correlations to compute.");
        }
        List<Double> correlations =
                IntStream.rangeClosed(1, lags).mapToObj(k -> sums[k] / sums[0]).toList();
        double q = (double) n
                * n
                * IntStream.rangeClosed(1, lags)
                        .mapToDouble(k -> Math.pow(sums[k] / sums[0], 2) / (n - k))
                        .sum();
        return Finding.of(n, Statistic.chiSquare("Q", q, lags, 1.0 / n)).with("correlations", correlations);
    }

    private static double[] laggedSums(Values values, long n, int lags) {
        double[] sums = new double[lags + 1];
        // Each value is stored twice, so the last ones always lie in a row, newest first.
        double[] recent = new double[2 * sums.length];
        int newest = 0;
        for (long i = 0; i < n; i++) {
            double centred = values.next() - 0.5;
            newest = newest == 0 ? lags : newest - 1;
            recent[newest] = centred;
            recent[newest + sums.length] = centred;
            for (int k = 0; k <= lags; k++) {
                sums[k] += centred * recent[newest + k];
            }
        }
        return sums;
    }
}
