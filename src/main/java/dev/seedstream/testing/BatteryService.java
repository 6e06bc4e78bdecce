package dev.seedstream.testing;

import dev.seedstream.core.data.Pictures;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.data.StreamSample;
import dev.seedstream.core.statistic.Monitor;
import dev.seedstream.core.statistic.battery.Battery;
import dev.seedstream.web.Capacity;
import dev.seedstream.web.Owner;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Runs batteries, in the caller's thread or in the background, and keeps their reports up to date. */
@Service
class BatteryService implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BatteryService.class);
    private static final long BUFFER_BYTES = 4 << 20;
    private static final Duration OUTAGE = Duration.ofMinutes(10);

    private final ReportRepository reports;
    private final Capacity capacity;
    private final MeterRegistry meters;
    private final Map<String, Monitor> running = new ConcurrentHashMap<>();
    private final ExecutorService background = Executors.newCachedThreadPool(task -> new Thread(task, "report"));

    BatteryService(ReportRepository reports, Capacity capacity, MeterRegistry meters) {
        this.reports = reports;
        this.capacity = capacity;
        this.meters = meters;
    }

    /** Takes over the submission, and closes it when the run ends. In the background, the report comes back still running. */
    Report submit(Owner owner, Battery battery, Submission submission, boolean inBackground) {
        Report report = Report.started(battery, submission);
        Capacity.Lease lease = Capacity.Lease.NONE;
        try {
            lease = capacity.admit(
                    Capacity.Work.HEAVY, BUFFER_BYTES + battery.memory(submission.parameters(), submission.sample()));
            reports.insert(owner, report);
        } catch (RuntimeException | Error e) {
            lease.close();
            submission.close();
            throw e;
        }
        Capacity.Lease admitted = lease;
        Monitor monitor = new Monitor();
        running.put(report.id(), monitor);

        if (inBackground) {
            background.execute(() ->
                    runUnattended(() -> runAndRelease(battery, submission, report, monitor, admitted, OUTAGE), report));
            return report;
        }
        try {
            return runAndRelease(battery, submission, report, monitor, admitted, Duration.ZERO);
        } catch (OutOfMemoryError e) {
            // The caller is told to try again, and never learns this report's id.
            reports.delete(owner, report.id());
            throw e;
        }
    }

    private void runUnattended(Runnable run, Report started) {
        try {
            run.run();
        } catch (OutOfMemoryError e) {
            LOG.warn("The heap had no room for a battery", e);
            reports.finish(
                    started.unfinished(Report.FAILED, 0, "The heap had no room for this battery. Submit it again."),
                    null);
        } catch (DataAccessException e) {
            LOG.warn("A finished report could not be stored", e);
        }
    }

    private Report runAndRelease(
            Battery battery,
            Submission submission,
            Report started,
            Monitor monitor,
            Capacity.Lease lease,
            Duration patience) {
        try (submission;
                lease) {
            return run(battery, submission, started, monitor, patience);
        } finally {
            running.remove(started.id());
        }
    }

    private Report run(Battery battery, Submission submission, Report started, Monitor monitor, Duration patience) {
        Report report;
        Pictures pictures = null;
        try {
            Sample sample = submission.sample();
            report = started.finished(battery.run(sample, submission.parameters(), submission.alpha(), monitor));
            report.results().forEach(result -> TestService.count(meters, result));
            pictures = Pictures.of(
                    sample,
                    sample instanceof StreamSample && battery.readsBits()
                            ? sample.size() / Integer.SIZE
                            : sample.size());
        } catch (CancellationException e) {
            report = started.unfinished(
                    Report.FAILED,
                    monitor.progress(),
                    "The replica that was running this battery was shut down. Submit it again.");
        } catch (RuntimeException e) {
            LOG.error("A battery failed", e);
            report = started.unfinished(
                    Report.FAILED,
                    monitor.progress(),
                    e instanceof UncheckedIOException
                            ? "The disk failed while the sample was read."
                            : "The service failed; its log has the cause.");
        }
        return store(report, pictures, patience)
                ? report
                : started.unfinished(
                        Report.CANCELLED, monitor.progress(), "The report was cancelled before it finished.");
    }

    /** A finished report is worth keeping through an outage of the database. */
    private boolean store(Report report, @Nullable Pictures pictures, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        for (int attempt = 1; ; attempt++) {
            try {
                return reports.finish(report, pictures);
            } catch (DataAccessException e) {
                if (System.nanoTime() - deadline >= 0 || background.isShutdown()) {
                    throw e;
                }
                if (attempt == 1) {
                    LOG.warn("A finished report waits for the database");
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(250));
            }
        }
    }

    /** A report that another replica is running stops at its next heartbeat. */
    boolean cancelAndDelete(Owner owner, String id) {
        boolean found = reports.delete(owner, id);
        Monitor monitor = running.get(id);
        if (found && monitor != null) {
            monitor.cancel();
        }
        return found;
    }

    @Scheduled(fixedDelay = 250)
    void beat() {
        running.forEach((id, monitor) -> {
            try {
                if (!reports.beat(id, Math.min(0.99, monitor.progress()))) {
                    monitor.cancel();
                }
            } catch (DataAccessException e) {
                LOG.debug("A heartbeat failed; the run goes on", e);
            }
        });
    }

    /** Requests have had their time to finish by now. Background runs stop, and say why. */
    @Override
    public void close() {

        running.values().forEach(Monitor::cancel);
        background.shutdown();
        try {
            background.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
