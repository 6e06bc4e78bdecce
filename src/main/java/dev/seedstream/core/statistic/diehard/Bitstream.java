package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** How many 20-bit words are missing among 2^21 overlapping ones (Marsaglia and Zaman, 1993). */
public final class Bitstream extends DiehardProcedure {
    private static final int WORD = 20;
    private static final int WORDS = 1 << 21;
    private static final double MEAN = 141_909.33;
    private static final double SIGMA = 428;

    public Bitstream() {
        super(
                "bitstream",
                "Counts the 20-bit words that never occur among 2^21 overlapping ones.",
                "some patterns of bits being too common",
                count("runs", 200),
                20,
                1);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return WordBits.valuesFor(WORDS + WORD - 1, parameters.get(WORD_BITS));
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 1;
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        List<Statistic> runs = new ArrayList<>();
        for (int run = 1; run <= n; run++) {
            long missing = missingWords(new WordBits(values, parameters.getInt(WORD_BITS)));
            runs.add(Statistic.normal("run " + run, (missing - MEAN) / SIGMA).withDetails(Map.of("missing", missing)));
        }
        return Finding.of(values.consumed(), runs);
    }

    private static long missingWords(WordBits bits) {
        long[] seen = new long[(1 << WORD) / Long.SIZE];
        int word = bits.take(WORD - 1);
        for (int i = 0; i < WORDS; i++) {
            word = (word << 1 | bits.take(1)) & ((1 << WORD) - 1);
            seen[word >>> 6] |= 1L << word;
        }
        return LongStream.of(seen).map(marks -> Long.bitCount(~marks)).sum();
    }
}
