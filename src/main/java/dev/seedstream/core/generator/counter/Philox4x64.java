package dev.seedstream.core.generator.counter;

import dev.seedstream.core.analysis.Theory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import dev.seedstream.core.math.Modulus;
import java.math.BigInteger;

/** Philox4x64-10 (Salmon and others, 2011). State: a 128-bit key and a 256-bit counter. Period: 2^258. */
public final class Philox4x64 extends Algorithm {
    private static final long MULTIPLIER_0 = 0xD2E7470EE14C6C93L;
    private static final long MULTIPLIER_1 = 0xCA5A826395121157L;
    private static final long KEY_STEP_0 = 0x9E3779B97F4A7C15L;
    private static final long KEY_STEP_1 = 0xBB67AE8584CAA73BL;
    private static final int ROUNDS = 10;
    private static final int WORDS = 4;

    public Philox4x64() {
        super(
                Description.of(
                        "philox4x64",
                        "Counter-based, and common on GPUs. Equals NumPy's Generator(Philox(key=seed)).random(); substream i is .jumped(i).",
                        "Salmon, Moraes, Dror and Shaw, Parallel random numbers: as easy as 1, 2, 3, SC 2011"),
                Traits.recommended("a key from 0 to 2^128-1", Integers.twoTo(130)));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SeedRule.bits(128);
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        // NumPy adds 1 to the counter before each block.
        State origin = new State(
                seed.value().longValue(), seed.value().shiftRight(64).longValue(), new long[] {1, 0, 0, 0}, 0);
        return new Sequence(origin, Output.WORDS_64, () -> Theory.known(Integers.twoTo(258)));
    }

    private static final class State implements Generator {
        private final long key0;
        private final long key1;
        private final long[] counter;
        private final long[] block = new long[WORDS];
        /** How many words of the counter's block have been given out. */
        private int used;

        State(long key0, long key1, long[] counter, int used) {
            this.key0 = key0;
            this.key1 = key1;
            this.counter = counter;
            this.used = used;
        }

        private void encrypt() {
            long x0 = counter[0];
            long x1 = counter[1];
            long x2 = counter[2];
            long x3 = counter[3];
            long k0 = key0;
            long k1 = key1;
            for (int round = 0; round < ROUNDS; round++) {
                long y0 = Modulus.multiplyHigh(MULTIPLIER_1, x2) ^ x1 ^ k0;
                long y2 = Modulus.multiplyHigh(MULTIPLIER_0, x0) ^ x3 ^ k1;
                x1 = MULTIPLIER_1 * x2;
                x3 = MULTIPLIER_0 * x0;
                x0 = y0;
                x2 = y2;
                k0 += KEY_STEP_0;
                k1 += KEY_STEP_1;
            }
            block[0] = x0;
            block[1] = x1;
            block[2] = x2;
            block[3] = x3;
        }

        /** Moves past one word of the block, and tells whether more of the block is left. */
        private boolean advance() {
            if (++used < WORDS) {
                return true;
            }
            used = 0;
            increment();
            return false;
        }

        private void increment() {
            if (++counter[0] == 0 && ++counter[1] == 0 && ++counter[2] == 0) {
                counter[3]++;
            }
        }

        @Override
        public void fillRaw(long[] out, int count) {
            for (int i = 0; i < count; ) {
                encrypt();
                do {
                    out[i++] = block[used];
                } while (advance() && i < count);
            }
        }

        @Override
        public void fillUniform(double[] out, int count) {
            for (int i = 0; i < count; ) {
                encrypt();
                if (used == 0 && i + WORDS <= count) {
                    for (int word = 0; word < WORDS; word++) {
                        out[i + word] = (block[word] >>> 11) * 0x1p-53;
                    }
                    i += WORDS;
                    increment();
                } else {
                    do {
                        out[i++] = (block[used] >>> 11) * 0x1p-53;
                    } while (advance() && i < count);
                }
            }
        }

        @Override
        public void skip(BigInteger steps) {
            BigInteger step = steps.add(BigInteger.valueOf(used));
            for (int i = 0; i < WORDS; i++) {
                step = step.add(Integers.unsigned(counter[i]).shiftLeft(64 * i + 2));
            }
            used = step.intValue() & (WORDS - 1);
            for (int i = 0; i < WORDS; i++) {
                counter[i] = step.shiftRight(64 * i + 2).longValue();
            }
        }

        @Override
        public Generator copy() {
            return new State(key0, key1, counter.clone(), used);
        }
    }
}
