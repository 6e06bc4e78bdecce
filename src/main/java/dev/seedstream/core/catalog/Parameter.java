package dev.seedstream.core.catalog;

import org.jspecify.annotations.Nullable;

/** One declared input. Validation, messages, catalogues, OpenAPI and the page's forms all come from it. */
public record Parameter<T>(
        String name,
        ValueType<T> type,
        String description,
        @Nullable T defaultValue,
        boolean required) {

    public static <T> Parameter<T> required(String name, ValueType<T> type, String description) {
        return new Parameter<>(name, type, description, null, true);
    }

    /** A parameter that may be left out, and has no fixed default. */
    public static <T> Parameter<T> optional(String name, ValueType<T> type, String description) {
        return new Parameter<>(name, type, description, null, false);
    }

    public static <T> Parameter<T> withDefault(String name, ValueType<T> type, T defaultValue, String description) {
        return new Parameter<>(name, type, description, defaultValue, false);
    }

    /** The commonest kind: an integer with bounds and a default. */
    public static Parameter<Long> integer(String name, long min, long max, long defaultValue, String description) {
        return withDefault(name, ValueType.integer(min, max), defaultValue, description);
    }

    /** The default as a plain value, or null. */
    public @Nullable Object plainDefault() {
        return defaultValue == null ? null : type.writer().apply(defaultValue);
    }
}
