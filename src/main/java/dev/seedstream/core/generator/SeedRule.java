package dev.seedstream.core.generator;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.ValueType;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The seeds that an algorithm allows.
 *
 * @param single the range of a seed that is one integer
 * @param words the range of each word of a seed that is a list; empty where no list is allowed
 */
public record SeedRule(Span single, List<Span> words) {
    private static final Span ANY_LONG = new Span(Integers.twoTo(63).negate(), Integers.mask(64));

    /** Integers from min to max, both included. */
    public record Span(BigInteger min, BigInteger max) {
        /** From min up to, but not including, a modulus. */
        public static Span below(long min, BigInteger modulus) {
            return new Span(BigInteger.valueOf(min), modulus.subtract(BigInteger.ONE));
        }

        BigInteger reduce(BigInteger word) {
            return min.add(word.mod(max.subtract(min).add(BigInteger.ONE)));
        }

        ValueType<BigInteger> type() {
            return ValueType.bigInteger(min, max);
        }
    }

    public static SeedRule integer(Span range) {
        return new SeedRule(range, List.of());
    }

    public static SeedRule bits(int bits) {
        return integer(Span.below(0, Integers.twoTo(bits)));
    }

    public static SeedRule javaLong() {
        return integer(new Span(Integers.twoTo(63).negate(), Integers.mask(63)));
    }

    /** These words, or any 64-bit integer (signed or not) to expand into them. */
    public static SeedRule words(List<Span> words) {
        return new SeedRule(ANY_LONG, words);
    }

    public Seed read(Object raw) {
        if (!(raw instanceof List<?> given) || words.isEmpty()) {
            return Seed.of(single.type().read("seed", raw));
        }
        if (given.size() != words.size()) {
            throw new InvalidInputException(
                    "seed",
                    "'seed' must be one integer or a list of " + words.size() + "; got a list of " + given.size()
                            + ".");
        }
        return new Seed(
                IntStream.range(0, words.size())
                        .mapToObj(i -> words.get(i).type().read("seed[" + i + "]", given.get(i)))
                        .toList(),
                true);
    }

    /** The words of a seed. One integer gives successive SplitMix64 outputs, each reduced into its range. */
    public long[] expand(Seed seed) {
        if (seed.isList() || words.isEmpty()) {
            return seed.longs();
        }
        long[] expanded = new long[words.size()];
        for (int i = 0; i < expanded.length; i++) {
            expanded[i] = words.get(i)
                    .reduce(Integers.unsigned(SplitMix.output(seed.value().longValue(), i)))
                    .longValue();
        }
        return expanded;
    }

    /** A non-negative seed of at most 128 bits. */
    public Seed random(Random source) {
        BigInteger top = single.max.min(Integers.mask(128));
        return Seed.of(new Span(single.min.max(BigInteger.ZERO), top).reduce(new BigInteger(192, source)));
    }
}
