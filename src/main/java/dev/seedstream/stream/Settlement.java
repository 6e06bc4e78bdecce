package dev.seedstream.stream;

import dev.seedstream.core.catalog.Names;
import dev.seedstream.storage.Statements;
import dev.seedstream.web.ProblemType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Settles claims within one transaction, reading and writing each cursor once. */
final class Settlement {
    /** The empty update takes the row's lock, which is all that replicas need to agree on. */
    private static final String LOCK_CURSOR = """
            INSERT INTO stream_cursor (stream_id, substream, position) SELECT id, ?, 0 FROM stream WHERE id = ?
            ON CONFLICT (stream_id, substream) DO UPDATE SET position = stream_cursor.position RETURNING position""";

    private static final String MOVE_CURSOR =
            "UPDATE stream_cursor SET position = ? WHERE stream_id = ? AND substream = ?";
    private static final String FIND_KEY =
            "SELECT fingerprint, position, next_position, created_at FROM idempotency_key WHERE stream_id = ? AND request_key = ?";
    private static final String DELETE_KEY =
            "DELETE FROM idempotency_key WHERE stream_id = ? AND request_key = ? AND created_at < ?";
    private static final String INSERT_KEY =
            "INSERT INTO idempotency_key (stream_id, request_key, fingerprint, position, next_position, created_at) VALUES (?, ?, ?, ?, ?, ?)";

    private final Statements statements;
    private final long now = System.currentTimeMillis();
    private long position;

    /** A range, or why there is none. */
    record Outcome(@Nullable Range range, @Nullable RuntimeException refusal) {}

    Settlement(Statements statements) {
        this.statements = statements;
    }

    /** The claims come sorted by cursor, so that all replicas take their locks in one order. */
    List<Outcome> settle(List<Claim> claims) throws SQLException {
        List<Outcome> outcomes = new ArrayList<>(claims.size());
        while (outcomes.size() < claims.size()) {
            Claim first = claims.get(outcomes.size());
            boolean exists = lock(first);
            long before = position;
            do {
                outcomes.add(exists ? attempt(claims.get(outcomes.size())) : new Outcome(null, new Claim.StreamGone()));
            } while (outcomes.size() < claims.size() && sameCursor(first, claims.get(outcomes.size())));
            if (position != before) {
                statements
                        .bind(MOVE_CURSOR, position, first.streamId(), first.substream())
                        .addBatch();
            }
        }
        statements.bind(MOVE_CURSOR).executeBatch();
        return outcomes;
    }

    private static boolean sameCursor(Claim a, Claim b) {
        return a.streamId() == b.streamId() && a.substream() == b.substream();
    }

    private boolean lock(Claim claim) throws SQLException {
        try (ResultSet row = statements
                .bind(LOCK_CURSOR, claim.substream(), claim.streamId())
                .executeQuery()) {
            boolean exists = row.next();
            position = exists ? row.getLong(1) : 0;
            return exists;
        }
    }

    private Outcome attempt(Claim claim) throws SQLException {
        try {
            Claim.Key key = claim.key();
            Range earlier = key == null ? null : recorded(claim.streamId(), key);
            if (earlier != null) {
                return new Outcome(earlier, null);
            }
            Range range = claim.range().apply(position);
            if (key != null) {
                statements
                        .bind(
                                INSERT_KEY,
                                claim.streamId(),
                                key.text(),
                                key.fingerprint(),
                                range.position(),
                                range.nextPosition(),
                                now)
                        .executeUpdate();
            }
            position = claim.moves() ? range.nextPosition() : position;
            return new Outcome(range, null);
        } catch (RuntimeException refusal) {
            return new Outcome(null, refusal);
        }
    }

    private @Nullable Range recorded(long streamId, Claim.Key key) throws SQLException {
        long oldest = now - Claim.Key.LIFETIME.toMillis();
        try (ResultSet row = statements.bind(FIND_KEY, streamId, key.text()).executeQuery()) {
            if (!row.next()) {
                return null;
            }
            if (row.getLong(4) >= oldest) {
                if (!row.getString(1).equals(key.fingerprint())) {
                    throw ProblemType.IDEMPOTENCY_KEY_REUSED.because("The Idempotency-Key " + Names.quote(key.text())
                            + " was used on this stream with another request. Use a new key for each draw.");
                }
                return new Range(row.getLong(2), row.getLong(3));
            }
        }
        statements.bind(DELETE_KEY, streamId, key.text(), oldest).executeUpdate();
        return null;
    }
}
