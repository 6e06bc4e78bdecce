package dev.seedstream.core.statistic.crush;

import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Binomial probabilities as tables. */
final class Binomials {
    static final String TESTU01 =
            "L'Ecuyer and Simard, TestU01: a C library for empirical testing of random number generators, ACM TOMS 33(4), 2007";

    private Binomials() {}

    static double[] table(int trials, double p) {
        return IntStream.rangeClosed(0, trials)
                .mapToDouble(BinomialDistribution.of(trials, p)::probability)
                .toArray();
    }

    static double fair(int trials, int heads) {
        return BinomialDistribution.of(trials, 0.5).probability(heads);
    }
}
