package dev.seedstream.core.generator;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Entry;
import dev.seedstream.core.catalog.Warning;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A catalogue entry that turns parameters and a seed into a {@link Sequence}. */
public abstract class Algorithm implements Entry {
    private final Description description;
    private final Traits traits;

    protected Algorithm(Description description, Traits traits) {
        this.description = description;
        this.traits = traits;
    }

    @Override
    public final Description description() {
        return description;
    }

    public final Traits traits() {
        return traits;
    }

    /** The seeds allowed with these parameters. Refuses parameters that do not fit together. */
    public abstract SeedRule seedRule(Arguments parameters);

    public abstract Sequence sequence(Arguments parameters, Seed seed);

    /** A seed for a caller who gave none. */
    public Seed randomSeed(Arguments parameters, Random source) {
        return seedRule(parameters).random(source);
    }

    /** The number of bits in a modulus that is a power of two, or 0. Such a modulus makes some spacings dangerous. */
    public int binaryModulusBits(Arguments parameters) {
        return 0;
    }

    /** The furthest step that a read may start at, or null where any step is reached in logarithmic time. */
    public @Nullable BigInteger furthestStart() {
        return null;
    }

    /** Whether substreams may start past the period. */
    public boolean substreamsWrap() {
        return false;
    }

    /** Warnings about drawing this range of steps. */
    public List<Warning> warningsFor(Arguments parameters, BigInteger firstStep, long steps) {
        return List.of();
    }
}
