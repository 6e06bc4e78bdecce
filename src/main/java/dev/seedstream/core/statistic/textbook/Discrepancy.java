package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Result;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;
import java.util.Arrays;

/** The L2-star discrepancy, by Warnock's formula (1972). */
public final class Discrepancy extends Procedure {
    private static final Parameter<Long> DIMENSION =
            Parameter.integer("dimension", 1, 100, 2, "Coordinates in each point.");
    /** The work grows with the square of the points. */
    private static final double MOST_WORK = 1e10;

    public Discrepancy() {
        super(
                Description.of(
                        "discrepancy",
                        "Measures how evenly points fill the unit cube.",
                        "Warnock, Computational investigations of low-discrepancy point sets, 1972",
                        DIMENSION),
                "uneven points");
    }

    @Override
    public Arguments complete(Arguments given, long size, Grain grain) {
        long most = (long) Math.sqrt(MOST_WORK / given.get(DIMENSION));
        if (size / given.get(DIMENSION) > most) {
            throw new InvalidInputException(
                    "count",
                    "In this dimension the discrepancy takes at most " + most + " points: a 'count' of "
                            + most * given.get(DIMENSION) + " values.");
        }
        return given;
    }

    @Override
    public long minimum(Arguments parameters) {
        return parameters.get(DIMENSION);
    }

    @Override
    public long suggestedSize(Arguments given, Grain grain) {
        return 1024 * given.get(DIMENSION);
    }

    @Override
    public long memory(Arguments parameters, long size) {
        return Double.BYTES * size;
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        int dimension = parameters.getInt(DIMENSION);
        int points = (int) (window.size() / dimension);
        Values values = window.values();
        double[][] complements = new double[dimension][points];
        double single = 0;
        for (int i = 0; i < points; i++) {
            double product = 1;
            for (double[] axis : complements) {
                double x = values.next();
                axis[i] = 1 - x;
                product *= (1 - x * x) / 2;
            }
            single += product;
        }
        double squared = Math.pow(3, -dimension)
                - 2 * single / points
                + pairSum(complements, window) / ((double) points * points);
        double discrepancy = Math.sqrt(Math.max(0, squared));
        double expected = Math.sqrt((Math.pow(2, -dimension) - Math.pow(3, -dimension)) / points);
        return Finding.descriptive(
                        (long) points * dimension,
                        discrepancy,
                        "The discrepancy is " + Result.number(discrepancy) + "; random points give about "
                                + Result.number(expected) + ", and quasi-random ones less.")
                .with("expectedIfRandom", expected)
                .with("points", points);
    }

    /** The sum, over all ordered pairs of points, of the product of 1 - max(x, y) over the axes. */
    private static double pairSum(double[][] complements, Window window) {
        double[] products = new double[complements[0].length];
        double sum = 0;
        for (int i = 0; i < products.length; i++) {
            Arrays.fill(products, 0, i + 1, 1);
            for (double[] axis : complements) {
                for (int j = 0; j <= i; j++) {
                    products[j] *= Math.min(axis[i], axis[j]);
                }
            }
            double row = products[i] / 2;
            for (int j = 0; j < i; j++) {
                row += products[j];
            }
            sum += 2 * row;
            window.progress().accept(0);
        }
        return sum;
    }
}
