package dev.seedstream.web;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** Admits costly work by its memory and its kind, so that the heap holds and request threads remain for small calls. */
@Component
public class Capacity {
    /** A distribution's set-up of up to so many bytes needs no admission. */
    public static final long SMALL_SET_UP = 1 << 19;

    /** The rest of the heap is for the framework, the caches and small requests. */
    private static final double HEAP_SHARE = 0.55;

    private static final int MOST_WAITING = 48;
    private static final long BRIEF_MILLIS = 500;
    private static final long SLIGHT_VALUES = 10_000;
    private static final long SLIGHT_BYTES = 1 << 18;

    public enum Work {
        /** Keeps a core busy: a test, a battery or an analysis. */
        HEAVY,
        /** Mostly waits for a client: a large draw or an upload. */
        TRANSFER
    }

    /** Admitted work. Closing it twice does no harm. */
    public interface Lease extends AutoCloseable {
        Lease NONE = () -> {};

        @Override
        void close();
    }

    private final long budget = (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory());
    private final Map<Work, Integer> freeSlots = new EnumMap<>(Work.class);
    private final Semaphore queue = new Semaphore(MOST_WAITING);
    private final Duration patience;
    private long freeBytes = budget;

    public Capacity(Settings settings) {
        freeSlots.put(Work.HEAVY, settings.limits().heavyJobs());
        freeSlots.put(Work.TRANSFER, settings.limits().transfers());
        patience = settings.queueTimeout();
    }

    /** Refuses with 413 work for which there can never be room. */
    public void checkFits(long bytes) {
        if (bytes > budget) {
            throw ProblemType.TOO_LARGE.because(
                    "This needs " + (bytes >> 20) + " MB of memory, and the service has " + (budget >> 20)
                            + " MB for such work. Use a smaller count or sample, or give the service a larger heap.");
        }
    }

    /** Waits a short while for room, and refuses with 429 after that, or with 413 if there can never be room. */
    public synchronized Lease admit(Work work, long bytes) {
        checkFits(bytes);
        long deadline = System.nanoTime() + patience.toNanos();
        while (freeSlots.getOrDefault(work, 0) == 0 || bytes > freeBytes) {
            long left = deadline - System.nanoTime();
            if (left <= 0 || !queue.tryAcquire()) {
                throw ProblemType.BUSY.because(
                        "The service is at capacity for large requests. Small ones are still served.");
            }

            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException e) {
                throw shuttingDown();
            } finally {
                queue.release();
            }
        }
        adjust(work, -1, bytes);
        AtomicBoolean open = new AtomicBoolean(true);
        return () -> {
            if (open.getAndSet(false)) {
                adjust(work, 1, bytes);
            }
        };
    }

    /** Waits for a lock as for room: a short while, and only if few others are waiting. */
    public void await(Lock lock, String refusal) {
        try {
            if (!lock.tryLock(BRIEF_MILLIS, TimeUnit.MILLISECONDS) && !queueFor(lock)) {
                throw ProblemType.BUSY.because(refusal);
            }
        } catch (InterruptedException e) {
            throw shuttingDown();
        }
    }

    private boolean queueFor(Lock lock) throws InterruptedException {
        if (!queue.tryAcquire()) {
            return false;
        }
        try {
            return lock.tryLock(patience.toNanos(), TimeUnit.NANOSECONDS);
        } finally {
            queue.release();
        }
    }

    static Refusal shuttingDown() {
        Thread.currentThread().interrupt();
        return ProblemType.UNAVAILABLE.because("The service is shutting down.");
    }

    /** Admits an answer that is built whole, until the current request has been sent. A small one needs no room. */
    public void admitAnswer(long bytes) {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        if (bytes > SLIGHT_BYTES && request != null) {
            Lease lease = admit(Work.TRANSFER, bytes);
            request.registerDestructionCallback(
                    UUID.randomUUID().toString(), lease::close, RequestAttributes.SCOPE_REQUEST);
        }
    }

    /** Runs heavy work once it is admitted. */
    public <T> T runHeavy(long bytes, Supplier<T> work) {
        Lease lease = admit(Work.HEAVY, bytes);
        try (lease) {
            return work.get();
        }
    }

    /** Runs work on so many values: at once if it is slight, and otherwise as heavy work. */
    public <T> T runSized(long values, long bytes, Supplier<T> work) {
        return values <= SLIGHT_VALUES && bytes <= SLIGHT_BYTES ? work.get() : runHeavy(bytes, work);
    }

    private synchronized void adjust(Work work, int slots, long bytes) {
        freeSlots.merge(work, slots, Integer::sum);
        freeBytes += slots * bytes;
        notifyAll();
    }
}
