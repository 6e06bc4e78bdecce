package dev.seedstream.core.data;

/** Packs the leading bits of successive values into bytes. */
final class LeadingBits implements Sample.ByteReader {
    private final Sample.ValueSource source;
    private final int width;
    private final double[] block = new double[1024];
    private long valuesLeft;
    private int filled;
    private int used;
    private long pending;
    private int pendingBits;

    LeadingBits(Sample sample, long byteOffset) {
        width = sample.grain().leadingBits();
        long first = byteOffset * Byte.SIZE / width;
        source = sample.values(first);
        valuesLeft = sample.size() - first;
        pendingBits = (int) (first * width - byteOffset * Byte.SIZE);
    }

    @Override
    public void read(byte[] out, int count) {
        for (int i = 0; i < count; i++) {
            while (pendingBits < Byte.SIZE) {
                pending = (pending << width) | Math.min((1L << width) - 1, (long) (nextValue() * (1L << width)));
                pendingBits += width;
            }
            pendingBits -= Byte.SIZE;
            out[i] = (byte) (pending >>> pendingBits);
        }
    }

    /** Past the end it gives 0, to fill the last byte. No test reads those bits. */
    private double nextValue() {
        if (used == filled) {
            filled = (int) Math.min(block.length, valuesLeft);
            source.read(block, filled);
            valuesLeft -= filled;
            used = 0;
        }
        return used < filled ? block[used++] : 0;
    }
}
