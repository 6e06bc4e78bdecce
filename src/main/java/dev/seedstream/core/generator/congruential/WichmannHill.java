package dev.seedstream.core.generator.congruential;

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

/** Algorithm AS 183 (Wichmann and Hill, 1982). State: three 15-bit words. Period: about 7 x 10^12. */
public final class WichmannHill extends Algorithm {
    private static final Components COMPONENTS =
            new Components(Components.numbers(171, 172, 170), Components.numbers(30269, 30307, 30323));
    private static final Output OUTPUT = Output.WORDS_32.withUniforms(30269.0 * 30307 * 30323, 1, true);

    public WichmannHill() {
        super(
                Description.of(
                        "wichmann-hill",
                        "AS 183, as documented for Excel 2003, and R's \"Wichmann-Hill\".",
                        "Wichmann and Hill, Algorithm AS 183, Applied Statistics 31(2), 1982"),
                Traits.teaching(
                        "3 words, from 1 to 30268, 30306 and 30322; or one integer",
                        42,
                        Integers.twoTo(28),
                        "It equals one LCG with a 45-bit modulus, and fails SmallCrush."));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return COMPONENTS.seedRule();
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        long[] words = COMPONENTS.seedRule().expand(seed);
        return new Sequence(new State(words.clone()), OUTPUT, () -> COMPONENTS.theory(words));
    }

    private static final class State implements Generator {
        private final long[] words;

        State(long[] words) {
            this.words = words;
        }

        private double next() {
            COMPONENTS.step(words);
            double sum = words[0] / 30269.0 + words[1] / 30307.0 + words[2] / 30323.0;
            return sum - (int) sum;
        }

        @Override
        public void fillRaw(long[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = (long) (next() * 0x1p32);
            }
        }

        @Override
        public void fillUniform(double[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = next();
            }
        }

        @Override
        public void skip(BigInteger steps) {
            COMPONENTS.skip(words, steps);
        }

        @Override
        public Generator copy() {
            return new State(words.clone());
        }
    }
}
