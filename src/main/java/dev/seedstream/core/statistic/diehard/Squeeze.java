package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.EpisodicProcedure;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Values;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How many steps of k = ceil(k u) bring 2^31 - 1 down to 1. */
public final class Squeeze extends EpisodicProcedure {
    private static final int START = Integer.MAX_VALUE;
    private static final int MOST_STEPS = 48;
    private static final double[] PROBABILITIES = probabilities();
    private static final Parameter<Long> SQUEEZES = GroupedProcedure.count("squeezes");

    public Squeeze() {
        super(
                Description.of(
                        "diehard-squeeze",
                        "Counts the values that it takes to multiply 2^31 down to 1.",
                        DiehardProcedure.REFERENCE,
                        SQUEEZES),
                "dependence over a few dozen values, or too few small ones",
                SQUEEZES);
    }

    /**
     * Each m from 2 to the start is visited a geometric number of times, so the steps have the generating function
     * z times the product of (m - 1) / (m - z). Its logarithm is a series in sums of powers, which is exponentiated here.
     */
    private static double[] probabilities() {
        int head = 1000;
        double[] powerSums = new double[MOST_STEPS];
        for (int r = 1; r < MOST_STEPS; r++) {
            int power = r;
            double rest = r == 1
                    ? Math.log((START + 0.5) / (head + 0.5))
                    : (Math.pow(head + 0.5, 1 - r) - Math.pow(START, 1 - r)) / (r - 1);
            powerSums[r] = IntStream.rangeClosed(2, head)
                            .mapToDouble(m -> Math.pow(m, -power))
                            .sum()
                    + rest
                    - r * Math.pow(head + 0.5, -r - 1) / 24;
        }
        double[] p = new double[MOST_STEPS + 1];
        p[1] = 1.0 / START;
        for (int k = 1; k < MOST_STEPS - 1; k++) {
            for (int r = 1; r <= k; r++) {
                p[k + 1] += powerSums[r] * p[k + 1 - r] / k;
            }
        }
        p[MOST_STEPS] = 1 - DoubleStream.of(p).sum();
        return p;
    }

    @Override
    protected double meanLength(Arguments parameters) {
        return IntStream.rangeClosed(1, MOST_STEPS)
                .mapToDouble(k -> k * PROBABILITIES[k])
                .sum();
    }

    @Override
    protected long fewestEpisodes(Arguments parameters) {
        return 50;
    }

    @Override
    protected Tally tally(Arguments parameters) {
        long[] counts = new long[MOST_STEPS + 1];
        return new Tally() {
            @Override
            public void episode(Values values) {
                int steps = 0;
                for (int k = START; k > 1 && steps < MOST_STEPS; steps++) {
                    k = (int) (k * values.next()) + 1;
                }
                counts[steps]++;
            }

            @Override
            public Finding finding(long n, long used) {
                return Classes.pooled(counts, PROBABILITIES).finding(used);
            }
        };
    }
}
