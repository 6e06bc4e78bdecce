package dev.seedstream.sample;

/** A received body, unpacked, and the reading of it. Closing it frees both. */
public record Upload(Spool body, Reading reading) implements AutoCloseable {
    @Override
    public void close() {
        try (reading) {
            body.close();
        }
    }
}
