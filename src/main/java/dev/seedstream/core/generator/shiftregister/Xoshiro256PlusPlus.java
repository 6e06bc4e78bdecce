package dev.seedstream.core.generator.shiftregister;

import dev.seedstream.core.analysis.Theory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;

/** xoshiro256++ 1.0 (Blackman and Vigna, 2021). State: 256 bits. Period: 2^256 - 1. */
public final class Xoshiro256PlusPlus extends Algorithm {
    private static final SeedRule SEEDS =
            SeedRule.words(Collections.nCopies(4, SeedRule.Span.below(0, Integers.twoTo(64))));

    public Xoshiro256PlusPlus() {
        super(
                Description.of(
                        "xoshiro256pp",
                        "The fastest sound generator here. Equals xoshiro256++ 1.0; substream i is i calls of jump().",
                        "Blackman and Vigna, Scrambled linear pseudorandom number generators, ACM TOMS 47(4), 2021"),
                Traits.recommended(
                        "64 bits, expanded by SplitMix64; or 4 words of 64 bits, not all zero", Integers.twoTo(128)));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SEEDS;
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        long[] words = SEEDS.expand(seed);
        if (Arrays.stream(words).allMatch(word -> word == 0)) {
            throw new InvalidInputException(
                    "seed", "A 'seed' of four zeros gives only zeros. At least one word must not be 0.");
        }
        return new Sequence(new State(words), Output.WORDS_64, () -> Theory.known(Integers.mask(256)));
    }

    private static final class State implements Generator {
        private static final LinearJump JUMP = new LinearJump(new long[] {1, 2, 3, 4}, State::next);

        private final long[] words;

        State(long[] words) {
            this.words = words;
        }

        private static long next(long[] s) {
            long result = Long.rotateLeft(s[0] + s[3], 23) + s[0];
            long even = s[2] ^ s[0];
            long odd = s[3] ^ s[1];
            s[2] = even ^ (s[1] << 17);
            s[1] ^= even;
            s[0] ^= odd;
            s[3] = Long.rotateLeft(odd, 45);
            return result;
        }

        @Override
        public void fillRaw(long[] out, int count) {
            long[] local = {words[0], words[1], words[2], words[3]};
            for (int i = 0; i < count; i++) {
                out[i] = next(local);
            }
            store(local);
        }

        @Override
        public void fillUniform(double[] out, int count) {
            // The JIT keeps an array that never leaves the method in registers.
            long[] local = {words[0], words[1], words[2], words[3]};
            for (int i = 0; i < count; i++) {
                out[i] = (next(local) >>> 11) * 0x1p-53;
            }
            store(local);
        }

        private void store(long[] local) {
            words[0] = local[0];
            words[1] = local[1];
            words[2] = local[2];
            words[3] = local[3];
        }

        @Override
        public void skip(BigInteger steps) {
            JUMP.skip(words, steps);
        }

        @Override
        public Generator copy() {
            return new State(words.clone());
        }
    }
}
