package dev.seedstream.web;

import org.jspecify.annotations.Nullable;

/** A request that is answered with a problem. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ProblemType type;
    private final @Nullable Long line;

    /** The line, from 1, is where a sample became unreadable. */
    public Refusal(ProblemType type, String detail, @Nullable Long line) {
        super(detail, null, false, false);
        this.type = type;
        this.line = line;
    }

    public ProblemType type() {
        return type;
    }

    public @Nullable Long line() {
        return line;
    }
}
