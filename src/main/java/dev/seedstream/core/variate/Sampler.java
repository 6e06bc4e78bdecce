package dev.seedstream.core.variate;

import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Generator;
import java.util.List;

/** One method of one distribution, on generators of one kind of output. Immutable and thread-safe. */
public interface Sampler {
    Layout layout();

    /**
     * Writes {@code count} values, and reads no step that it does not use.
     *
     * @param block has room for the values, and for an even number of them
     * @return the steps taken
     */
    long fill(Generator generator, Block block, int count);

    /** The steps that so many values take: exactly, or at the least for a method that {@link #rejects}. */
    long steps(long count);

    /** Whether the number of steps depends on the values. */
    default boolean rejects() {
        return false;
    }

    default List<Warning> warningsFor(long count) {
        return List.of();
    }
}
