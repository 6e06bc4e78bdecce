package dev.seedstream.core.generator;

import java.math.BigInteger;
import java.util.List;

/** A seed as the caller gave it: one integer, or a list of words. */
public record Seed(List<BigInteger> words, boolean isList) {

    public static Seed of(BigInteger value) {
        return new Seed(List.of(value), false);
    }

    public BigInteger value() {
        return words.get(0);
    }

    public long[] longs() {
        return words.stream().mapToLong(BigInteger::longValue).toArray();
    }

    /** A decimal string, or a list of them. */
    public Object plain() {
        return isList ? words.stream().map(BigInteger::toString).toList() : value().toString();
    }
}
