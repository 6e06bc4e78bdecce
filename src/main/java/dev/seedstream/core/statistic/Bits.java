package dev.seedstream.core.statistic;

import dev.seedstream.core.data.Sample;
import java.util.function.LongConsumer;

/** Reads a window's bits in order. */
public final class Bits {
    private static final int BLOCK = 8192;

    private final Sample.ByteReader source;
    private final LongConsumer progress;
    private final byte[] block = new byte[BLOCK];
    private long bytesLeft;
    private int filled;
    private int used;
    private long pending;
    private int pendingBits;

    Bits(Sample sample, long offset, long size, LongConsumer progress) {
        source = sample.bytes(offset / Byte.SIZE);
        this.progress = progress;
        int skipped = (int) (offset % Byte.SIZE);
        bytesLeft = (skipped + size + Byte.SIZE - 1) / Byte.SIZE;
        take(skipped);
    }

    public int next() {
        return (int) take(1);
    }

    /** The next bits as a number, first bit highest; at most 56 of them. */
    public long take(int count) {
        while (pendingBits < count) {
            if (used == filled) {
                refill();
            }
            pending = (pending << Byte.SIZE) | (block[used++] & 0xFF);
            pendingBits += Byte.SIZE;
        }
        pendingBits -= count;
        return (pending >>> pendingBits) & ((1L << count) - 1);
    }

    /** How many of the next bits are ones. */
    public long ones(long count) {
        long ones = 0;
        for (long left = count; left > 0; left -= 56) {
            ones += Long.bitCount(take((int) Math.min(56, left)));
        }
        return ones;
    }

    private void refill() {
        if (bytesLeft == 0) {
            throw new IllegalStateException("A test read past the end of its bits");
        }
        filled = (int) Math.min(BLOCK, bytesLeft);
        source.read(block, filled);
        bytesLeft -= filled;
        used = 0;
        progress.accept((long) filled * Byte.SIZE);
    }
}
