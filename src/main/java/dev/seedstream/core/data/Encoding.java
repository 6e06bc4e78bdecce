package dev.seedstream.core.data;

import java.nio.ByteBuffer;

/** How stored bytes stand for values. All are little-endian, and words are scaled to [0, 1). */
public enum Encoding {
    UINT32(4),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8);

    private final int width;

    Encoding(int width) {
        this.width = width;
    }

    /** The bytes in a value. */
    public int width() {
        return width;
    }

    public boolean isWords() {
        return this == UINT32 || this == UINT64;
    }

    void decode(ByteBuffer bytes, double[] out, int count) {
        if (this == FLOAT64) {
            bytes.asDoubleBuffer().get(out, 0, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            out[i] = switch (this) {
                case UINT32 -> Integer.toUnsignedLong(bytes.getInt()) * 0x1p-32;
                case UINT64 -> (bytes.getLong() >>> 11) * 0x1p-53;
                default -> bytes.getFloat();
            };
        }
    }
}
