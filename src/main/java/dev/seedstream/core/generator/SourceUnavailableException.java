package dev.seedstream.core.generator;

/** A source of true randomness has run dry, stalled or failed. */
public final class SourceUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SourceUnavailableException(String message) {
        super(message);
    }
}
