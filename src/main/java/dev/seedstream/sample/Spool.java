package dev.seedstream.sample;

import static java.util.Objects.requireNonNull;

import dev.seedstream.core.data.StoredSample;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Bytes that are written once and then read: in memory while they are few, and otherwise in a file that vanishes when closed. */
public final class Spool implements StoredSample.Storage, AutoCloseable {
    private static final int BUFFER_BYTES = 256 << 10;

    private final Path directory;
    private ByteBuffer buffer = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
    private @Nullable FileChannel file;
    private long flushed;

    Spool(Path directory) {
        this.directory = directory;
    }

    public long size() {
        return flushed + buffer.position();
    }

    /** The buffer, with room for at least eight bytes, to be written to at once. */
    ByteBuffer room() {
        if (buffer.remaining() < Long.BYTES) {
            if (buffer.capacity() < BUFFER_BYTES) {
                buffer = ByteBuffer.allocate(8 * buffer.capacity())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(buffer.flip());
            } else {
                flush();
            }
        }
        return buffer;
    }

    private void flush() {
        try {
            if (file == null) {
                file = FileChannel.open(
                        directory.resolve("spool-" + UUID.randomUUID()),
                        StandardOpenOption.CREATE_NEW,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            for (buffer.flip(); buffer.hasRemaining(); ) {
                flushed += file.write(buffer, flushed);
            }
            buffer.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void read(long position, ByteBuffer out) {
        long at = position;
        try {
            while (at < flushed && out.hasRemaining()) {
                at += requireNonNull(file).read(out, at);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (out.hasRemaining()) {
            out.put(buffer.array(), (int) (at - flushed), out.remaining());
        }
    }

    /** Up to so many of the first bytes. */
    byte[] head(int most) {
        ByteBuffer head = ByteBuffer.allocate((int) Math.min(most, size()));
        read(0, head);
        return head.array();
    }

    public InputStream stream() {
        return new InputStream() {
            private long position;

            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] out, int offset, int length) {
                int count = (int) Math.min(length, size() - position);
                Spool.this.read(position, ByteBuffer.wrap(out, offset, count));
                position += count;
                return count == 0 && length > 0 ? -1 : count;
            }

            /** A gzip reader asks this to learn whether another member follows. */
            @Override
            public int available() {
                return (int) Math.min(Integer.MAX_VALUE, size() - position);
            }
        };
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
