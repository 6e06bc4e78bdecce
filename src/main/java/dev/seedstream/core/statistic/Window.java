package dev.seedstream.core.statistic;

import dev.seedstream.core.data.Sample;
import java.util.function.LongConsumer;

/**
 * The part of a sample that one test may read, in values or in bits.
 *
 * @param progress told of each block read; it throws once the run is cancelled
 */
public record Window(Sample sample, long offset, long size, LongConsumer progress) {

    /** A reader of the values, from the window's start. */
    public Values values() {
        return values(0);
    }

    /** The same, with leading bits dropped: each value becomes 2^dropBits u mod 1. */
    public Values values(int dropBits) {
        return new Values(sample.values(offset), size, dropBits, progress);
    }

    public Bits bits() {
        return new Bits(sample, offset, size, progress);
    }

    public Window skip(long count) {
        return new Window(sample, offset + count, size - count, progress);
    }
}
