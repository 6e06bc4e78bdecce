package dev.seedstream.core.generator.quasi;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Sobol direction numbers from Joe and Kuo's table (2008), read from the copy in Hipparchus as far as needed. */
final class DirectionNumbers {
    static final int BITS = 56;

    private static final String TABLE = "/assets/org/hipparchus/random/new-joe-kuo-6.21201";
    private static long[][] loaded = {};
    private static long[][] loadedNatural = {};

    private DirectionNumbers() {}

    /** For at least that many axes, the numbers with their bits reversed: the digit worth 1/2 is the lowest. */
    static synchronized long[][] reversed(int dimension) {
        if (loaded.length < dimension) {
            loaded = read(Math.min(QuasiRandom.MAX_DIMENSION, Math.max(dimension, 2 * loaded.length)));
        }
        return loaded;
    }

    /** The same numbers with the digit worth 1/2 highest. */
    static synchronized long[][] natural(int dimension) {
        if (loadedNatural.length < dimension) {
            loadedNatural = Stream.of(reversed(dimension))
                    .map(axis -> LongStream.of(axis).map(Long::reverse).toArray())
                    .toArray(long[][]::new);
        }
        return loadedNatural;
    }

    private static long[][] read(int dimension) {
        try (BufferedReader table = new BufferedReader(new InputStreamReader(
                requireNonNull(DirectionNumbers.class.getResourceAsStream(TABLE), TABLE), US_ASCII))) {
            long[] first = LongStream.range(0, BITS).map(bit -> 1L << bit).toArray();
            return Stream.concat(
                            Stream.of(first),
                            table.lines().skip(1).limit(dimension - 1L).map(DirectionNumbers::expand))
                    .toArray(long[][]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A row holds the axis, the polynomial's degree and inner coefficients, and the first numbers. */
    private static long[] expand(String row) {
        long[] fields = Arrays.stream(row.strip().split("\\s+"))
                .mapToLong(Long::parseLong)
                .toArray();
        int degree = (int) fields[1];
        long[] v = new long[BITS];
        for (int i = 0; i < degree; i++) {
            v[i] = Long.reverse(fields[3 + i] << (63 - i));
        }
        for (int i = degree; i < BITS; i++) {
            v[i] = v[i - degree] ^ (v[i - degree] << degree);
            for (int k = 1; k < degree; k++) {
                v[i] ^= ((fields[2] >>> (degree - 1 - k)) & 1) * v[i - k];
            }
        }
        return v;
    }
}
