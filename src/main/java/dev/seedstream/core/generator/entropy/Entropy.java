package dev.seedstream.core.generator.entropy;

import dev.seedstream.core.analysis.Theory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.security.SecureRandom;
import java.util.function.Consumer;

/** 64-bit words from a source of true randomness. */
public final class Entropy extends Algorithm {
    private final Consumer<byte[]> source;

    /** The source fills an array, or throws {@link SourceUnavailableException}. It must be thread-safe. */
    public Entropy(Consumer<byte[]> source) {
        super(
                Description.of(
                        "entropy",
                        "True random numbers from the system, or from the operator's device. Cannot be replayed.",
                        "Eastlake, Schiller and Crocker, Randomness requirements for security, RFC 4086, 2005"),
                new Traits(Traits.Kind.TRUE, Traits.Advice.RECOMMENDED, "none", 0, null, null));
        this.source = source;
    }

    public static Entropy fromSystem() {
        return new Entropy(new SecureRandom()::nextBytes);
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SeedRule.bits(0);
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        return new Sequence(
                new Words(source), Output.WORDS_64, () -> Theory.aperiodic("True random numbers have no period."));
    }

    private record Words(Consumer<byte[]> source) implements Generator {
        private LongBuffer read(int count) {
            byte[] bytes = new byte[count * Long.BYTES];
            source.accept(bytes);
            return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
        }

        @Override
        public void fillRaw(long[] out, int count) {
            read(count).get(out, 0, count);
        }

        @Override
        public void fillUniform(double[] out, int count) {
            LongBuffer words = read(count);
            for (int i = 0; i < count; i++) {
                out[i] = (words.get(i) >>> 11) * 0x1p-53;
            }
        }

        @Override
        public void skip(BigInteger steps) {
            // Every place in a truly random sequence is as good as any other.
        }

        @Override
        public Generator copy() {
            return this;
        }
    }
}
