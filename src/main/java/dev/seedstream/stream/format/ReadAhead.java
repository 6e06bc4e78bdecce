package dev.seedstream.stream.format;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;

/** Makes a large body on a spare core, while the request's own thread sends it. */
public final class ReadAhead {
    private static final int BUFFERS = 4;
    private static final int BUFFER_BYTES = 256 << 10;
    private static final Part END = new Part(new byte[0], 0);

    private final Semaphore spareCores = new Semaphore(Runtime.getRuntime().availableProcessors() / 2);

    private static final class Part {
        final byte[] bytes;
        final int length;

        Part(byte[] bytes, int length) {
            this.bytes = bytes;
            this.length = length;
        }
    }

    /** Writes a whole body to a sink. */
    public interface Body {
        void writeTo(Sink sink) throws IOException;
    }

    /** Sends the body, or returns false, having done nothing, if no core is spare. */
    public boolean trySend(Body body, OutputStream out) throws IOException {
        if (!spareCores.tryAcquire()) {
            return false;
        }
        try {
            send(body, out);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } finally {
            spareCores.release();
        }
    }

    private static void send(Body body, OutputStream out) throws IOException, InterruptedException {
        BlockingQueue<byte[]> empty = new ArrayBlockingQueue<>(BUFFERS);
        BlockingQueue<Part> full = new ArrayBlockingQueue<>(BUFFERS + 1);
        for (int i = 1; i < BUFFERS; i++) {
            empty.add(new byte[BUFFER_BYTES]);
        }
        Sink sink = new Sink(BUFFER_BYTES, (bytes, length, last) -> {
            full.add(new Part(bytes, length));
            return last ? bytes : takeEmpty(empty);
        });
        FutureTask<Boolean> making = new FutureTask<>(() -> {
            try {
                body.writeTo(sink);
                return true;
            } finally {
                full.add(END);
            }
        });
        new Thread(making, "read-ahead").start();
        try {
            for (Part part = full.take(); !part.equals(END); part = full.take()) {
                out.write(part.bytes, 0, part.length);
                empty.add(part.bytes);
            }
            making.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("The body could not be finished", e.getCause());
        } finally {
            // After a hang-up, this ends the work.
            making.cancel(true);
        }
    }

    private static byte[] takeEmpty(BlockingQueue<byte[]> empty) throws InterruptedIOException {
        try {
            return empty.take();
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }
}
