package dev.seedstream.storage;

import dev.seedstream.web.Owner;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Each owner's count of streams. Its row is also the lock that keeps replicas from passing an owner's limit together. */
public final class OwnerUsage {
    private OwnerUsage() {}

    /** Returns the new count, and holds the owner's row until the transaction ends. */
    public static long addStreams(JdbcClient transaction, Owner owner, int change) {
        return transaction
                .sql(
                        "INSERT INTO owner_usage (owner, streams) VALUES (?, ?) ON CONFLICT (owner) DO UPDATE SET streams = owner_usage.streams + excluded.streams RETURNING streams")
                .params(owner.name(), change)
                .query(Long.class)
                .single();
    }

    public static void lock(JdbcClient transaction, Owner owner) {
        addStreams(transaction, owner, 0);
    }
}
