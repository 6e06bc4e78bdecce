package dev.seedstream.stream.format;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** The buffer between an encoder and the response. */
public final class Sink {
    private static final int MOST_BYTES = 128 << 10;

    private final Outlet outlet;

    byte[] bytes;
    int length;

    /** Takes a filled buffer, and returns the one to fill next. */
    interface Outlet {
        byte[] exchange(byte[] bytes, int length, boolean last) throws IOException;
    }

    Sink(int size, Outlet outlet) {
        this.outlet = outlet;
        bytes = new byte[size];
    }

    /** A small response gets a small buffer. A body that fits in it is sent with its length, and not in chunks. */
    public static Sink to(HttpServletResponse response, long numbers) {
        return new Sink((int) Math.min(MOST_BYTES, 512 + numbers * TextEncoder.MOST_BYTES_PER_NUMBER), new Outlet() {
            private boolean started;

            @Override
            public byte[] exchange(byte[] bytes, int length, boolean last) throws IOException {
                if (last && !started) {
                    response.setContentLength(length);
                }
                started = true;
                response.getOutputStream().write(bytes, 0, length);
                return bytes;
            }
        });
    }

    /** How many items of a size fit now: at least one. */
    int room(int itemBytes) throws IOException {
        if (bytes.length - length < itemBytes) {
            bytes = outlet.exchange(bytes, length, false);
            length = 0;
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

    public void finish() throws IOException {
        outlet.exchange(bytes, length, true);
    }
}
