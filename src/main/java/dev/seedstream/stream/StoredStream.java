package dev.seedstream.stream;

/**
 * A stream's row, with the cursor of substream 0.
 *
 * @param definition as {@link Definitions#store} wrote it
 */
record StoredStream(long id, String name, String definition, boolean seedGenerated, long createdAt, long position) {}
