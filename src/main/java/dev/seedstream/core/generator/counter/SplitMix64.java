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
import dev.seedstream.core.generator.SplitMix;
import dev.seedstream.core.generator.Traits;
import java.math.BigInteger;

/** SplitMix64 (Steele, Lea and Flood, 2014). State: 64 bits. Period: 2^64. */
public final class SplitMix64 extends Algorithm {
    public SplitMix64() {
        super(
                Description.of(
                        "splitmix64",
                        "Very fast, with a small state. Equals Java's new SplittableRandom(seed).nextDouble().",
                        "Steele, Lea and Flood, Fast splittable pseudorandom number generators, OOPSLA 2014"),
                Traits.compatible("a Java long", Integers.twoTo(44).add(BigInteger.ONE)));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SeedRule.javaLong();
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        return new Sequence(
                new State(seed.value().longValue()), Output.WORDS_64, () -> Theory.known(Integers.twoTo(64)));
    }

    @Override
    public int binaryModulusBits(Arguments parameters) {
        return 64;
    }

    private static final class State implements Generator {
        private long counter;

        State(long counter) {
            this.counter = counter;
        }

        @Override
        public void fillRaw(long[] out, int count) {
            long moving = counter;
            for (int i = 0; i < count; i++) {
                moving += SplitMix.GAMMA;
                out[i] = SplitMix.mix(moving);
            }
            counter = moving;
        }

        @Override
        public void fillUniform(double[] out, int count) {
            long moving = counter;
            for (int i = 0; i < count; i++) {
                moving += SplitMix.GAMMA;
                out[i] = (SplitMix.mix(moving) >>> 11) * 0x1p-53;
            }
            counter = moving;
        }

        @Override
        public void skip(BigInteger steps) {
            counter += steps.longValue() * SplitMix.GAMMA;
        }

        @Override
        public Generator copy() {
            return new State(counter);
        }
    }
}
