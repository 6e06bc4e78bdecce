package dev.seedstream.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.Lock;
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
public class Database implements HealthIndicator {
    private final HikariDataSource source;
    private final JdbcClient reader;
    private final boolean embedded;
    /** SQLite has one writer at a time, and its own waiting is by sleeps that can starve a thread. */
    private final Lock writer = new ReentrantLock(true);

    private volatile boolean lastWriteFailed;

    /** The work of one transaction. */
    public interface Work<T> {
        T run(Connection connection) throws SQLException;
    }

    Database(HikariDataSource source, JdbcClient reader) {
        this.source = source;
        this.reader = reader;
        embedded = DataSources.isEmbedded(source);
    }

    public JdbcClient read() {
        return reader;
    }

    /** Runs statements in one transaction, which is on disk when this returns. */
    public <T> T write(Function<JdbcClient, T> work) {
        return transaction(
                connection -> work.apply(JdbcClient.create(new SingleConnectionDataSource(connection, false))));
    }

    /** The same on a bare connection, for work that reuses its prepared statements. */
    public <T> T transaction(Work<T> work) {
        if (!embedded) {
            return attempt(work);
        }
        writer.lock();
        try {
            return attempt(work);
        } finally {
            writer.unlock();
        }
    }

    private <T> T attempt(Work<T> work) {
        try (Connection connection = source.getConnection()) {
            try {
                connection.setAutoCommit(false);
                T result = work.run(connection);
                connection.commit();
                return result;
            } catch (SQLException | DataAccessException e) {
                // After a full disk SQLite has ended the transaction behind its driver's back, so the connection is not
                // used again.
                source.evictConnection(connection);
                throw e;
            }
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
}
