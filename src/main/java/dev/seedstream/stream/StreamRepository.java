package dev.seedstream.stream;

import dev.seedstream.storage.Database;
import dev.seedstream.storage.OwnerUsage;
import dev.seedstream.web.Owner;
import dev.seedstream.web.ProblemType;
import java.sql.ResultSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongConsumer;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;

/** Streams and their cursors in the database. Draws move cursors through the {@link Ledger}. */
@Component
class StreamRepository {
    private static final String SELECT_FORM = """
            SELECT s.id, s.name, %s, s.seed_generated, s.created_at, COALESCE(c.position, 0), length(s.definition)
            FROM stream s LEFT JOIN stream_cursor c ON c.stream_id = s.id AND c.substream = 0
            """;
    private static final String SELECT = SELECT_FORM.replace("%s", "s.definition");
    private static final String SELECT_SHORT =
            SELECT_FORM.replace("%s", "CASE WHEN length(s.definition) < 300 THEN s.definition ELSE '' END");
    private static final RowMapper<StoredStream> ROW = (row, number) -> new StoredStream(
            row.getLong(1), row.getString(2), row.getString(3), row.getBoolean(4), row.getLong(5), row.getLong(6));

    private final Database database;

    StreamRepository(Database database) {
        this.database = database;
    }

    Optional<StoredStream> find(Owner owner, String name) {
        return database.read()
                .sql(SELECT + "WHERE s.owner = ? AND s.name = ?")
                .params(owner.name(), name)
                .query(ROW)
                .optional();
    }

    /** What a draw needs of a stream. */
    record Located(long id, String definition) {}

    Optional<Located> locate(Owner owner, String name) {
        return database.lookUp(statements -> {
            try (ResultSet row = statements
                    .bind("SELECT id, definition FROM stream WHERE owner = ? AND name = ?", owner.name(), name)
                    .executeQuery()) {
                return row.next() ? Optional.of(new Located(row.getLong(1), row.getString(2))) : Optional.empty();
            }
        });
    }

    /** Long definitions are read only after the admission, which is told how many characters the page has in all. */
    List<StoredStream> page(Owner owner, String afterName, int size, LongConsumer admission) {
        String rest = "WHERE s.owner = ? AND s.name > ? ORDER BY s.name LIMIT ?";
        LongAdder characters = new LongAdder();
        List<StoredStream> rows = database.read()
                .sql(SELECT_SHORT + rest)
                .params(owner.name(), afterName, size)
                .query((row, number) -> {
                    characters.add(row.getLong(7));
                    return ROW.mapRow(row, number);
                })
                .list();
        admission.accept(characters.sum());
        return rows.stream().noneMatch(row -> row.definition().isEmpty())
                ? rows
                : database.read()
                        .sql(SELECT + rest)
                        .params(owner.name(), afterName, size)
                        .query(ROW)
                        .list();
    }

    /** Empty if the name or, by rare chance, the id is taken. */
    Optional<StoredStream> insert(
            Owner owner, String name, String definition, boolean seedGenerated, long mostStreams) {
        long now = System.currentTimeMillis();
        // Ids rise with time, which keeps the index compact, and are not repeated even after a backup is restored.
        long id = now << 20 | ThreadLocalRandom.current().nextInt(1 << 20);
        return database.write(sql -> {
            if (sql.sql(
                                    "INSERT INTO stream (id, owner, name, definition, seed_generated, created_at) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING")
                            .params(id, owner.name(), name, definition, seedGenerated, now)
                            .update()
                    == 0) {
                return Optional.empty();
            }
            if (OwnerUsage.addStreams(sql, owner, 1) > mostStreams) {
                throw ProblemType.CONFLICT.because(
                        "An owner may have at most " + mostStreams + " streams. Delete some, or use substreams.");
            }
            return Optional.of(new StoredStream(id, name, definition, seedGenerated, now, 0));
        });
    }

    boolean delete(Owner owner, String name) {
        return database.write(sql -> {
            boolean found = sql.sql("DELETE FROM stream WHERE owner = ? AND name = ?")
                            .params(owner.name(), name)
                            .update()
                    > 0;
            if (found) {
                OwnerUsage.addStreams(sql, owner, -1);
            }
            return found;
        });
    }

    long cursor(long streamId, long substream) {
        return database.read()
                .sql("SELECT position FROM stream_cursor WHERE stream_id = ? AND substream = ?")
                .params(streamId, substream)
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    /** Removes a batch of idempotency keys from before a time, and says how many. */
    int deleteKeys(long before, int most) {
        return database.write(sql -> sql.sql(
                        "DELETE FROM idempotency_key WHERE created_at < ? AND (stream_id, request_key) IN (SELECT stream_id, request_key FROM idempotency_key WHERE created_at < ? LIMIT ?)")
                .params(before, before, most)
                .update());
    }
}
