package dev.seedstream.core.generator;

import static java.util.Objects.requireNonNull;

import dev.seedstream.core.analysis.Cycle;
import dev.seedstream.core.analysis.SearchedTheory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.catalog.Warning;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A checked definition of a stream: algorithm, parameters, seed and spacing. Immutable and thread-safe. */
public final class Definition {

    public static final ValueType<BigInteger> SPACING = ValueType.bigInteger(BigInteger.ONE, Integers.twoTo(256));

    private static final long QUICK_SEARCH = 1L << 18;
    private static final int SHORT_PERIOD_BITS = 24;
    private static final int ZERO_RUN = 2048;
    private static final int SEED_ATTEMPTS = 64;

    private final Algorithm algorithm;
    private final Arguments parameters;
    private final Seed seed;
    private final @Nullable BigInteger givenSpacing;
    private final Sequence sequence;

    private Definition(Algorithm algorithm, Arguments parameters, Seed seed, @Nullable BigInteger givenSpacing) {
        this.algorithm = algorithm;
        this.parameters = parameters;
        this.seed = seed;
        this.givenSpacing = givenSpacing;
        sequence = algorithm.sequence(parameters, seed);
    }

    /** A definition to draw from. Without a seed, one comes from system entropy. */
    public static Definition of(
            Algorithm algorithm, Map<String, ?> parameters, @Nullable Object seed, @Nullable BigInteger spacing) {
        Definition definition = resolve(algorithm, parameters, seed, spacing, SecureRandom::new);
        if (definition.givesOnlyZeros()) {
            throw new InvalidInputException(
                    "seed",
                    "With these parameters the seed " + definition.seed.plain()
                            + " gives only zeros. Choose another 'seed'.");
        }
        return definition;
    }

    /** A definition to analyse: a seed that dies is allowed, and a missing one is the same on every call. */
    public static Definition toAnalyse(Algorithm algorithm, Map<String, ?> parameters, @Nullable Object seed) {
        return resolve(algorithm, parameters, seed, null, () -> new Random(1));
    }

    private static Definition resolve(
            Algorithm algorithm,
            Map<String, ?> given,
            @Nullable Object seed,
            @Nullable BigInteger spacing,
            Supplier<Random> seeds) {
        Arguments parameters = algorithm.description().check(given);
        if (algorithm.traits().kind() == Traits.Kind.TRUE && (seed != null || spacing != null)) {
            String field = seed != null ? "seed" : "substreamSpacing";
            throw new InvalidInputException(field, algorithm.id() + " is truly random and takes no '" + field + "'.");
        }
        if (seed != null) {
            return new Definition(
                    algorithm, parameters, algorithm.seedRule(parameters).read(seed), spacing);
        }
        Random source = seeds.get();
        Definition candidate;
        int attempts = 0;
        do {
            candidate = new Definition(algorithm, parameters, algorithm.randomSeed(parameters, source), spacing);
        } while (candidate.givesOnlyZeros() && ++attempts < SEED_ATTEMPTS);
        return candidate;
    }

    /** No generator here has a state so long that it could give this many zeros and then something else. */
    private boolean givesOnlyZeros() {
        if (algorithm.traits().kind() != Traits.Kind.PSEUDO) {
            return false;
        }
        Generator generator = sequence.at(BigInteger.ZERO);
        long[] raw = new long[1];
        for (int i = 0; i < ZERO_RUN && raw[0] == 0; i++) {
            generator.fillRaw(raw, 1);
        }
        return raw[0] == 0;
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    public Arguments parameters() {
        return parameters;
    }

    /** The seed as a plain value; null for a truly random source. */
    public @Nullable Object plainSeed() {
        return isReplayable() ? seed.plain() : null;
    }

    public @Nullable BigInteger givenSpacing() {
        return givenSpacing;
    }

    public @Nullable BigInteger spacing() {
        return givenSpacing != null ? givenSpacing : algorithm.traits().spacing();
    }

    public Sequence sequence() {
        return sequence;
    }

    public Output output() {
        return sequence.output();
    }

    public boolean isReplayable() {
        return algorithm.traits().kind() != Traits.Kind.TRUE;
    }

    /** Refuses a use that needs the same numbers again, such as "a pure read". */
    public void requireReplayable(String use) {
        if (!isReplayable()) {
            throw new InvalidInputException(algorithm.id() + " is not replayable, so " + use
                    + " is not possible. Draw from the stream, and keep the values.");
        }
    }

    /** Whether the other has the same algorithm, parameters and spacing. */
    public boolean sameButForSeed(Definition other) {
        return algorithm.id().equals(other.algorithm.id())
                && parameters.equals(other.parameters)
                && Objects.equals(spacing(), other.spacing());
    }

    /** A generator at a position of a substream. */
    public Generator open(long substream, long position) {
        checkSubstream(substream);
        checkStart(substream, position);
        return sequence.at(step(substream, position));
    }

    /** Refuses a substream that this definition does not have. */
    public void checkSubstream(long substream) {
        if (substream == 0) {
            return;
        }
        if (spacing() == null) {
            throw new InvalidInputException(
                    "substream", algorithm.id() + " has no substream spacing, so 'substream' must be 0.");
        }
        BigInteger start = step(substream, 0);
        Cycle cycle = algorithm.substreamsWrap() ? null : cycleWithin(start);
        if (cycle != null && start.compareTo(cycle.freshSteps()) >= 0) {
            throw new InvalidInputException(
                    "substream",
                    "'substream' " + substream + " would start at step " + Integers.describe(start)
                            + ", past the period of " + Integers.describe(cycle.period()) + ". The last substream is "
                            + cycle.freshSteps().subtract(BigInteger.ONE).divide(step(1, 0))
                            + "; a smaller substreamSpacing gives more.");
        }
    }

    /** Refuses a start that would take too long to reach. */
    public void checkStart(long substream, long position) {
        BigInteger furthest = algorithm.furthestStart();
        if (furthest != null && step(substream, position).compareTo(furthest) > 0) {
            throw new InvalidInputException(
                    "position",
                    algorithm.id() + " cannot start past step " + Integers.describe(furthest) + " = " + furthest
                            + ", and this 'position' is step " + step(substream, position) + ".");
        }
    }

    private BigInteger step(long substream, long position) {
        BigInteger offset = BigInteger.valueOf(position);
        return substream == 0
                ? offset
                : requireNonNull(spacing())
                        .multiply(BigInteger.valueOf(substream))
                        .add(offset);
    }

    private @Nullable Cycle cycleWithin(BigInteger steps) {
        return sequence.theory()
                .cycle(3
                        * steps.min(BigInteger.valueOf(SearchedTheory.MAX_BUDGET))
                                .longValue())
                .orElse(null);
    }

    /** Why this is a poor choice, if it is. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(sequence.warnings());
        String weakness = algorithm.traits().weakness();
        if (weakness != null) {
            warnings.add(new Warning("weak-generator", weakness + " For real work, use pcg64."));
        }
        sequence.theory()
                .cycle(QUICK_SEARCH)
                .filter(this::isShort)
                .ifPresent(cycle -> warnings.add(new Warning(
                        "short-period",
                        "With this seed the values repeat every " + cycle.period()
                                + " steps. The analysis says why.")));
        int bits = algorithm.binaryModulusBits(parameters);
        if (givenSpacing != null && bits > 0 && givenSpacing.getLowestSetBit() >= Math.max(6, bits / 4)) {
            warnings.add(
                    new Warning(
                            "correlated-substreams",
                            "The modulus is 2^" + bits + " and the spacing is a multiple of 2^"
                                    + givenSpacing.getLowestSetBit()
                                    + ", so the substreams are linearly dependent. Use an odd spacing far from any power of two."));
        }
        return warnings;
    }

    private boolean isShort(Cycle cycle) {
        int bits = cycle.period().bitLength();
        return bits <= SHORT_PERIOD_BITS
                || (bits <= 2 * SHORT_PERIOD_BITS
                        && !cycle.period().equals(sequence.theory().maxPeriod().orElse(cycle.period())));
    }

    /** Warnings about reading from one position up to another. */
    public List<Warning> warningsFor(long substream, long position, long nextPosition) {
        List<Warning> warnings =
                new ArrayList<>(algorithm.warningsFor(parameters, step(substream, position), nextPosition - position));
        BigInteger end = step(algorithm.substreamsWrap() ? 0 : substream, nextPosition);
        Cycle cycle = cycleWithin(end);
        if (cycle != null && end.compareTo(cycle.freshSteps()) > 0) {
            warnings.add(new Warning(
                    "period-exceeded",
                    "This runs past the period of " + Integers.describe(cycle.period()) + " steps, so values repeat."));
        }
        BigInteger spacing = spacing();
        if (spacing != null
                && (substream > 0 || givenSpacing != null)
                && BigInteger.valueOf(nextPosition).compareTo(spacing) > 0) {
            warnings.add(new Warning(
                    "substream-overlap",
                    "Substreams are " + spacing + " steps long, so this runs into substream " + (substream + 1) + "."));
        }
        return warnings;
    }
}
