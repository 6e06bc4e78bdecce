package dev.seedstream.core.generator;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What the catalogue says about an algorithm beyond its description.
 *
 * @param seed the seeds that it takes, in words
 * @param spacing the default distance between substreams, or null for none
 * @param weakness why it should not be used for real work, or null
 */
public record Traits(
        Kind kind,
        Advice advice,
        String seed,
        Object exampleSeed,
        @Nullable BigInteger spacing,
        @Nullable String weakness) {
    /** The textbooks' distance between streams. */
    public static final BigInteger CLASSIC_SPACING = BigInteger.valueOf(100_000);

    public enum Kind {
        PSEUDO,
        QUASI,
        TRUE
    }

    public enum Advice {
        RECOMMENDED,
        COMPATIBLE,
        TEACHING
    }

    public static Traits recommended(String seed, BigInteger spacing) {
        return new Traits(Kind.PSEUDO, Advice.RECOMMENDED, seed, 42, spacing, null);
    }

    public static Traits compatible(String seed, BigInteger spacing) {
        return new Traits(Kind.PSEUDO, Advice.COMPATIBLE, seed, 42, spacing, null);
    }

    public static Traits teaching(String seed, Object exampleSeed, @Nullable BigInteger spacing, String weakness) {
        return new Traits(Kind.PSEUDO, Advice.TEACHING, seed, exampleSeed, spacing, weakness);
    }
}
