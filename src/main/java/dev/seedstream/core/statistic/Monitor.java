package dev.seedstream.core.statistic;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** Follows a run: collects its progress, and can stop it. Thread-safe. */
public final class Monitor {
    /** One turn for each core, shared by all runs. However many there are, small requests then find a core soon. */
    private static final Semaphore TURNS = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    private static final long TURN_NANOS = 20_000_000;

    private final AtomicLong planned = new AtomicLong();
    private final AtomicLong done = new AtomicLong();
    private volatile boolean cancelled;

    /** Announces work, in values or bits to be read. */
    public void plan(long work) {
        planned.addAndGet(work);
    }

    /** From 0 to 1. */
    public double progress() {
        return Math.min(1, (double) done.get() / Math.max(1, planned.get()));
    }

    /** Makes the run end with a {@link CancellationException} at its next block. */
    public void cancel() {
        cancelled = true;
    }

    /** Runs one test, which stands for so much of the planned work, when a core is free. */
    <T> T run(long work, Function<LongConsumer, T> test) {
        TURNS.acquireUninterruptibly();
        Share share = new Share(work);
        try {
            share.accept(0);
            return test.apply(share);
        } finally {
            done.addAndGet(share.left);
            TURNS.release();
        }
    }

    private final class Share implements LongConsumer {
        private long left;
        private long turnStart = System.nanoTime();

        Share(long work) {
            left = work;
        }

        @Override
        public void accept(long read) {
            if (cancelled) {
                throw new CancellationException();
            }
            done.addAndGet(Math.min(left, read));
            left -= Math.min(left, read);
            if (TURNS.hasQueuedThreads() && System.nanoTime() - turnStart > TURN_NANOS) {
                TURNS.release();
                TURNS.acquireUninterruptibly();
                turnStart = System.nanoTime();
            }
        }
    }
}
