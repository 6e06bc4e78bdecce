package dev.seedstream.stream.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.seedstream.core.variate.Block;
import dev.seedstream.core.variate.Layout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalLong;

/** Little-endian 64-bit numbers, after an optional header. */
final class BinaryEncoder implements Encoder {
    private final Layout layout;
    private final long count;
    private final byte[] header;

    BinaryEncoder(Layout layout, long count, byte[] header) {
        this.layout = layout;
        this.count = count;
        this.header = header;
    }

    /** Version 1.0 of NumPy's format, padded so that the data starts on a multiple of 64 bytes. */
    static byte[] npyHeader(Layout layout, long count) {
        String type = switch (layout.kind()) {
            case REAL -> "<f8";
            case SIGNED -> "<i8";
            case UNSIGNED -> "<u8";
        };
        String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + count
                + (layout.vector() ? ", " + layout.width() : ",") + "), }";
        int length = (10 + fields.length() + 64) / 64 * 64;
        return ByteBuffer.allocate(length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\223NUMPY\1\0".getBytes(ISO_8859_1))
                .putShort((short) (length - 10))
                .put((fields + " ".repeat(length - 11 - fields.length()) + "\n").getBytes(ISO_8859_1))
                .array();
    }

    @Override
    public OptionalLong length() {
        return OptionalLong.of(header.length + count * layout.width() * Long.BYTES);
    }

    @Override
    public void begin(Sink sink) throws IOException {
        sink.append(header);
    }

    @Override
    public void write(Block block, int numbers, Sink sink) throws IOException {
        for (int done = 0; done < numbers; ) {
            int part = Math.min(sink.room(Long.BYTES), numbers - done);
            ByteBuffer out =
                    ByteBuffer.wrap(sink.bytes, sink.length, part * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            if (layout.kind() == Layout.Kind.REAL) {
                out.asDoubleBuffer().put(block.reals, done, part);
            } else {
                out.asLongBuffer().put(block.integers, done, part);
            }
            sink.length += part * Long.BYTES;
            done += part;
        }
    }

    @Override
    public void end(Sink sink) {
        // The length alone marks the end.
    }
}
