package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.statistic.Bits;
import java.util.stream.IntStream;

/** Counts of overlapping words, with the bits taken as a circle, as the standard defines them. */
final class WordCounts {
    private WordCounts() {}

    static long[] of(Bits bits, long n, int length) {
        long[] counts = new long[1 << length];
        int opening = (int) bits.take(length - 1);
        int word = opening;
        for (long i = length - 1L; i < n; i++) {
            word = (word << 1 | bits.next()) & (counts.length - 1);
            counts[word]++;
        }
        for (int shift = length - 2; shift >= 0; shift--) {
            word = (word << 1 | ((opening >>> shift) & 1)) & (counts.length - 1);
            counts[word]++;
        }
        return counts;
    }

    /** The counts of words one bit shorter. */
    static long[] shortened(long[] counts) {
        return IntStream.range(0, counts.length / 2)
                .mapToLong(word -> counts[2 * word] + counts[2 * word + 1])
                .toArray();
    }
}
