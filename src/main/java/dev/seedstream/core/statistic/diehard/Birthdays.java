package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.math.DistributionSort;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.knuth.BirthdaySpacings;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** 512 birthdays in a year of 2^24 days, taken from each 24-bit field of the words in turn. */
public final class Birthdays extends DiehardProcedure {
    private static final int BIRTHDAYS = 512;
    private static final int DAY_BITS = 24;
    private static final int CLASSES = 12;

    public Birthdays() {
        super(
                "birthday-spacings",
                "Counts equal spacings among 512 birthdays, for each 24-bit field of the words.",
                "a lattice, or low bits with short periods",
                count("years", 5000),
                500,
                DAY_BITS);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return BIRTHDAYS;
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 30;
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        int width = parameters.getInt(WORD_BITS);
        long[][] counts = new long[width - DAY_BITS + 1][CLASSES];
        long[] words = new long[BIRTHDAYS];
        long[] days = new long[BIRTHDAYS];
        long[] scratch = new long[BIRTHDAYS];
        for (long year = 0; year < n; year++) {
            Arrays.setAll(words, i -> values.leading(width));
            for (int offset = 0; offset < counts.length; offset++) {
                int shift = width - DAY_BITS - offset;
                Arrays.setAll(days, i -> (words[i] >>> shift) & ((1 << DAY_BITS) - 1));
                DistributionSort.sort(days, scratch);
                counts[offset][Math.min(CLASSES - 1, BirthdaySpacings.equalSpacings(days, scratch, 1 << DAY_BITS))]++;
            }
        }
        PoissonDistribution law = PoissonDistribution.of(2);
        double[] probabilities = IntStream.range(0, CLASSES)
                .mapToDouble(k -> k < CLASSES - 1 ? law.probability(k) : law.survivalProbability(k - 1))
                .toArray();
        return Finding.of(
                values.consumed(),
                IntStream.range(0, counts.length)
                        .mapToObj(offset ->
                                Classes.pooled(counts[offset], probabilities).part(field(offset, DAY_BITS)))
                        .toList());
    }
}
