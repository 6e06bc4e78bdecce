package dev.seedstream.core.catalog;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes integers of any size: decimal, {@code 0x} hex, or a power such as {@code 2^31-1}. */
public final class Integers {
    /** The largest integer that every JSON reader holds exactly. */
    public static final long MAX_SAFE = (1L << 53) - 1;

    private static final int MAX_BITS = 4097;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?[0-9]{1,1300}");
    private static final Pattern HEX = Pattern.compile("(-?)0[xX]([0-9a-fA-F]{1,1100})");
    private static final Pattern POWER =
            Pattern.compile("(-?)([0-9]{1,20}) ?\\^ ?([0-9]{1,4})(?: ?([-+]) ?([0-9]{1,40}))?");

    private Integers() {}

    public static BigInteger twoTo(int exponent) {
        return BigInteger.ONE.shiftLeft(exponent);
    }

    /** The largest number of that many bits. */
    public static BigInteger mask(int bits) {
        return twoTo(bits).subtract(BigInteger.ONE);
    }

    public static BigInteger unsigned(long word) {
        BigInteger value = BigInteger.valueOf(word);
        return word < 0 ? value.add(twoTo(64)) : value;
    }

    /** The value of a Java integer or of an integer's text, or null for anything else. */
    public static @Nullable BigInteger read(Object raw) {
        if (raw instanceof BigInteger big) {
            return big;
        }
        if (raw instanceof Long || raw instanceof Integer) {
            return BigInteger.valueOf(((Number) raw).longValue());
        }
        return raw instanceof String || raw instanceof QueryText ? parse(raw.toString()) : null;
    }

    private static @Nullable BigInteger parse(String text) {
        if (DECIMAL.matcher(text).matches()) {
            return new BigInteger(text);
        }
        Matcher hex = HEX.matcher(text);
        if (hex.matches()) {
            return new BigInteger(hex.group(1) + hex.group(2), 16);
        }
        Matcher power = POWER.matcher(text);
        if (!power.matches()) {
            return null;
        }
        BigInteger base = new BigInteger(power.group(2));
        int exponent = Integer.parseInt(power.group(3));
        if ((long) (base.bitLength() - 1) * exponent > MAX_BITS) {
            return null;
        }
        BigInteger value = power.group(1).isEmpty()
                ? base.pow(exponent)
                : base.pow(exponent).negate();
        return power.group(4) == null ? value : value.add(new BigInteger(power.group(4) + power.group(5)));
    }

    /** Decimal, but for large powers of two and their predecessors, which read better as powers. */
    public static String describe(BigInteger value) {
        BigInteger size = value.abs();
        if (size.bitLength() > 20 && size.bitCount() == 1) {
            return (value.signum() < 0 ? "-2^" : "2^") + (size.bitLength() - 1);
        }
        if (size.bitLength() > 20 && size.bitCount() == size.bitLength()) {
            return value.signum() < 0 ? "-2^" + size.bitLength() + "+1" : "2^" + size.bitLength() + "-1";
        }
        return size.bitLength() > 130
                ? "about 2^" + size.add(size.shiftRight(1)).shiftRight(1).bitLength()
                : value.toString();
    }
}
