package dev.seedstream.stream.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.LongStream;

/** Writes decimal digits straight into bytes, eight at a time. */
final class Digits {
    /** 10^0 to 10^19, the last as an unsigned number. */
    static final long[] POWERS =
            LongStream.iterate(1, power -> 10 * power).limit(20).toArray();

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EIGHT_DIGITS = 100_000_000;
    private static final long ZEROS = 0x3030303030303030L;

    private Digits() {}

    /** How many digits a number that is not negative has; 1233 / 4096 is just under log10(2). */
    static int count(long value) {
        int guess = ((Long.SIZE - Long.numberOfLeadingZeros(value | 1)) * 1233) >>> 12;
        return guess + (int) ((POWERS[guess] - 1 - (value | 1)) >>> 63);
    }

    /** Writes an unsigned number and returns where it ends. Up to seven bytes after that are overwritten. */
    static int unsigned(long value, byte[] out, int at) {
        if (value >= 0 && value < EIGHT_DIGITS) {
            int digits = count(value);
            EIGHT_BYTES.set(out, at, spread(value) >>> (Byte.SIZE * (8 - digits)));
            return at + digits;
        }
        long high = (value >>> 1) / (EIGHT_DIGITS / 2);
        int end = unsigned(high, out, at);
        EIGHT_BYTES.set(out, end, spread(value - high * EIGHT_DIGITS));
        return end + 8;
    }

    /** Writes a number of exactly 17 digits, and returns how many are left without the zeros at its end. */
    static int seventeen(long value, byte[] out, int at) {
        long high = value / EIGHT_DIGITS;
        long first = high / EIGHT_DIGITS;
        long middle = spread(high - first * EIGHT_DIGITS);
        long last = spread(value - high * EIGHT_DIGITS);
        out[at] = (byte) ('0' + first);
        EIGHT_BYTES.set(out, at + 1, middle);
        EIGHT_BYTES.set(out, at + 9, last);
        int zeros = Long.numberOfLeadingZeros(last ^ ZEROS) >>> 3;
        return zeros < 8 ? 17 - zeros : 9 - (Long.numberOfLeadingZeros(middle ^ ZEROS) >>> 3);
    }

    /** Eight ASCII digits, first in the lowest byte: halves, quarters and eighths are split off in all lanes at once. */
    private static long spread(long value) {
        long upper = (value * 109_951_163) >>> 40;
        long fours = upper | ((value - upper * 10_000) << 32);
        long hundreds = ((fours * 5243) >>> 19) & 0x0000007F0000007FL;
        long twos = hundreds | ((fours - hundreds * 100) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
        return tens | ((twos - tens * 10) << 8) | ZEROS;
    }
}
