package dev.seedstream.web;

import dev.seedstream.core.catalog.Catalog;
import dev.seedstream.core.catalog.Entry;
import dev.seedstream.core.catalog.ValueType;

/** Finds catalogue entries that a request names. */
public final class Entries {
    private Entries() {}

    /** For an id in the path, where an unknown one is a 404. */
    public static <T extends Entry> T atPath(Catalog<T> catalog, String id) {
        return catalog.find(id).orElseThrow(() -> ProblemType.NOT_FOUND.because(catalog.unknown(id)));
    }

    /** The type of a field that holds an id. */
    public static ValueType<String> idOf(Catalog<? extends Entry> catalog) {
        return ValueType.choice(catalog.entries().stream().map(Entry::id).toArray(String[]::new));
    }
}
