package dev.seedstream.core.data;

import dev.seedstream.core.catalog.Warning;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** A sample held as bytes, in memory or in a file. */
public final class StoredSample implements Sample {
    /** Bytes that can be read from any place, by several threads. */
    public interface Storage {
        /** Fills what remains of the buffer. */
        void read(long position, ByteBuffer out);

        static Storage of(byte[] bytes) {
            return (position, out) -> out.put(bytes, (int) position, out.remaining());
        }
    }

    private final Storage storage;
    private final Encoding encoding;
    private final long size;
    private final long bitCount;
    private final Grain grain;

    public StoredSample(Storage storage, Encoding encoding, long size) {
        this(storage, encoding, size, size * encoding.width() * Byte.SIZE);
    }

    private StoredSample(Storage storage, Encoding encoding, long size, long bitCount) {
        this.storage = storage;
        this.encoding = encoding;
        this.size = size;
        this.bitCount = bitCount;
        grain = Grain.detect(this);
    }

    /** Bits, highest first in each byte. As values, they are read as 32-bit words. */
    public static StoredSample ofBits(Storage storage, long bitCount) {
        return new StoredSample(storage, Encoding.UINT32, bitCount / Integer.SIZE, bitCount);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public ValueSource values(long offset) {
        return new ValueSource() {
            private long position = offset * encoding.width();
            private ByteBuffer bytes = ByteBuffer.allocate(0);

            @Override
            public void read(double[] out, int count) {
                int length = count * encoding.width();
                bytes = bytes.capacity() >= length
                        ? bytes
                        : ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
                storage.read(position, bytes.clear().limit(length));
                encoding.decode(bytes.flip(), out, count);
                position += length;
            }
        };
    }

    /** Words whose low bits are all zero are not rounded: that is a fault of their source, unless only the last bit is missing. */
    @Override
    public Grain grain() {
        if (!encoding.isWords()) {
            return grain;
        }
        return encoding == Encoding.UINT64
                ? Grain.FULL
                : new Grain(grain.bits() == 31 && size >= Long.SIZE ? 0x1p-31 : 0x1p-32, false);
    }

    @Override
    public long bitCount() {
        return encoding.isWords() ? bitCount : Sample.super.bitCount();
    }

    @Override
    public ByteReader bytes(long offset) {
        if (!encoding.isWords()) {
            return Sample.super.bytes(offset);
        }
        return new ByteReader() {
            private long position = offset;

            @Override
            public void read(byte[] out, int count) {
                storage.read(position, ByteBuffer.wrap(out, 0, count));
                position += count;
            }
        };
    }

    @Override
    public List<Warning> warnings(boolean asBits) {
        if (!encoding.isWords()) {
            return Sample.super.warnings(asBits);
        }
        List<Warning> warnings = new ArrayList<>();
        long spare = bitCount - size * encoding.width() * Byte.SIZE;
        if (!asBits && spare > 0) {
            warnings.add(new Warning(
                    "trailing-bits", "The last " + spare + " bits do not fill a 32-bit word, and were not tested."));
        }
        if (!asBits && grain().bits() == 31) {
            warnings.add(
                    new Warning(
                            "31-bit-words",
                            "The lowest bit of the words is always 0, so they are tested as the output of a 31-bit generator."));
        }
        return warnings;
    }
}
