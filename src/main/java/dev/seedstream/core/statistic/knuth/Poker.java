package dev.seedstream.core.statistic.knuth;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Values;

/** The number of different cards in each hand (Knuth, 3.3.2 E, in its simplified form). */
public final class Poker extends GroupedProcedure {
    private static final Parameter<Long> CARDS = Parameter.integer("cards", 2, 256, 5, "The values in a hand.");
    private static final Parameter<Long> BINS =
            Parameter.integer("bins", 2, 64, 10, "The kinds of card: equal bins of [0, 1).");
    private static final Parameter<Long> HANDS = count("hands");

    public Poker() {
        super(
                Description.of(
                        "poker",
                        "Counts how many different kinds of card each hand of successive values holds.",
                        "Knuth, TAOCP vol. 2, 3.3.2 E",
                        CARDS,
                        BINS,
                        HANDS,
                        DROP_BITS),
                "nearby values that repeat too often or too seldom",
                HANDS);
    }

    private static double[] probabilities(Arguments parameters) {
        return Occupancy.table(parameters.getInt(BINS), parameters.getInt(CARDS))[parameters.getInt(CARDS)];
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return parameters.get(CARDS);
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return Classes.fewestToPool(probabilities(parameters));
    }

    @Override
    public double cells(Arguments parameters) {
        return (double) parameters.get(BINS);
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        int cards = parameters.getInt(CARDS);
        int bins = parameters.getInt(BINS);
        long[] counts = new long[bins + 1];
        for (long hand = 0; hand < n; hand++) {
            long seen = 0;
            for (int card = 0; card < cards; card++) {
                seen |= 1L << values.cell(bins);
            }
            counts[Long.bitCount(seen)]++;
        }
        return Classes.pooled(counts, probabilities(parameters)).finding(values.consumed());
    }
}
