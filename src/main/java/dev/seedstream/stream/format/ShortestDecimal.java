package dev.seedstream.stream.format;

import dev.seedstream.core.catalog.Integers;
import java.math.BigInteger;

/**
 * The shortest decimal that reads back as a given double, by Giulietti's Schubfach method (2020). Libraries give this
 * only as a String, which costs more than the digits do, and Java 17's own is not always the shortest.
 */
final class ShortestDecimal {
    private static final int LEAST_POWER = -324;
    private static final int GREATEST_POWER = 292;
    private static final long LOW_63 = Long.MAX_VALUE;
    /** For each k, 10^-k rounded up to 126 bits, in two halves. */
    private static final long[] SCALES = scales();

    private ShortestDecimal() {}

    private static long[] scales() {
        long[] halves = new long[2 * (GREATEST_POWER - LEAST_POWER + 1)];
        for (int k = LEAST_POWER; k <= GREATEST_POWER; k++) {
            int shift = 125 - log2OfPowerOfTen(-k);
            BigInteger power = BigInteger.TEN.pow(Math.abs(k));
            BigInteger scale =
                    (k <= 0 ? power.shiftLeft(shift) : Integers.twoTo(shift).divide(power)).add(BigInteger.ONE);
            halves[2 * (k - LEAST_POWER)] = scale.shiftRight(63).longValue();
            halves[2 * (k - LEAST_POWER) + 1] = scale.longValue() & LOW_63;
        }
        return halves;
    }

    private static int log2OfPowerOfTen(int exponent) {
        return (int) ((exponent * 913_124_641_741L) >> 38);
    }

    /** Writes a finite double, always with a point, and returns where it ends. Needs 36 bytes of room. */
    static int write(double value, byte[] out, int from) {
        long bits = Double.doubleToRawLongBits(value);
        out[from] = '-';
        int at = from + (int) (bits >>> 63);
        if (value == 0) {
            out[at] = '0';
            out[at + 1] = '.';
            out[at + 2] = '0';
            return at + 3;
        }
        int biased = (int) (bits >>> 52) & 0x7FF;
        long fraction = bits & ((1L << 52) - 1);
        long significand = biased == 0 ? fraction : fraction | (1L << 52);
        int exponent = Math.max(biased, 1) - 1075;
        // Below a power of two the doubles lie twice as close.
        boolean lopsided = fraction == 0 && biased > 1;
        int k = (int) ((exponent * 661_971_961_083L - (lopsided ? 274_743_187_321L : 0)) >> 41);
        return layOut(digits(significand, exponent, k, lopsided), k, out, at);
    }

    /** In units of 10^k, the interval that rounds to the double holds at most one multiple of 10, and at least one integer. */
    private static long digits(long significand, int exponent, int k, boolean lopsided) {
        int shift = exponent + log2OfPowerOfTen(-k) + 2;
        long high = SCALES[2 * (k - LEAST_POWER)];
        long low = SCALES[2 * (k - LEAST_POWER) + 1];
        long open = significand & 1;
        long centre = scaled(high, low, (4 * significand) << shift);
        long lowest = scaled(high, low, (4 * significand - (lopsided ? 1 : 2)) << shift) + open;
        long highest = scaled(high, low, (4 * significand + 2) << shift) - open;

        long shorter = highest / 40 * 10;
        // Rounds half to even, then stays inside the interval. Masks stand in for branches, which random digits would
        // defeat.
        long nearest = (centre + 1 + ((centre >> 2) & 1)) >> 2;
        nearest += (4 * nearest - lowest) >>> 63;
        long outside = (4 * shorter - lowest) >> 63;
        return (nearest & outside) | (shorter & ~outside);
    }

    /** scale x factor / 2^127, rounded to odd, which keeps enough to compare it exactly with any even number. */
    private static long scaled(long high, long low, long factor) {
        long middle = ((high * factor) >>> 1) + Math.multiplyHigh(low, factor);
        return (Math.multiplyHigh(high, factor) + (middle >>> 63)) | (((middle & LOW_63) + LOW_63) >>> 63);
    }

    /** Plain from 0.0001 to 10^16, as Python prints, and otherwise with an exponent. */
    private static int layOut(long digits, int k, byte[] out, int at) {
        int count = Digits.count(digits);
        long padded = digits * Digits.POWERS[17 - count];
        int point = count + k;
        if (point <= 0 && point > -4) {
            out[at] = '0';
            out[at + 1] = '.';
            out[at + 2] = '0';
            out[at + 3] = '0';
            out[at + 4] = '0';
            return at + 2 - point + Digits.seventeen(padded, out, at + 2 - point);
        }
        int significant = Digits.seventeen(padded, out, at + 1);
        boolean plain = point > 0 && point <= 16;
        int whole = plain ? point : 1;
        for (int i = 0; i < whole; i++) {
            out[at + i] = out[at + i + 1];
        }
        out[at + whole] = '.';
        int end = at + 1 + Math.max(significant, whole + 1);
        if (plain) {
            return end;
        }
        out[end] = 'e';
        out[end + 1] = '-';
        return Digits.unsigned(Math.abs(point - 1), out, end + (point > 0 ? 1 : 2));
    }
}
