package dev.seedstream.web;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.coyote.InputBuffer;
import org.apache.tomcat.util.net.ApplicationBufferHandler;

/**
 * Keeps clients that send slowly from holding every request thread. Tomcat times out a single read only, and it reads the
 * rest of a refused body on the request's thread, however long that takes.
 */
final class SlowSenders extends ValveBase {
    /** Each byte earns its sender this much more time, so the least rate is 1,000 bytes a second. */
    private static final long NANOS_PER_BYTE = 1_000_000;

    /** A body that is longer has been admitted as a transfer, and those are few. */
    private static final long UNADMITTED_BYTES = 16 << 10;

    private static final int MOST_AWAITED = 48;
    private static final long MOST_DROPPED_BYTES = 2047L << 20;

    private final Duration timeout;
    private final Map<Owner, Semaphore> awaited = new ConcurrentHashMap<>();
    private final Semaphore dropping = new Semaphore(MOST_AWAITED);

    SlowSenders(Duration timeout) {
        super(true);
        this.timeout = timeout;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        var raw = request.getCoyoteRequest();
        if (raw.isFinished()) {
            getNext().invoke(request, response);
            return;
        }
        PacedBody body = new PacedBody(raw.getInputBuffer(), raw.getContentLengthLong());
        raw.setInputBuffer(body);
        try {
            getNext().invoke(request, response);
        } finally {
            raw.setInputBuffer(body.source);

            if (!raw.isFinished() && !body.dropRest(response)) {
                raw.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
            }
        }
    }

    private final class PacedBody implements InputBuffer {
        private final InputBuffer source;
        private final long length;
        private long received;
        private long waited;
        private boolean broken;

        PacedBody(InputBuffer source, long length) {
            this.source = source;
            this.length = length;
        }

        @Override
        public int available() {
            return source.available();
        }

        private boolean wouldWait() {
            return received != length && source.available() == 0;
        }

        @Override
        public int doRead(ApplicationBufferHandler handler) throws IOException {
            if (received > UNADMITTED_BYTES || !wouldWait()) {
                return timedRead(handler);
            }
            Semaphore places =
                    awaited.computeIfAbsent(SecurityRules.currentOwner(), owner -> new Semaphore(MOST_AWAITED));
            try {
                if (!places.tryAcquire(1, TimeUnit.SECONDS)) {
                    throw ProblemType.BUSY.because("Too many of this owner's requests are waiting for their bodies.");
                }
            } catch (InterruptedException e) {
                throw Capacity.shuttingDown();
            }
            try {
                return timedRead(handler);
            } finally {
                places.release();
            }
        }

        private int timedRead(ApplicationBufferHandler handler) throws IOException {
            broken = true;
            if (waited > timeout.toNanos() + received * NANOS_PER_BYTE) {
                throw new SocketTimeoutException("The body arrives too slowly");
            }
            long start = System.nanoTime();
            int read = source.doRead(handler);
            waited += System.nanoTime() - start;
            received += Math.max(0, read);
            broken = false;
            return read;
        }

        /** A client that is still sending would see a reset in place of the answer. False if it is not worth waiting for. */
        boolean dropRest(Response response) {
            boolean placed = dropping.tryAcquire();
            try {
                response.finishResponse();
                Discard discard = new Discard();
                while (!broken && received < MOST_DROPPED_BYTES && (placed || !wouldWait())) {
                    if (timedRead(discard) < 0) {
                        return true;
                    }
                }
                return false;
            } catch (IOException e) {
                return false;
            } finally {
                dropping.release(placed ? 1 : 0);
            }
        }
    }

    private static final class Discard implements ApplicationBufferHandler {
        private ByteBuffer buffer = EMPTY_BUFFER;

        @Override
        public void setByteBuffer(ByteBuffer next) {
            buffer = next;
        }

        @Override
        public ByteBuffer getByteBuffer() {
            return buffer;
        }

        /** Tomcat hands over its own buffer, so there is none to grow. */
        @Override
        public void expand(int size) {}
    }
}
