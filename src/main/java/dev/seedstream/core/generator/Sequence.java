package dev.seedstream.core.generator;

import dev.seedstream.core.analysis.Theory;
import dev.seedstream.core.catalog.Warning;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An algorithm with its parameters and seed: everything that fixes the numbers. Immutable and thread-safe. */
public final class Sequence {
    private final Generator origin;
    private final Output output;
    private final Supplier<Theory> derivation;
    private final List<Warning> warnings;
    private volatile @Nullable Theory theory;

    /** The theory is derived on first use, as it may take some factoring. */
    public Sequence(Generator origin, Output output, Supplier<Theory> derivation, List<Warning> warnings) {
        this.origin = origin;
        this.output = output;
        this.derivation = derivation;
        this.warnings = warnings;
    }

    public Sequence(Generator origin, Output output, Supplier<Theory> derivation) {
        this(origin, output, derivation, List.of());
    }

    /** A generator whose next output is that of the given step, counted from 0. */
    public Generator at(BigInteger step) {
        Generator generator = origin.copy();
        if (step.signum() > 0) {
            generator.skip(step);
        }
        return generator;
    }

    public Output output() {
        return output;
    }

    public int stateBytes() {
        return origin.stateBytes();
    }

    public Theory theory() {
        Theory known = theory;
        if (known == null) {
            known = derivation.get();
            theory = known;
        }
        return known;
    }

    /** Warnings about this choice of parameters and seed. */
    public List<Warning> warnings() {
        return warnings;
    }
}
