package dev.seedstream.core.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Entries of one kind, found by id in any letter case. */
public final class Catalog<T extends Entry> {
    private final String kind;
    private final Map<String, T> entries = new LinkedHashMap<>();

    public Catalog(String kind, List<? extends T> entries) {
        this.kind = kind;
        for (T entry : entries) {
            if (this.entries.put(entry.id(), entry) != null) {
                throw new IllegalArgumentException("Two entries have the id " + entry.id());
            }
        }
    }

    public List<T> entries() {
        return List.copyOf(entries.values());
    }

    public Optional<T> find(String id) {
        return Optional.ofNullable(entries.get(id.toLowerCase(Locale.ROOT)));
    }

    public T get(String id) {
        return find(id).orElseThrow(() -> new InvalidInputException(kind, unknown(id)));
    }

    /** The message for an id that is not here. */
    public String unknown(String id) {
        return Names.unknown(kind, id, entries.keySet());
    }
}
