package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.math.QuadraticForm;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.knuth.Orderings;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The orders of overlapping groups of five values, in two runs. Diehard's covariance matrix was wrong, with rank 99;
 * the one here is counted out exactly, and has rank 5! - 4! = 96.
 */
public final class OverlappingPermutations extends DiehardProcedure {
    private static final int LENGTH = 5;
    private static final int ORDERS = 120;

    public OverlappingPermutations() {
        super(
                "overlapping-permutations",
                "Counts the orders of overlapping groups of five values, in two runs.",
                "a rule that ties each value to those before it",
                count("values in each run"),
                1_000_000,
                0);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return 2;
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 10_000;
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        return Finding.of(2 * n, oneRun("first run", values, n), oneRun("second run", values, n));
    }

    private static Statistic oneRun(String name, Values values, long n) {
        double[] group = new double[LENGTH];
        long groups = n - LENGTH + 1;
        double[] deviations = new double[ORDERS];
        Arrays.fill(deviations, (double) -groups / ORDERS);
        for (long i = 1; i <= n; i++) {
            System.arraycopy(group, 1, group, 0, LENGTH - 1);
            group[LENGTH - 1] = values.next();
            deviations[Orderings.index(group, 0, LENGTH)] += i >= LENGTH ? 1 : 0;
        }
        return Statistic.chiSquare(
                name, Covariance.FORM.of(deviations) / groups, Covariance.FORM.rank(), 2.0 * ORDERS / groups);
    }

    /** Groups up to four apart share values, so the orders of nine values settle every covariance. */
    private static final class Covariance {
        private static final int SPAN = 2 * LENGTH - 1;
        private static final double ALL_ORDERS = 362_880;

        static final QuadraticForm FORM = derive();

        private static QuadraticForm derive() {
            double[][] covariance = new double[ORDERS][ORDERS];
            countOrders(IntStream.range(0, SPAN).asDoubleStream().toArray(), 0, covariance);
            for (double[] row : covariance) {
                Arrays.setAll(row, j -> row[j] / ALL_ORDERS - (double) SPAN / (ORDERS * ORDERS));
            }
            return new QuadraticForm(covariance);
        }

        private static void countOrders(double[] values, int fixed, double[][] together) {
            if (fixed == SPAN) {
                int first = Orderings.index(values, 0, LENGTH);
                together[first][first]++;
                for (int shift = 1; shift < LENGTH; shift++) {
                    int second = Orderings.index(values, shift, LENGTH);
                    together[first][second]++;
                    together[second][first]++;
                }
            }
            for (int i = fixed; i < SPAN; i++) {
                swap(values, fixed, i);
                countOrders(values, fixed + 1, together);
                swap(values, fixed, i);
            }
        }

        private static void swap(double[] values, int i, int j) {
            double held = values[i];
            values[i] = values[j];
            values[j] = held;
        }
    }
}
