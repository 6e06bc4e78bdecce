package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.math.DistributionSort;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Tails;
import dev.seedstream.core.statistic.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The least distance among random points: its square in the plane, or its cube in space, is nearly exponential. */
public final class NearestPair extends DiehardProcedure {
    private static final int INDEX_BITS = 13;

    private final int dimension;
    private final int points;

    private NearestPair(String name, String summary, long originalRuns, int dimension, int points) {
        super(name, summary, "points on a lattice, which keeps them apart", count("runs", 200), originalRuns, 0);
        this.dimension = dimension;
        this.points = points;
    }

    public static NearestPair inPlane() {
        return new NearestPair(
                "minimum-distance",
                "Finds the least distance among 8000 points in a square, many times over.",
                100,
                2,
                8000);
    }

    public static NearestPair inSpace() {
        return new NearestPair(
                "3d-spheres", "Finds the least distance among 4000 points in a cube, many times over.", 20, 3, 4000);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return (long) dimension * points;
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 5;
    }

    /** The grid must be far finer than the least distance. */
    @Override
    public double cells(Arguments parameters) {
        return 1e4 * Math.PI;
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        // The expected number of pairs within a distance, which Marsaglia rounds to means of 0.995 and 30 on his
        // scales.
        double pairs = points * (points - 1.0) / 2 * (dimension == 2 ? Math.PI : 4 * Math.PI / 3);
        List<Statistic> runs = new ArrayList<>();
        for (int run = 1; run <= n; run++) {
            double exponential = pairs * Math.pow(leastSquaredDistance(values), dimension / 2.0);
            runs.add(Statistic.twoSided(
                    "run " + run, exponential, -exponential, Tails.complement(-exponential), Statistic.Kind.TWO_SIDED));
        }
        return Finding.of(values.consumed(), dimension == 2 ? List.of(overall("A^2", runs)) : withOverall(runs));
    }

    /** A sweep along the first axis. */
    private double leastSquaredDistance(Values values) {
        double[] coordinates = DoubleStream.generate(values::next)
                .limit((long) points * dimension)
                .toArray();
        long[] order = IntStream.range(0, points)
                .mapToLong(i -> (long) (coordinates[i * dimension] * 0x1p49) << INDEX_BITS | i)
                .toArray();
        DistributionSort.sort(order);
        Arrays.setAll(order, i -> (order[i] & ((1 << INDEX_BITS) - 1)) * dimension);
        double least = dimension;
        for (int i = 1; i < points; i++) {
            int a = (int) order[i];
            for (int j = i - 1; j >= 0 && square(coordinates[a] - coordinates[(int) order[j]]) < least; j--) {
                double sum = 0;
                for (int axis = 0; axis < dimension; axis++) {
                    sum += square(coordinates[a + axis] - coordinates[(int) order[j] + axis]);
                }
                least = Math.min(least, sum);
            }
        }
        return least;
    }

    private static double square(double x) {
        return x * x;
    }
}
