package dev.seedstream.core.generator.shiftregister;

import dev.seedstream.core.analysis.Theory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import java.math.BigInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The Mersenne Twister under the three seedings in common use. */
public final class MersenneTwister extends Algorithm {
    private static final int WORDS = TwisterState.WORDS;

    private final SeedRule seeds;
    private final Function<BigInteger, int[]> seeding;
    private final Output output;

    private MersenneTwister(
            String id,
            String summary,
            String seed,
            SeedRule seeds,
            Function<BigInteger, int[]> seeding,
            Output output) {
        super(
                Description.of(
                        id,
                        summary + " Fails tests of linearity.",
                        "Matsumoto and Nishimura, Mersenne Twister, ACM TOMACS 8(1), 1998"),
                Traits.compatible(seed, Integers.twoTo(128)));
        this.seeds = seeds;
        this.seeding = seeding;
        this.output = output;
    }

    public static MersenneTwister reference() {
        return new MersenneTwister(
                "mt19937",
                "The Mersenne Twister. raw equals C++'s std::mt19937(seed); uniforms equal NumPy's RandomState(seed).random_sample().",
                "an integer from 0 to 2^32-1",
                SeedRule.bits(32),
                seed -> fromWord(seed.intValue()),
                Output.PAIRED_WORDS_32);
    }

    public static MersenneTwister python() {
        return new MersenneTwister(
                "mt19937-python",
                "The Mersenne Twister as Python seeds it. Equals random.Random(seed).random().",
                "an integer from 0 to 2^4096-1",
                SeedRule.bits(4096),
                MersenneTwister::fromKey,
                Output.PAIRED_WORDS_32);
    }

    public static MersenneTwister r() {
        return new MersenneTwister(
                "mt19937-r",
                "The Mersenne Twister as R seeds it. Equals set.seed(seed); runif(n).",
                "an R integer, from -2^31+1 to 2^31-1",
                SeedRule.integer(new SeedRule.Span(Integers.mask(31).negate(), Integers.mask(31))),
                MersenneTwister::fromRSeed,
                Output.WORDS_32);
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return seeds;
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        return new Sequence(
                TwisterState.seeded(seeding.apply(seed.value()), output.stepsPerUniform() == 2),
                output,
                () -> Theory.known(Integers.mask(19937)));
    }

    /** The authors' seeding of 2002 from one word. */
    private static int[] fromWord(int seed) {
        int[] x = new int[WORDS];
        x[0] = seed;
        for (int i = 1; i < WORDS; i++) {
            x[i] = 1812433253 * fold(x[i - 1]) + i;
        }
        return x;
    }

    /** Their seeding from an array, here the seed's 32-bit words, lowest first. */
    private static int[] fromKey(BigInteger seed) {
        int keyWords = Math.max(1, (seed.bitLength() + 31) / 32);
        int[] x = fromWord(19650218);
        for (int round = 0; round < 2 * WORDS - 1; round++) {
            // Word 0 is passed over, so word 1 follows the last.
            int i = 1 + round % (WORDS - 1);
            int before = fold(x[i == 1 && round > 0 ? WORDS - 1 : i - 1]);
            int k = round % keyWords;
            x[i] = round < WORDS
                    ? (x[i] ^ (before * 1664525)) + seed.shiftRight(32 * k).intValue() + k
                    : (x[i] ^ (before * 1566083941)) - i;
        }
        x[0] = 0x80000000;
        return x;
    }

    /** R fills the state from the LCG 69069 x + 1, after passing over 51 of its values. */
    private static int[] fromRSeed(BigInteger seed) {
        return IntStream.iterate(seed.intValue(), x -> 69069 * x + 1)
                .skip(52)
                .limit(WORDS)
                .toArray();
    }

    private static int fold(int word) {
        return word ^ (word >>> 30);
    }
}
