package dev.seedstream.core.math;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** The shortest linear feedback shift register that gives a sequence of bits (Massey, 1969), a word at a time. */
public final class BerlekampMassey {
    private long[] connection;
    private int length;

    /** Analyses bits 0 to count - 1, as the predicate gives them. It is asked once for each, in order. */
    public BerlekampMassey(int count, IntPredicate bitAt) {
        int words = count / 64 + 2;
        // Stored backwards, so that the bits before any position line up with the connection polynomial.
        long[] reversed = new long[words + 1];
        for (int i = 0; i < count; i++) {
            int at = count - 1 - i;
            reversed[at >>> 6] |= (bitAt.test(i) ? 1L : 0L) << at;
        }
        connection = new long[words];
        long[] previous = new long[words];
        long[] spare = new long[words];
        connection[0] = 1;
        previous[0] = 1;
        int previousLength = 0;
        int lastChange = -1;
        for (int n = 0; n < count; n++) {
            if (predicts(reversed, count - 1 - n)) {
                continue;
            }
            boolean grows = 2 * length <= n;
            if (grows) {
                System.arraycopy(connection, 0, spare, 0, length / 64 + 1);
            }
            addShifted(previous, previousLength / 64 + 1, n - lastChange);
            if (grows) {
                long[] swap = previous;
                previous = spare;
                spare = swap;
                previousLength = length;
                length = n + 1 - length;
                lastChange = n;
            }
        }
    }

    private boolean predicts(long[] reversed, int from) {
        int first = from >>> 6;
        long sum = 0;
        for (int i = 0; i <= length / 64; i++) {
            sum ^= connection[i] & ((reversed[first + i] >>> from) | (reversed[first + i + 1] << 1 << ~from));
        }
        return (Long.bitCount(sum) & 1) == 0;
    }

    private void addShifted(long[] polynomial, int words, int shift) {
        int first = shift >>> 6;
        long carried = 0;
        for (int i = 0; i < words; i++) {
            connection[first + i] ^= (polynomial[i] << shift) | carried;
            carried = polynomial[i] >>> 1 >>> ~shift;
        }
        connection[first + words] ^= carried;
    }

    public int linearComplexity() {
        return length;
    }

    /** The characteristic polynomial of the register. */
    public BitSet polynomial() {
        BitSet polynomial = new BitSet();
        BitSet.valueOf(connection).stream().forEach(i -> polynomial.set(length - i));
        return polynomial;
    }
}
