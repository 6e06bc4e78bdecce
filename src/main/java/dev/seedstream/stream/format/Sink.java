package dev.seedstream.stream.format;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** The buffer between an encoder and the response. */
public final class Sink {
    private static final int MOST_BYTES = 128 << 10;

    private final HttpServletResponse response;
    private boolean started;

    final byte[] bytes;
    int length;

    /** A small response gets a small buffer. */
    public Sink(HttpServletResponse response, long numbers) {
        this.response = response;
        bytes = new byte[(int) Math.min(MOST_BYTES, 512 + numbers * TextEncoder.MOST_BYTES_PER_NUMBER)];
    }

    /** How many items of a size fit now: at least one. */
    int room(int itemBytes) throws IOException {
        if (bytes.length - length < itemBytes) {
            flush();
        }
        return (bytes.length - length) / itemBytes;
    }

    void append(byte[] more) throws IOException {
        for (int done = 0; done < more.length; ) {
            int part = Math.min(room(1), more.length - done);
            System.arraycopy(more, done, bytes, length, part);
            length += part;
            done += part;
        }
    }

    private void flush() throws IOException {
        started = true;
        response.getOutputStream().write(bytes, 0, length);
        length = 0;
    }

    /** A body that never left the buffer is sent with its length, and not in chunks. */
    public void finish() throws IOException {
        if (!started) {
            response.setContentLength(length);
        }
        flush();
    }
}
