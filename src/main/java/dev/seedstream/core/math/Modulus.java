package dev.seedstream.core.math;

import dev.seedstream.core.catalog.Integers;
import java.math.BigInteger;

/** Exact arithmetic on unsigned words, for any modulus from 2 to 2^64. Operands must already be reduced. */
public final class Modulus {
    private final BigInteger value;
    private final long word;
    private final boolean powerOfTwo;
    private final int shift;
    private final long normalised;
    private final long reciprocal;

    public Modulus(BigInteger value) {
        this.value = value;
        word = value.longValue();
        powerOfTwo = value.bitCount() == 1;
        shift = Long.numberOfLeadingZeros(word);
        normalised = word << shift;
        reciprocal = powerOfTwo
                ? 0
                : Integers.mask(128).divide(Integers.unsigned(normalised)).longValue();
    }

    public BigInteger value() {
        return value;
    }

    /** The high word of an unsigned product, which Java 17 has only in signed form. */
    public static long multiplyHigh(long a, long b) {
        return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }

    /** The carry out of {@code sum = a + b}, without a branch. */
    public static long carry(long a, long b, long sum) {
        return ((a & b) | ((a | b) & ~sum)) >>> 63;
    }

    /** (a x + c) mod m. */
    public long multiplyAdd(long a, long x, long c) {
        long low = a * x + c;
        return powerOfTwo ? low & (word - 1) : low - multiplyAddQuotient(a, x, c) * word;
    }

    /** (a x + c) div m, which must fit in a word. */
    public long multiplyAddQuotient(long a, long x, long c) {
        long product = a * x;
        long low = product + c;
        return quotient(multiplyHigh(a, x) + carry(product, c, low), low);
    }

    /** Any word, mod m. */
    public long reduce(long x) {
        return multiplyAdd(0, 0, x);
    }

    public long add(long a, long b) {
        return multiplyAdd(1, a, b);
    }

    public long subtract(long a, long b) {
        return Long.compareUnsigned(a, b) >= 0 ? a - b : a - b + word;
    }

    public long power(long base, long unsignedExponent) {
        long result = 1;
        long square = base;
        for (long rest = unsignedExponent; rest != 0; rest >>>= 1) {
            if ((rest & 1) != 0) {
                result = multiplyAdd(result, square, 0);
            }
            square = multiplyAdd(square, square, 0);
        }
        return result;
    }

    /** floor(x 2^bits / m), for 1 to 63 bits. */
    public long leadingBits(long x, int bits) {
        return quotient(x >>> (64 - bits), x << bits);
    }

    /** Division by a fixed word through its reciprocal (Möller and Granlund, 2011, algorithm 4). */
    private long quotient(long high, long low) {
        if (powerOfTwo) {
            return word == 0 ? high : (high << (shift + 1)) | (low >>> (63 - shift));
        }
        long top = (high << shift) | (low >>> 1 >>> (63 - shift));
        long bottom = low << shift;
        long product = reciprocal * top;
        long fraction = product + bottom;
        long estimate = multiplyHigh(reciprocal, top) + top + carry(product, bottom, fraction) + 1;
        long remainder = bottom - estimate * normalised;
        if (Long.compareUnsigned(remainder, fraction) > 0) {
            estimate--;
            remainder += normalised;
        }
        return Long.compareUnsigned(remainder, normalised) >= 0 ? estimate + 1 : estimate;
    }
}
