package dev.seedstream.core.generator.counter;

import dev.seedstream.core.analysis.Lcg;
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
        BigInteger increment = join(words[2], words[3]).shiftLeft(1).setBit(0).mod(MODULUS);
        Lcg lcg = new Lcg(join(MULTIPLIER_HIGH, MULTIPLIER_LOW), increment, MODULUS);
        BigInteger start = lcg.jump(increment.add(join(words[0], words[1])), BigInteger.ONE);
        State origin = new State(
                lcg, increment.shiftRight(64).longValue(), start.shiftRight(64).longValue(), start.longValue());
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

    private static BigInteger join(long high, long low) {
        return Integers.unsigned(high).shiftLeft(64).or(Integers.unsigned(low));
    }

    private static final class State implements Generator {
        private final Lcg lcg;
        private final long incrementHigh;
        private final long incrementLow;
        private long high;
        private long low;

        State(Lcg lcg, long incrementHigh, long high, long low) {
            this.lcg = lcg;
            this.incrementHigh = incrementHigh;
            this.incrementLow = lcg.c().longValue();
            this.high = high;
            this.low = low;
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

        @Override
        public void skip(BigInteger steps) {
            BigInteger state = lcg.jump(join(high, low), steps.mod(MODULUS));
            high = state.shiftRight(64).longValue();
            low = state.longValue();
        }

        @Override
        public Generator copy() {
            return new State(lcg, incrementHigh, high, low);
        }
    }
}
