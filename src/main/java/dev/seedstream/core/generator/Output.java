package dev.seedstream.core.generator;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.math.Modulus;
import java.math.BigInteger;

/** The shape of a generator's output: the range of its integers and the fineness of its uniforms. */
public final class Output {
    public static final Output WORDS_64 = modulo(Integers.twoTo(64));
    public static final Output WORDS_32 = modulo(Integers.twoTo(32));
    /** 32-bit words, two of which make a uniform of 53 bits. */
    public static final Output PAIRED_WORDS_32 = WORDS_32.withUniforms(0x1p53, 2, false);

    private final Modulus range;
    private final BigInteger lowest;
    private final BigInteger distinct;
    private final double resolution;
    private final int stepsPerUniform;
    private final boolean rounded;
    /** The range as a double where that is exact, and otherwise 0. */
    private final double divisor;

    private Output(
            Modulus range,
            BigInteger lowest,
            BigInteger distinct,
            double resolution,
            int stepsPerUniform,
            boolean rounded) {
        this.rounded = rounded;
        this.range = range;
        this.lowest = lowest;
        this.distinct = distinct;
        this.resolution = resolution;
        this.stepsPerUniform = stepsPerUniform;
        divisor =
                range.value().compareTo(Integers.twoTo(53)) <= 0 ? range.value().doubleValue() : 0;
    }

    /** Integers from 0 to m - 1, and one step for each uniform. */
    public static Output modulo(BigInteger m) {
        return new Output(
                new Modulus(m),
                BigInteger.ZERO,
                m,
                Math.min(m.doubleValue(), 0x1p53),
                1,
                m.bitCount() > 1 && m.bitLength() <= 53);
    }

    /** For a generator that gives only {@code distinct} integers of its range, from {@code lowest} up. */
    public Output limitedTo(BigInteger lowest, BigInteger distinct) {
        return new Output(range, lowest, distinct, resolution, stepsPerUniform, rounded);
    }

    /** For uniforms that are not raw / m. */
    public Output withUniforms(double resolution, int stepsPerUniform, boolean rounded) {
        return new Output(range, lowest, distinct, resolution, stepsPerUniform, rounded);
    }

    /** raw / m, or floor(raw 2^53 / m) / 2^53 where m is above 2^53. */
    public double uniform(long raw) {
        return divisor > 0 ? raw / divisor : range.leadingBits(raw, 53) * 0x1p-53;
    }

    public Modulus range() {
        return range;
    }

    public BigInteger lowest() {
        return lowest;
    }

    public BigInteger distinct() {
        return distinct;
    }

    /** The uniforms are multiples of 1 over this. */
    public double resolution() {
        return resolution;
    }

    /** Whether a uniform stands for a fraction, such as 29 / 100, that no double holds. */
    public boolean hasRoundedUniforms() {
        return rounded;
    }

    public int stepsPerUniform() {
        return stepsPerUniform;
    }

    /** Whether each step gives a full 32- or 64-bit word. */
    public boolean isWords() {
        return range.value().equals(Integers.twoTo(32)) || range.value().equals(Integers.twoTo(64));
    }

    /** The whole bytes that one step yields; 0 for a range under 256. */
    public int bytesPerStep() {
        return (range.value().bitLength() - 1) / Byte.SIZE;
    }
}
