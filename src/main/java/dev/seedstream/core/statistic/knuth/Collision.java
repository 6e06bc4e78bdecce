package dev.seedstream.core.statistic.knuth;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.math.PagedKeys;

/** How many points fall into a cell that is already taken (Knuth, 3.3.2 J). By default Knuth's 2^14 points in 2^20 cells. */
public final class Collision extends SparseCells {
    private static final long TOTAL_BITS = 20;

    public Collision() {
        super(
                "collision",
                "Counts collisions among points in a grid with at least 8 cells for each.",
                "Knuth, TAOCP vol. 2, 3.3.2 J",
                "points that crowd together or keep apart in many dimensions");
    }

    @Override
    Arguments shape(Arguments given, long size, Grain grain) {
        Arguments shaped = given.withDefault(DIMENSION, ceilingOf(TOTAL_BITS, given.getOr(BITS, 1L)));
        shaped = shaped.withDefault(BITS, ceilingOf(TOTAL_BITS, shaped.get(DIMENSION)));
        return shaped.withDefault(POINTS, Math.max(1L << 11, Math.min(1L << 14, size / shaped.get(DIMENSION))));
    }

    @Override
    boolean isSparse(double points, double cells) {
        return 8 * points <= cells;
    }

    /** n - k (1 - (1 - 1/k)^n), as its binomial series, since the closed form cancels. */
    @Override
    double meanPerRound(double points, double cells) {
        double sum = 0;
        double term = -points;
        for (int j = 2; j < 16; j++) {
            term *= -(points - j + 1) / (j * cells);
            sum += term;
        }
        return sum;
    }

    @Override
    long coincidences(PagedKeys sorted, long cells) {
        return sorted.repeats();
    }
}
