package dev.seedstream.core.statistic.knuth;

import dev.seedstream.core.statistic.Tails;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * The distribution of Knuth's V for a sample's own size. Two of its six degrees of freedom rest on rare events: the number
 * of runs of 6 or more, and the sum by which they pass 6, whose mean is only n / 5040. Those two are summed over
 * their compound Poisson law, and only the other four are taken as chi-square.
 */
final class RunLengthDistribution {
    /** From here on, the chi-square tail is within a tenth of this one, down to p = 1e-5. */
    static final long CHI_SQUARE_FROM = 1_000_000;

    private static final int LONG_RUN = 6;
    private static final int MOST_EXCESS = 22;
    private static final double NEGLIGIBLE = 1e-25;

    /** An outcome of the long runs, and what it adds to V. */
    private record Outcome(double logProbability, double share) {}

    private final List<Outcome> outcomes = new ArrayList<>();

    RunLengthDistribution(long n) {
        double meanRuns = RunCounts.atLeast(n, LONG_RUN);
        double[] excessOfOne = IntStream.rangeClosed(LONG_RUN, LONG_RUN + MOST_EXCESS)
                .mapToDouble(length -> (RunCounts.atLeast(n, length) - RunCounts.atLeast(n, length + 1)) / meanRuns)
                .toArray();
        double meanOfOne = moment(excessOfOne, 1);
        double excessVariance = meanRuns * (moment(excessOfOne, 2) - meanOfOne * meanOfOne);
        double[] excessOfAll = new double[reach(meanRuns * meanOfOne)];
        excessOfAll[0] = 1;
        PoissonDistribution longRuns = PoissonDistribution.of(meanRuns);
        for (int runs = 0; runs < reach(meanRuns); runs++) {
            double chance = longRuns.probability(runs);
            for (int excess = 0; excess < excessOfAll.length; excess++) {
                if (chance * excessOfAll[excess] > NEGLIGIBLE) {
                    outcomes.add(new Outcome(
                            Math.log(chance * excessOfAll[excess]),
                            Math.pow(runs - meanRuns, 2) / meanRuns
                                    + Math.pow(excess - runs * meanOfOne, 2) / excessVariance));
                }
            }
            addOne(excessOfAll, excessOfOne);
        }
    }

    private static int reach(double mean) {
        return (int) (mean + 14 * Math.sqrt(mean)) + 30;
    }

    private static double moment(double[] probabilities, int order) {
        return IntStream.range(0, probabilities.length)
                .mapToDouble(k -> Math.pow(k, order) * probabilities[k])
                .sum();
    }

    /** Convolves in place, from the top down. */
    private static void addOne(double[] sum, double[] term) {
        for (int total = sum.length - 1; total >= 0; total--) {
            double probability = 0;
            for (int k = 0; k <= Math.min(total, MOST_EXCESS); k++) {
                probability += term[k] * sum[total - k];
            }
            sum[total] = probability;
        }
    }

    /** log P(V at least v). Past the outcomes that are kept, under about 1e-20, it falls as a chi-square tail does. */
    double logTail(double v) {
        double largest = Double.NEGATIVE_INFINITY;
        for (Outcome outcome : outcomes) {
            largest = Math.max(largest, outcome.logProbability - Math.max(0, v - outcome.share) / 2);
        }
        double sum = 0;
        for (Outcome outcome : outcomes) {
            // With four degrees of freedom, the chi-square tail at 2x is (1 + x) exp(-x).
            double x = Math.max(0, v - outcome.share) / 2;
            sum += (1 + x) * Math.exp(outcome.logProbability - x - largest);
        }
        return Math.min(0, largest + Math.log(sum));
    }

    double critical(double alpha) {
        return Tails.solve(this::logTail, alpha, 0, 1e4);
    }
}
