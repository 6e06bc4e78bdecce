package dev.seedstream.core.catalog;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message names the cause and is written for the caller. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String field;

    public InvalidInputException(String message) {
        this(null, message);
    }

    public InvalidInputException(@Nullable String field, String message) {
        super(message);
        this.field = field;
    }

    /** The field at fault, where there is just one. */
    public @Nullable String field() {
        return field;
    }
}
