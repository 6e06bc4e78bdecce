package dev.seedstream.core.generator.shiftregister;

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
import java.math.BigInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Four combined Tausworthe generators (L'Ecuyer, 1999). State: 113 bits. Period: about 2^113. */
public final class Lfsr113 extends Algorithm {
    /** Each word needs a bit set above the low ones that its register ignores. */
    private static final SeedRule SEEDS = SeedRule.words(LongStream.of(2, 8, 16, 128)
            .mapToObj(min -> SeedRule.Span.below(min, Integers.twoTo(32)))
            .toList());

    private static final BigInteger PERIOD =
            IntStream.of(31, 29, 28, 25).mapToObj(Integers::mask).reduce(BigInteger.ONE, BigInteger::multiply);

    public Lfsr113() {
        super(
                Description.of(
                        "lfsr113",
                        "L'Ecuyer's combined Tausworthe generator, as in SSJ and GSL. Fails tests of linearity.",
                        "L'Ecuyer, Tables of maximally equidistributed combined LFSR generators, Math. Comp. 68, 1999"),
                Traits.compatible("4 words of 32 bits, at least 2, 8, 16 and 128; or one integer", Integers.twoTo(55)));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SEEDS;
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        return new Sequence(new State(SEEDS.expand(seed)), Output.WORDS_32, () -> Theory.known(PERIOD));
    }

    private static final class State implements Generator {
        private static final LinearJump JUMP =
                new LinearJump(new long[] {987654321, 987654321, 987654321, 987654321}, State::next);

        private final long[] words;

        State(long[] words) {
            this.words = words;
        }

        private static long next(long[] z) {
            int a = step((int) z[0], 31, 6, 18);
            int b = step((int) z[1], 29, 2, 2);
            int c = step((int) z[2], 28, 13, 7);
            int d = step((int) z[3], 25, 3, 13);
            z[0] = a;
            z[1] = b;
            z[2] = c;
            z[3] = d;
            return Integer.toUnsignedLong(a ^ b ^ c ^ d);
        }

        /** s steps of the register with polynomial z^k + z^q + 1. */
        private static int step(int z, int k, int q, int s) {
            return ((z & (-1 << (32 - k))) << s) ^ (((z << q) ^ z) >>> (k - s));
        }

        @Override
        public void fillRaw(long[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = next(words);
            }
        }

        @Override
        public void fillUniform(double[] out, int count) {
            long[] state = words;
            for (int i = 0; i < count; i++) {
                out[i] = next(state) * 0x1p-32;
            }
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
