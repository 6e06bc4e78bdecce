package dev.seedstream.core.variate;

import dev.seedstream.core.catalog.Integers;

/**
 * The type and shape of a value.
 *
 * @param width the numbers in one value
 * @param vector whether a value is a list, even one of a single number
 * @param exceedsDoubles whether an integer may lie beyond 2^53
 */
public record Layout(Kind kind, int width, boolean vector, boolean exceedsDoubles) {
    public static final Layout REAL = new Layout(Kind.REAL, 1, false, false);

    public enum Kind {
        REAL,
        SIGNED,
        UNSIGNED
    }

    public static Layout integers(long min, long max) {
        return new Layout(Kind.SIGNED, 1, false, min < -Integers.MAX_SAFE - 1 || max > Integers.MAX_SAFE + 1);
    }

    public Layout vectorOf(int length) {
        return new Layout(kind, length, true, exceedsDoubles);
    }
}
