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
            z[0] = first((int) z[0]);
            z[1] = second((int) z[1]);
            z[2] = third((int) z[2]);
            z[3] = fourth((int) z[3]);
            return (z[0] ^ z[1] ^ z[2] ^ z[3]) & 0xFFFFFFFFL;
        }

        private static int first(int z) {
            return step(z, 31, 6, 18);
        }

        private static int second(int z) {
            return step(z, 29, 2, 2);
        }

        private static int third(int z) {
            return step(z, 28, 13, 7);
        }

        private static int fourth(int z) {
            return step(z, 25, 3, 13);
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
            int a = (int) words[0];
            int b = (int) words[1];
            int c = (int) words[2];
            int d = (int) words[3];
            for (int i = 0; i < count; i++) {
                a = first(a);
                b = second(b);
                c = third(c);
                d = fourth(d);
                out[i] = Integer.toUnsignedLong(a ^ b ^ c ^ d) * 0x1p-32;
            }
            System.arraycopy(new long[] {a, b, c, d}, 0, words, 0, words.length);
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
