package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import java.util.stream.IntStream;

/** Maurer's test (1992): the mean logarithm of the distance back to the same word. */
public final class Universal extends NistProcedure {
    private static final int SHORTEST_WORD = 6;
    /** Maurer's table, for words of 6 to 16 bits. */
    private static final double[] MEANS = {
        5.2177052, 6.1962507, 7.1836656, 8.1764248, 9.1723243, 10.170032, 11.168765, 12.168070, 13.167693, 14.167488,
        15.167379
    };

    private static final double[] VARIANCES = {
        2.954, 3.125, 3.238, 3.311, 3.356, 3.384, 3.401, 3.410, 3.416, 3.419, 3.421
    };

    public Universal() {
        super(
                "universal",
                9,
                "Measures how far the bits could be compressed.",
                "redundancy that would let the bits be compressed");
    }

    private static long bitsFor(int wordLength) {
        return (1010L << wordLength) * wordLength;
    }

    @Override
    long recommended(Arguments parameters) {
        return bitsFor(SHORTEST_WORD);
    }

    @Override
    long computable(Arguments parameters) {
        return (20L << SHORTEST_WORD) * SHORTEST_WORD;
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        int length = IntStream.range(SHORTEST_WORD, SHORTEST_WORD + MEANS.length)
                .filter(l -> n >= bitsFor(l))
                .max()
                .orElse(SHORTEST_WORD);
        long warmUp = 10L << length;
        long words = n / length - warmUp;
        long[] lastSeen = new long[1 << length];
        double sum = 0;
        for (long i = 1; i <= warmUp + words; i++) {
            int word = (int) bits.take(length);
            sum += i > warmUp ? Math.log((double) (i - lastSeen[word])) : 0;
            lastSeen[word] = i;
        }
        double mean = sum / Math.log(2) / words;
        double expected = MEANS[length - SHORTEST_WORD];
        double sigma = (0.7 - 0.8 / length + (4 + 32.0 / length) * Math.pow((double) words, -3.0 / length) / 15)
                * Math.sqrt(VARIANCES[length - SHORTEST_WORD] / words);
        return Finding.of(n / length * length, Statistic.normal("z", (mean - expected) / sigma))
                .with("wordLength", length)
                .with("f", mean)
                .with("expected", expected)
                .with("sigma", sigma);
    }
}
