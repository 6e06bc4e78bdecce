package dev.seedstream.core.generator;

import java.math.BigInteger;

/** A moving place in a sequence. Not thread-safe: each user takes its own {@link #copy}. */
public interface Generator {
    /** Writes the unsigned outputs of the next {@code count} steps. */
    void fillRaw(long[] out, int count);

    /** Writes the next {@code count} uniforms. */
    void fillUniform(double[] out, int count);

    void skip(BigInteger steps);

    Generator copy();

    /** Roughly how much memory a copy takes. */
    default int stateBytes() {
        return 128;
    }
}
