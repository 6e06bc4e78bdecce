package dev.seedstream.testing;

import dev.seedstream.core.data.Pictures;
import dev.seedstream.storage.Database;
import dev.seedstream.storage.OwnerUsage;
import dev.seedstream.web.Capacity;
import dev.seedstream.web.Json;
import dev.seedstream.web.Owner;
import dev.seedstream.web.ProblemType;
import dev.seedstream.web.Settings;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Reports in the database. A running one shows that its replica lives by a heartbeat. */
@Component
class ReportRepository {
    private static final String ABANDONED =
            "The replica that was running this battery stopped before it finished, or lost the database for too long. Submit it again.";
    private static final int DELETED_IN_BATCH = 100;

    private final Database database;
    private final Settings settings;
    private final Capacity capacity;

    /** A report, and what its page draws once it is done. */
    record Stored(Report report, @Nullable Pictures pictures) {}

    private record ReportRow(
            String status,
            double progress,
            long heartbeatAt,
            String document,
            @Nullable String pictures) {}

    ReportRepository(Database database, Settings settings, Capacity capacity) {
        this.capacity = capacity;
        this.database = database;
        this.settings = settings;
    }

    private long oldestAlive() {
        return System.currentTimeMillis() - settings.reportHeartbeatTimeout().toMillis();
    }

    private long oldestKept() {
        return System.currentTimeMillis() - settings.reportRetention().toMillis();
    }

    void insert(Owner owner, Report report) {
        int most = settings.limits().runningReportsPerOwner();
        database.write(sql -> {
            OwnerUsage.lock(sql, owner);
            if (sql.sql("SELECT COUNT(*) FROM report WHERE owner = ? AND status = 'running' AND heartbeat_at >= ?")
                            .params(owner.name(), oldestAlive())
                            .query(Long.class)
                            .single()
                    >= most) {
                throw ProblemType.BUSY.because(
                        "An owner may have at most " + most + " reports running. Wait for one, or cancel it.");
            }
            return sql.sql(
                            "INSERT INTO report (id, owner, battery, status, progress, created_at, heartbeat_at, document) VALUES (?, ?, ?, 'running', 0, ?, ?, ?)")
                    .params(
                            report.id(),
                            owner.name(),
                            report.battery(),
                            Instant.parse(report.createdAt()).toEpochMilli(),
                            System.currentTimeMillis(),
                            Json.MAPPER.writeValueAsString(report))
                    .update();
        });
    }

    /** False if the report is no longer running: it was deleted, or given up for dead. */
    boolean beat(String id, double progress) {
        return database.write(
                sql -> sql.sql("UPDATE report SET progress = ?, heartbeat_at = ? WHERE id = ? AND status = 'running'")
                                .params(progress, System.currentTimeMillis(), id)
                                .update()
                        > 0);
    }

    /** False if the report is no longer running. */
    boolean finish(Report report, @Nullable Pictures pictures) {
        String document = Json.MAPPER.writeValueAsString(report);
        return database.write(sql -> sql.sql(
                                "UPDATE report SET status = ?, progress = ?, document = ?, pictures = ? WHERE id = ? AND status = 'running'")
                        .params(
                                report.status(),
                                report.progress(),
                                document,
                                Json.MAPPER.writeValueAsString(pictures),
                                report.id())
                        .update()
                > 0);
    }

    Optional<Stored> find(Owner owner, String id) {
        Optional<ReportRow> found = select(owner, id);
        if (found.isPresent() && found.get().status.equals(Report.RUNNING) && found.get().heartbeatAt < oldestAlive()) {
            failAbandoned();
            found = select(owner, id);
        }
        return found.map(row -> {
            capacity.admitAnswer((long) Json.BYTES_PER_CHARACTER * row.document.length());
            Report report = Json.MAPPER.readValue(row.document, Report.class);
            Report current = report.status().equals(Report.RUNNING)
                    ? report.unfinished(
                            row.status,
                            row.progress,
                            row.status.equals(Report.RUNNING) ? report.explanation() : ABANDONED)
                    : report;
            return new Stored(
                    current, row.pictures == null ? null : Json.MAPPER.readValue(row.pictures, Pictures.class));
        });
    }

    private Optional<ReportRow> select(Owner owner, String id) {
        return database.read()
                .sql(
                        "SELECT status, progress, heartbeat_at, document, pictures FROM report WHERE id = ? AND owner = ? AND created_at >= ?")
                .params(id, owner.name(), oldestKept())
                .query((row, number) -> new ReportRow(
                        row.getString(1), row.getDouble(2), row.getLong(3), row.getString(4), row.getString(5)))
                .optional();
    }

    List<Report.ReportSummary> newest(Owner owner, int most) {
        return database.read()
                .sql(
                        "SELECT id, battery, status, progress, created_at FROM report WHERE owner = ? AND created_at >= ? ORDER BY created_at DESC LIMIT ?")
                .params(owner.name(), oldestKept(), most)
                .query((row, number) -> new Report.ReportSummary(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getDouble(4),
                        Instant.ofEpochMilli(row.getLong(5)).toString()))
                .list();
    }

    boolean delete(Owner owner, String id) {
        return database.write(sql -> sql.sql("DELETE FROM report WHERE id = ? AND owner = ?")
                        .params(id, owner.name())
                        .update()
                > 0);
    }

    private void failAbandoned() {
        database.write(
                sql -> sql.sql("UPDATE report SET status = 'failed' WHERE status = 'running' AND heartbeat_at < ?")
                        .param(oldestAlive())
                        .update());
    }

    @Scheduled(initialDelayString = Settings.SWEEP_INTERVAL, fixedDelayString = Settings.SWEEP_INTERVAL)
    void sweep() {
        failAbandoned();
        int deleted;
        do {
            deleted = database.write(sql -> sql.sql(
                            "DELETE FROM report WHERE id IN (SELECT id FROM report WHERE created_at < ? AND status <> 'running' LIMIT ?)")
                    .params(oldestKept(), DELETED_IN_BATCH)
                    .update());
        } while (deleted == DELETED_IN_BATCH);
    }
}
