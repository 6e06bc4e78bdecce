package dev.seedstream.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.stereotype.Component;

/** Reads, durable writes, and whether both work. */
@Component("storage")
@DependsOnDatabaseInitialization
public class Database implements HealthIndicator, AutoCloseable {
    private final JdbcClient reader;
    private final Lane writes;
    private final Lane lookups;
    private volatile boolean lastWriteFailed;

    /** Work on one connection. */
    public interface Work<T> {
        T run(Statements statements) throws SQLException;
    }

    Database(HikariDataSource source, JdbcClient reader) {
        this.reader = reader;
        // SQLite has one writer at a time, and its own waiting is by sleeps that can starve a thread.
        writes = new Lane(source, new ReentrantLock(true));
        lookups = new Lane(source, new ReentrantLock());
    }

    public JdbcClient read() {
        return reader;
    }

    /** A read of one row by its key, for where that is on a hot path. */
    public <T> T lookUp(Work<T> work) {
        try {
            return lookups.use(work);
        } catch (SQLException e) {
            throw new DataAccessResourceFailureException("A read failed", e);
        }
    }

    /** Runs statements in one transaction, which is on disk when this returns. */
    public <T> T write(Function<JdbcClient, T> work) {
        return transaction(statements ->
                work.apply(JdbcClient.create(new SingleConnectionDataSource(statements.connection(), false))));
    }

    /** The same for work that reuses its prepared statements. */
    public <T> T transaction(Work<T> work) {
        try {
            return writes.use(statements -> {
                statements.connection().setAutoCommit(false);
                T result = work.run(statements);
                statements.connection().commit();
                return result;
            });
        } catch (SQLException e) {
            lastWriteFailed = true;
            throw new DataAccessResourceFailureException("A write failed", e);
        } catch (DataAccessException e) {
            lastWriteFailed = true;
            throw e;
        }
    }

    /** A full disk still allows reads, so after a failed write only a successful one counts as health. */
    @Override
    public Health health() {
        try {
            if (lastWriteFailed) {
                write(sql ->
                        sql.sql("UPDATE write_probe SET probes = probes + 1").update());
                lastWriteFailed = false;
            } else {
                reader.sql("SELECT probes FROM write_probe").query(Long.class).single();
            }
            return Health.up().build();
        } catch (DataAccessException e) {
            return Health.down().build();
        }
    }

    @Override
    public void close() throws SQLException {
        try (lookups) {
            writes.close();
        }
    }
}
