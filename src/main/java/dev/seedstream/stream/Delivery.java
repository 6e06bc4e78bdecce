package dev.seedstream.stream;

import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.variate.Layout;
import dev.seedstream.core.variate.ValueReader;
import dev.seedstream.web.Capacity;

/**
 * Values that are ready to be sent: every check is done, and any cursor has moved.
 *
 * @param first how many values the reader's block already holds
 * @param completion to be run once all the values have been read
 */
record Delivery(
        DrawResult result,
        Definition definition,
        Layout layout,
        ValueReader reader,
        int first,
        Runnable completion,
        Capacity.Lease lease)
        implements AutoCloseable {
    @Override
    public void close() {
        lease.close();
    }
}
