package dev.seedstream.testing;

import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.statistic.Result;
import dev.seedstream.core.statistic.battery.Battery;
import dev.seedstream.core.statistic.battery.Summary;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A battery's report, as callers see it and as it is stored.
 *
 * @param verdict null until the status is done
 * @param details facts about the whole run, such as the length at which deep stopped
 */
record Report(
        String id,
        String battery,
        String status,
        double progress,
        @Nullable String verdict,
        double alpha,
        Map<String, Object> parameters,
        Map<String, Object> input,
        String explanation,
        List<Warning> warnings,
        Map<String, Object> details,
        String createdAt,
        List<Result> results) {

    static final String RUNNING = "running";
    static final String DONE = "done";
    static final String FAILED = "failed";
    static final String CANCELLED = "cancelled";

    /** A line of the list of reports. */
    record ReportSummary(String id, String battery, String status, double progress, String createdAt) {}

    record ReportList(List<ReportSummary> items) {}

    static Report started(Battery battery, Submission submission) {
        return new Report(
                UUID.randomUUID().toString(),
                battery.id(),
                RUNNING,
                0,
                null,
                submission.alpha(),
                submission.parameters().plain(),
                submission.input(),
                "The battery is running.",
                submission.warnings(),
                Map.of(),
                Instant.ofEpochMilli(System.currentTimeMillis()).toString(),
                List.of());
    }

    Report finished(Summary summary) {
        return new Report(
                id,
                battery,
                DONE,
                1,
                summary.verdict(),
                alpha,
                parameters,
                input,
                summary.explanation(),
                warnings,
                summary.details(),
                createdAt,
                summary.results());
    }

    /** This report without a verdict, in another state. */
    Report unfinished(String newStatus, double newProgress, String reason) {
        return new Report(
                id,
                battery,
                newStatus,
                newProgress,
                null,
                alpha,
                parameters,
                input,
                reason,
                warnings,
                details,
                createdAt,
                results);
    }

    String location() {
        return "/v1/reports/" + id;
    }
}
