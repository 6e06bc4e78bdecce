package dev.seedstream.core.generator.shiftregister;

import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.math.BerlekampMassey;
import dev.seedstream.core.math.Gf2Modulus;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The MT19937 recurrence (Matsumoto and Nishimura, 1998). State: 19937 bits. Period: 2^19937 - 1. */
final class TwisterState implements Generator {
    static final int WORDS = 624;

    private static final int MIDDLE = 397;
    private static final int DEGREE = 19937;
    /** Below this distance, twisting block after block is quicker than a jump. */
    private static final int STEPPING_BITS = 22;
    /** R replaces a uniform of 0 by half of 1 / (2^32 - 1). */
    private static final double R_ZERO = 0.5 * 2.328306437080797e-10;

    /** 624 successive terms of the recurrence, and the same terms tempered. */
    private final int[] terms;

    private final int[] tempered = new int[WORDS];
    private final boolean paired;
    private int index;

    private TwisterState(int[] terms, int index, boolean paired) {
        this.terms = terms;
        this.index = index;
        this.paired = paired;
        temper();
    }

    /** With {@code paired}, a uniform takes two words; otherwise one, as in R. */
    static TwisterState seeded(int[] seedWords, boolean paired) {
        int[] terms = seedWords.clone();
        twist(terms);
        return new TwisterState(terms, 0, paired);
    }

    private static int feedback(int oldest, int second) {
        return (((oldest & 0x80000000) | (second & 0x7FFFFFFF)) >>> 1) ^ (-(second & 1) & 0x9908B0DF);
    }

    private static void twist(int[] x) {
        for (int i = 0; i < WORDS - MIDDLE; i++) {
            x[i] = x[i + MIDDLE] ^ feedback(x[i], x[i + 1]);
        }
        for (int i = WORDS - MIDDLE; i < WORDS - 1; i++) {
            x[i] = x[i + MIDDLE - WORDS] ^ feedback(x[i], x[i + 1]);
        }
        x[WORDS - 1] = x[MIDDLE - 1] ^ feedback(x[WORDS - 1], x[0]);
    }

    /** A loop of its own, which the JIT vectorises. */
    private void temper() {
        for (int i = 0; i < WORDS; i++) {
            int y = terms[i];
            y ^= y >>> 11;
            y ^= (y << 7) & 0x9D2C5680;
            y ^= (y << 15) & 0xEFC60000;
            tempered[i] = y ^ (y >>> 18);
        }
    }

    /** How many words can be read at once, at least 1. */
    private int available() {
        if (index == WORDS) {
            twist(terms);
            temper();
            index = 0;
        }
        return WORDS - index;
    }

    private int next() {
        available();
        return tempered[index++];
    }

    @Override
    public void fillRaw(long[] out, int count) {
        for (int done = 0; done < count; ) {
            int run = Math.min(available(), count - done);
            for (int i = 0; i < run; i++) {
                out[done + i] = Integer.toUnsignedLong(tempered[index + i]);
            }
            index += run;
            done += run;
        }
    }

    @Override
    public void fillUniform(double[] out, int count) {
        for (int done = 0; done < count; ) {
            done += paired ? fillPaired(out, done, count - done) : fillSingle(out, done, count - done);
        }
    }

    private int fillPaired(double[] out, int from, int wanted) {
        int run = Math.min(available() / 2, wanted);
        if (run == 0) {
            out[from] = join(next(), next());
            return 1;
        }
        for (int i = 0; i < run; i++) {
            out[from + i] = join(tempered[index + 2 * i], tempered[index + 2 * i + 1]);
        }
        index += 2 * run;
        return run;
    }

    private static double join(int first, int second) {
        return (((long) (first >>> 5) << 26) | (second >>> 6)) * 0x1p-53;
    }

    private int fillSingle(double[] out, int from, int wanted) {
        int run = Math.min(available(), wanted);
        for (int i = 0; i < run; i++) {
            int word = tempered[index + i];
            out[from + i] = word == 0 ? R_ZERO : Integer.toUnsignedLong(word) * 0x1p-32;
        }
        index += run;
        return run;
    }

    @Override
    public void skip(BigInteger steps) {
        BigInteger distance = steps.add(BigInteger.valueOf(index));
        if (distance.bitLength() <= STEPPING_BITS) {
            for (index = distance.intValue(); index >= WORDS; index -= WORDS) {
                twist(terms);
            }
        } else {
            jump(distance);
            index = 0;
        }
        temper();
    }

    /** Each term far ahead is a sum of the next 19937, weighted by z^distance modulo the characteristic polynomial. */
    private void jump(BigInteger distance) {
        int[] ahead = extend(terms, DEGREE + WORDS);
        BitSet weights = Characteristic.POLYNOMIAL.powerOfZ(distance);
        int[] window = new int[WORDS];
        Arrays.fill(terms, 0);
        for (int i = weights.nextSetBit(0); i >= 0; i = weights.nextSetBit(i + 1)) {
            System.arraycopy(ahead, i, window, 0, WORDS);
            add(terms, window);
        }
    }

    private static void add(int[] sum, int[] window) {
        for (int j = 0; j < WORDS; j++) {
            sum[j] ^= window[j];
        }
    }

    private static int[] extend(int[] start, int length) {
        int[] x = Arrays.copyOf(start, length);
        for (int i = 0; i + WORDS < length; i++) {
            x[i + WORDS] = x[i + MIDDLE] ^ feedback(x[i], x[i + 1]);
        }
        return x;
    }

    @Override
    public Generator copy() {
        return new TwisterState(terms.clone(), index, paired);
    }

    @Override
    public int stateBytes() {
        return 2 * WORDS * Integer.BYTES;
    }

    /** Derived from the recurrence on the first long jump. */
    private static final class Characteristic {
        static final Gf2Modulus POLYNOMIAL = derive();

        private static Gf2Modulus derive() {
            int[] x = extend(IntStream.rangeClosed(1, WORDS).toArray(), 2 * DEGREE + WORDS);
            return new Gf2Modulus(new BerlekampMassey(2 * DEGREE, i -> x[WORDS + i] < 0).polynomial());
        }
    }
}
