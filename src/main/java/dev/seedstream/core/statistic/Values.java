package dev.seedstream.core.statistic;

import dev.seedstream.core.data.Sample;
import java.util.function.LongConsumer;

/** Reads a window's values in order, a block at a time. A value of 1 is given as the double just under it. */
public final class Values {
    public static final double TOP = 1 - 0x1p-53;

    private static final int BLOCK = 4096;

    private final Sample.ValueSource source;
    private final long size;
    private final double magnification;
    private final LongConsumer progress;
    private final double[] block;
    private long fetched;
    private int filled;
    private int used;

    /** The window has no more values. Only a test that reads a varying number of them can meet this. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Values(Sample.ValueSource source, long size, int dropBits, LongConsumer progress) {
        this.source = source;
        this.size = size;
        magnification = Math.scalb(1.0, dropBits);
        this.progress = progress;
        block = new double[(int) Math.min(BLOCK, size)];
    }

    public double next() {
        if (used == filled) {
            refill();
        }
        return block[used++];
    }

    /** The first binary digits of the next value; at most 53 of them. */
    public long leading(int bits) {
        return (long) (next() * (1L << bits));
    }

    /** The class of the next value, of so many equal ones. A value typed on an edge is in the class above. */
    public int cell(int cells) {
        double u = next();
        double scaled = u * cells;
        int cell = (int) scaled;
        if (Math.abs(scaled - cell - 0.5) < 0.499999) {
            return cell;
        }
        // The product was rounded near an edge; a quotient gives the same double as the typed edge.
        return (cell + 1.0) / cells <= u ? cell + 1 : (double) cell / cells > u ? cell - 1 : cell;
    }

    public long consumed() {
        return fetched - (filled - used);
    }

    private void refill() {
        if (fetched == size) {
            throw new Exhausted();
        }
        int count = (int) Math.min(block.length, size - fetched);
        source.read(block, count);
        if (magnification == 1) {
            for (int i = 0; i < count; i++) {
                block[i] = Math.min(block[i], TOP);
            }
        } else {
            for (int i = 0; i < count; i++) {
                double scaled = block[i] * magnification;
                block[i] = scaled - Math.floor(scaled);
            }
        }
        fetched += count;
        filled = count;
        used = 0;
        progress.accept(count);
    }
}
