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

/** PCG XSL RR 128/64 (O'Neill, 2014), seeded as NumPy seeds it. State: 128 bits and an increment. Period: 2^128. */
public final class Pcg64 extends Algorithm {
    private static final long MULTIPLIER_HIGH = 0x2360ED051FC65DA4L;
    private static final long MULTIPLIER_LOW = 0x4385DF649FCCF645L;
    private static final Word128 MULTIPLIER = new Word128(MULTIPLIER_HIGH, MULTIPLIER_LOW);
    private static final BigInteger MODULUS = Integers.twoTo(128);

    public Pcg64() {
        super(
                Description.of(
                        "pcg64",
                        "The default: fast and sound. Equals NumPy's default_rng(seed).random(); substream i is PCG64(seed).jumped(i).",
                        "O'Neill, PCG: A family of simple fast space-efficient statistically good algorithms, 2014"),
                Traits.recommended(
                        "an integer from 0 to 2^256-1", new BigInteger("9e3779b97f4a7c15f39cc0605cedc835", 16)));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SeedRule.bits(256);
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        long[] words = NumPySeeding.words(seed.value(), 4);
        Word128 increment = new Word128(words[2] << 1 | words[3] >>> 63, words[3] << 1 | 1);
        State origin = new State(
                increment,
                MULTIPLIER
                        .times(increment.plus(new Word128(words[0], words[1])))
                        .plus(increment));
        return new Sequence(origin, Output.WORDS_64, () -> Theory.known(MODULUS));
    }

    @Override
    public int binaryModulusBits(Arguments parameters) {
        return 128;
    }

    @Override
    public boolean substreamsWrap() {
        return true;
    }

    /** A number modulo 2^128. */
    private record Word128(long high, long low) {
        static final Word128 ONE = new Word128(0, 1);

        Word128 plus(Word128 other) {
            long sum = low + other.low;
            return new Word128(high + other.high + Modulus.carry(low, other.low, sum), sum);
        }

        Word128 times(Word128 other) {
            return new Word128(
                    Modulus.multiplyHigh(low, other.low) + low * other.high + high * other.low, low * other.low);
        }
    }

    private static final class State implements Generator {

        private final long incrementHigh;
        private final long incrementLow;
        private long high;
        private long low;

        State(Word128 increment, Word128 state) {
            incrementHigh = increment.high;
            incrementLow = increment.low;
            high = state.high;
            low = state.low;
        }

        /** The high word of the next state. The multiplier's low word is positive, so only the state's sign needs correcting. */
        private long nextHigh(long fromHigh, long fromLow) {
            long product = fromLow * MULTIPLIER_LOW;
            long lowPart = Math.multiplyHigh(fromLow, MULTIPLIER_LOW)
                    + ((fromLow >> 63) & MULTIPLIER_LOW)
                    + fromLow * MULTIPLIER_HIGH
                    + incrementHigh
                    + Modulus.carry(product, incrementLow, product + incrementLow);
            return fromHigh * MULTIPLIER_LOW + lowPart;
        }

        private static long output(long high, long low) {
            return Long.rotateRight(high ^ low, (int) (high >>> 58));
        }

        @Override
        public void fillRaw(long[] out, int count) {
            for (int i = 0; i < count; i++) {
                high = nextHigh(high, low);
                low = low * MULTIPLIER_LOW + incrementLow;
                out[i] = output(high, low);
            }
        }

        @Override
        public void fillUniform(double[] out, int count) {
            // Locals stay in registers, where fields would be stored at each step.
            long movingHigh = high;
            long movingLow = low;
            for (int i = 0; i < count; i++) {
                movingHigh = nextHigh(movingHigh, movingLow);
                movingLow = movingLow * MULTIPLIER_LOW + incrementLow;
                out[i] = (output(movingHigh, movingLow) >>> 11) * 0x1p-53;
            }
            high = movingHigh;
            low = movingLow;
        }

        /** Squares the step's own map for each bit of the distance (Brown, Trans. Am. Nucl. Soc. 71, 1994). */
        @Override
        public void skip(BigInteger steps) {
            BigInteger distance = steps.mod(MODULUS);
            Word128 state = new Word128(high, low);
            Word128 multiplier = MULTIPLIER;
            Word128 increment = new Word128(incrementHigh, incrementLow);
            for (int bit = 0; bit < distance.bitLength(); bit++) {
                state = distance.testBit(bit) ? multiplier.times(state).plus(increment) : state;
                increment = multiplier.plus(Word128.ONE).times(increment);
                multiplier = multiplier.times(multiplier);
            }
            high = state.high;
            low = state.low;
        }

        @Override
        public Generator copy() {
            return new State(new Word128(incrementHigh, incrementLow), new Word128(high, low));
        }
    }
}
