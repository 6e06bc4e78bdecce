package dev.seedstream.core.generator.counter;

import java.math.BigInteger;
import java.util.Arrays;

/** NumPy's {@code SeedSequence}, which is O'Neill's seed_seq_fe (2015) with a pool of four words. */
final class NumPySeeding {
    private static final int POOL = 4;

    private int multiplier;
    private final int multiplierStep;

    private NumPySeeding(int multiplier, int multiplierStep) {
        this.multiplier = multiplier;
        this.multiplierStep = multiplierStep;
    }

    /** Equals {@code SeedSequence(seed).generate_state(count, uint64)}. */
    static long[] words(BigInteger seed, int count) {
        NumPySeeding absorb = new NumPySeeding(0x43B0D7E5, 0x931E8875);
        int[] pool = new int[POOL];
        Arrays.setAll(pool, i -> absorb.hash(seed.shiftRight(32 * i).intValue()));
        for (int from = 0; from < Math.max(POOL, (seed.bitLength() + 31) / 32); from++) {
            for (int to = 0; to < POOL; to++) {
                if (from != to) {
                    int source = from < POOL
                            ? pool[from]
                            : seed.shiftRight(32 * from).intValue();
                    int mixed = 0xCA01F9DD * pool[to] - 0x4973F715 * absorb.hash(source);
                    pool[to] = mixed ^ (mixed >>> 16);
                }
            }
        }
        NumPySeeding squeeze = new NumPySeeding(0x8B51F9DD, 0x58F38DED);
        long[] words = new long[count];
        for (int half = 0; half < 2 * count; half++) {
            words[half / 2] |= Integer.toUnsignedLong(squeeze.hash(pool[half % POOL])) << (32 * (half % 2));
        }
        return words;
    }

    private int hash(int value) {
        int x = value ^ multiplier;
        multiplier *= multiplierStep;
        x *= multiplier;
        return x ^ (x >>> 16);
    }
}
