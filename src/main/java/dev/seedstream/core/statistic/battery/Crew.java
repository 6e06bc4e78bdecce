package dev.seedstream.core.statistic.battery;

import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.Monitor;
import dev.seedstream.core.statistic.Trial;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The threads of one battery's run. */
final class Crew implements AutoCloseable {
    static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final Sample sample;
    private final Monitor monitor;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, task -> {
        Thread thread = new Thread(task, "battery");
        thread.setDaemon(true);
        return thread;
    });

    Crew(Sample sample, Monitor monitor) {
        this.sample = sample;
        this.monitor = monitor;
    }

    /** Runs a step on the calling thread. */
    Trial run(Step step, long offset) {
        long size = Math.max(
                0, Math.min(step.size(), Trial.sizeOf(sample, step.procedure().readsBits()) - offset));
        return Trial.run(step.procedure(), step.parameters(), sample, offset, size, monitor, step.work());
    }

    <T> CompletableFuture<T> start(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, threads);
    }

    /** Runs steps side by side, each from the sample's start. */
    List<Trial> runAll(List<Step> steps) {
        return joinAll(steps.stream().map(step -> start(() -> run(step, 0))).toList());
    }

    <T> List<T> joinAll(List<CompletableFuture<T>> tasks) {
        try {
            return tasks.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            monitor.cancel();
            if (e.getCause() instanceof OutOfMemoryError cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Waits for every thread, so that the caller may then free the sample. */
    @Override
    public void close() {
        threads.shutdown();
        try {
            threads.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
