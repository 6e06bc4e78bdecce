package dev.seedstream.core.statistic.knuth;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.EpisodicProcedure;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Values;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How many values it takes to see every kind of coupon (Knuth, 3.3.2 F). */
public final class CouponCollector extends EpisodicProcedure {
    /** As in TestU01, a collection that is not complete after 61 values ends there, in a last class. */
    private static final int MOST_DRAWS = 61;

    private static final Parameter<Long> BINS =
            Parameter.integer("bins", 2, 24, 5, "The kinds of coupon: equal bins of [0, 1).");
    private static final Parameter<Long> COLLECTIONS = GroupedProcedure.count("collections");

    public CouponCollector() {
        super(
                Description.of(
                        "coupon-collector",
                        "Counts how many values it takes until every bin has been seen.",
                        "Knuth, TAOCP vol. 2, 3.3.2 F",
                        BINS,
                        COLLECTIONS,
                        DROP_BITS),
                "bins that are visited too evenly or too unevenly",
                COLLECTIONS);
    }

    private static double[] probabilities(Arguments parameters) {
        int bins = parameters.getInt(BINS);
        double[][] seen = Occupancy.table(bins, MOST_DRAWS);
        return IntStream.rangeClosed(0, MOST_DRAWS + 1)
                .mapToDouble(k -> k == 0
                        ? 0
                        : k <= MOST_DRAWS
                                ? seen[k - 1][bins - 1] / bins
                                : Arrays.stream(seen[MOST_DRAWS], 0, bins).sum())
                .toArray();
    }

    @Override
    protected double meanLength(Arguments parameters) {
        double[] p = probabilities(parameters);
        return IntStream.range(0, p.length)
                .mapToDouble(k -> p[k] * Math.min(k, MOST_DRAWS))
                .sum();
    }

    @Override
    protected long fewestEpisodes(Arguments parameters) {
        return Classes.fewestToPool(probabilities(parameters));
    }

    @Override
    public double cells(Arguments parameters) {
        return (double) parameters.get(BINS);
    }

    @Override
    protected Tally tally(Arguments parameters) {
        int bins = parameters.getInt(BINS);
        long[] counts = new long[MOST_DRAWS + 2];
        return new Tally() {
            @Override
            public void episode(Values values) {
                int missing = (1 << bins) - 1;
                int draws = 0;
                while (missing != 0 && ++draws <= MOST_DRAWS) {
                    missing &= ~(1 << values.cell(bins));
                }
                counts[draws]++;
            }

            @Override
            public Finding finding(long n, long used) {
                return Classes.pooled(counts, probabilities(parameters)).finding(used);
            }
        };
    }

    /** A faulty source may never complete a collection, and then each takes the most draws. */
    @Override
    public long suggestedSize(Arguments given, Grain grain) {
        return Math.max(super.suggestedSize(given, grain), given.getOr(COLLECTIONS, 0L) * MOST_DRAWS);
    }
}
