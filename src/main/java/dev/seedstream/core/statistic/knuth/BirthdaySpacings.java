package dev.seedstream.core.statistic.knuth;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.math.DistributionSort;
import dev.seedstream.core.math.PagedKeys;

/** How many of the spacings between sorted birthdays are equal (Marsaglia, 1985; Knuth, 3.3.2 J). */
public final class BirthdaySpacings extends SparseCells {
    public BirthdaySpacings() {
        super(
                "birthday-spacings",
                "Counts equal spacings among n birthdays in a year of at least 16 n^2 days.",
                "L'Ecuyer and Simard, On the performance of birthday spacings tests, Math. Comput. Simul. 55, 2001",
                "a lattice, as linear congruential and lagged Fibonacci generators have");
    }

    /** About 4 equal spacings are expected in a round, and a value gives no more bits than it has. */
    @Override
    Arguments shape(Arguments given, long size, Grain grain) {
        long usable = given.getOr(BITS, Math.max(1L, grain.evenBits() - dropBits(given)));
        long points = given.getOr(
                POINTS,
                Math.max(
                        512,
                        Math.min(
                                4096,
                                Long.highestOneBit(
                                        size / given.getOr(DIMENSION, Math.max(2, ceilingOf(32, usable)))))));
        long totalBits = Math.min(60, 3L * (63 - Long.numberOfLeadingZeros(points)) - 4);
        Arguments shaped =
                given.withDefault(POINTS, points).withDefault(DIMENSION, Math.max(2, ceilingOf(totalBits, usable)));
        return shaped.withDefault(BITS, Math.max(1, ceilingOf(totalBits, shaped.get(DIMENSION))));
    }

    @Override
    boolean isSparse(double points, double cells) {
        return 16 * points * points <= cells;
    }

    /** The usual n^3 / 4k with its first corrections, which matter once many rounds are added. */
    @Override
    double meanPerRound(double points, double cells) {
        return points * (points - 1) * (points - 1) / (4 * cells) * (1 - 2 * points * points / (9 * cells));
    }

    @Override
    long coincidences(PagedKeys sorted, long cells) {
        sorted.toSpacings(cells);
        sorted.sort();
        return sorted.repeats();
    }

    /** Counts repeated spacings around a circular year, for birthdays that fit an array. The sorted birthdays are overwritten. */
    public static int equalSpacings(long[] sorted, long[] scratch, long days) {
        long around = days - sorted[sorted.length - 1] + sorted[0];
        for (int i = sorted.length - 1; i > 0; i--) {
            sorted[i] -= sorted[i - 1];
        }
        sorted[0] = around;
        DistributionSort.sort(sorted, scratch);
        return DistributionSort.repeats(sorted);
    }
}
