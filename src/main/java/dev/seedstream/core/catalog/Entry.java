package dev.seedstream.core.catalog;

/** An item of a catalogue. */
public interface Entry {
    Description description();

    default String id() {
        return description().id();
    }
}
