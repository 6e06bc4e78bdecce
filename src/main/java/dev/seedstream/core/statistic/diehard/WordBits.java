package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.statistic.Values;

/** The bits of successive words as one stream, highest first. */
final class WordBits {
    private final Values values;
    private final int width;
    private long pending;
    private int pendingBits;

    WordBits(Values values, int width) {
        this.values = values;
        this.width = width;
    }

    /** The values that so many bits take. */
    static long valuesFor(long bits, long width) {
        return (bits + width - 1) / width;
    }

    int take(int count) {
        while (pendingBits < count) {
            pending = (pending << width) | values.leading(width);
            pendingBits += width;
        }
        pendingBits -= count;
        return (int) (pending >>> pendingBits) & ((1 << count) - 1);
    }
}
