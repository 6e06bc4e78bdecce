package dev.seedstream.stream;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;

/** The positions that a draw takes: from one up to, but not including, the next. */
public record Range(long position, long nextPosition) {

    /** Refuses a range that would end past the last position. */
    public static Range of(long position, long steps) {
        if (steps > Integers.MAX_SAFE - position) {
            throw new InvalidInputException(
                    "position",
                    "From 'position' " + position + ", this 'count' takes " + steps
                            + " steps and would end past 2^53-1 = " + Integers.MAX_SAFE + ".");
        }
        return new Range(position, position + steps);
    }
}
