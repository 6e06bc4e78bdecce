package dev.seedstream.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;

/**
 * The way to the database for one kind of work. On PostgreSQL each use borrows a connection. On SQLite all take turns on
 * one that is kept, since its driver caches no statements, and preparing one costs more than running it.
 */
final class Lane implements AutoCloseable {
    private final HikariDataSource source;
    private final boolean embedded;
    private final Lock turn;
    private @Nullable Statements kept;

    Lane(HikariDataSource source, Lock turn) {
        this.source = source;
        this.turn = turn;
        embedded = DataSources.isEmbedded(source);
    }

    <T> T use(Database.Work<T> work) throws SQLException {
        if (!embedded) {
            try (Statements statements = new Statements(source.getConnection())) {
                return run(work, statements);
            }
        }
        turn.lock();
        try {
            Statements statements = kept != null ? kept : new Statements(source.getConnection());
            kept = null;
            try {
                T result = run(work, statements);
                kept = statements;
                return result;
            } finally {
                if (kept == null) {
                    statements.close();
                }
            }
        } finally {
            turn.unlock();
        }
    }

    private <T> T run(Database.Work<T> work, Statements statements) throws SQLException {
        try {
            return work.run(statements);
        } catch (SQLException | DataAccessException e) {
            // After a full disk SQLite has ended the transaction behind its driver's back.
            source.evictConnection(statements.connection());
            throw e;
        }
    }

    @Override
    public void close() throws SQLException {
        turn.lock();
        try {
            if (kept != null) {
                kept.close();
                kept = null;
            }
        } finally {
            turn.unlock();
        }
    }
}
