package dev.seedstream.core.math;

import java.math.BigInteger;
import java.util.BitSet;

/** A polynomial over GF(2) as a modulus: the basis of jumping ahead (Haramoto and others, 2008). */
public final class Gf2Modulus {
    private final int degree;
    private final int words;
    private final long[] coefficients;
    private final int[] lowerTerms;
    private final boolean sparse;

    /** Bit i is the coefficient of z^i. */
    public Gf2Modulus(BitSet polynomial) {
        degree = polynomial.length() - 1;
        words = degree / 64 + 1;
        coefficients = polynomial.toLongArray();
        lowerTerms = polynomial.stream().filter(i -> i < degree).toArray();
        // With a gap of a word under the leading term, a whole word can be reduced at once.
        sparse = degree - polynomial.previousSetBit(degree - 1) >= 64;
    }

    public int degree() {
        return degree;
    }

    /** z^exponent modulo this polynomial. */
    public BitSet powerOfZ(BigInteger exponent) {
        long[] power = new long[2 * words + 1];
        power[0] = 1;
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            int shift = exponent.testBit(bit) ? 1 : 0;
            for (int i = words - 1; i >= 0; i--) {
                long word = power[i];
                power[2 * i + 1] = spread(word >>> 32) << shift;
                power[2 * i] = spread(word & 0xFFFFFFFFL) << shift;
            }
            if (sparse) {
                reduceByWords(power);
            } else {
                reduceByBits(power);
            }
        }
        return BitSet.valueOf(power);
    }

    /** Squaring over GF(2) puts a zero between neighbouring coefficients. */
    private static long spread(long half) {
        long x = (half | half << 16) & 0x0000FFFF0000FFFFL;
        x = (x | x << 8) & 0x00FF00FF00FF00FFL;
        x = (x | x << 4) & 0x0F0F0F0F0F0F0F0FL;
        x = (x | x << 2) & 0x3333333333333333L;
        return (x | x << 1) & 0x5555555555555555L;
    }

    private void reduceByWords(long[] p) {
        for (int i = 2 * words - 1; i >= degree / 64; i--) {
            int kept = i == degree / 64 ? degree % 64 : 0;
            long excess = p[i] >>> kept;
            p[i] ^= excess << kept;
            for (int term = 0; excess != 0 && term < lowerTerms.length; term++) {
                addAt(p, excess, 64 * i + kept - degree + lowerTerms[term]);
            }
        }
    }

    private void reduceByBits(long[] p) {
        for (int bit = 2 * degree - 1; bit >= degree; bit--) {
            if ((p[bit >>> 6] >>> bit & 1) != 0) {
                for (int i = 0; i < words; i++) {
                    addAt(p, coefficients[i], bit - degree + 64 * i);
                }
            }
        }
    }

    private static void addAt(long[] p, long word, int bit) {
        p[bit >>> 6] ^= word << bit;
        p[(bit >>> 6) + 1] ^= word >>> 1 >>> ~bit;
    }
}
