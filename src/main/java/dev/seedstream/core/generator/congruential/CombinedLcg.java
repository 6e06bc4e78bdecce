package dev.seedstream.core.generator.congruential;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Moduli;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.ScalarGenerator;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import dev.seedstream.core.math.Modulus;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** X = (x1 - x2 + x3 ...) mod (m1 - 1), over multiplicative generators (L'Ecuyer, 1988). */
public final class CombinedLcg extends Algorithm {
    private static final String REFERENCE =
            "L'Ecuyer, Efficient and portable combined random number generators, CACM 31(6), 1988";
    private static final String WEAKNESS =
            "It is close to one LCG with a larger modulus, whose lattice strong tests detect.";
    private static final Parameter<List<BigInteger>> MULTIPLIERS =
            Parameter.required("multipliers", Moduli.RESIDUE.list(2, 8), "One multiplier for each component.");
    private static final Parameter<List<BigInteger>> MODULI = Parameter.required(
            "moduli",
            ValueType.bigInteger(BigInteger.valueOf(3), Integers.twoTo(64)).list(2, 8),
            "One modulus for each component.");

    private final @Nullable Components preset;

    private CombinedLcg(Description description, BigInteger spacing, @Nullable Components preset) {
        super(
                description,
                Traits.teaching(
                        "a word for each component, from 1 to its modulus less 1; or one integer",
                        42,
                        spacing,
                        WEAKNESS));
        this.preset = preset;
    }

    public static CombinedLcg general() {
        return new CombinedLcg(
                Description.of(
                                "combined-lcg",
                                "Multiplicative generators combined by alternating sums.",
                                REFERENCE,
                                MULTIPLIERS,
                                MODULI)
                        .withExample(List.of(157, 146, 142), List.of(32363, 31727, 31657)),
                Traits.CLASSIC_SPACING,
                null);
    }

    public static CombinedLcg lecuyer88() {
        return new CombinedLcg(
                Description.of(
                        "lecuyer88",
                        "L'Ecuyer's combination of 40014 X mod 2147483563 and 40692 X mod 2147483399.",
                        REFERENCE),
                Integers.twoTo(41),
                new Components(Components.numbers(40014, 40692), Components.numbers(2147483563, 2147483399)));
    }

    private Components components(Arguments parameters) {
        if (preset != null) {
            return preset;
        }
        if (parameters.get(MULTIPLIERS).size() != parameters.get(MODULI).size()) {
            throw new InvalidInputException("moduli", "'multipliers' and 'moduli' must be lists of the same length.");
        }
        return new Components(parameters.get(MULTIPLIERS), parameters.get(MODULI));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return components(parameters).seedRule();
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        Components components = components(parameters);
        long[] words = components.seedRule().expand(seed);
        Modulus sums = new Modulus(components.firstModulus().subtract(BigInteger.ONE));
        Output output = Output.modulo(components.firstModulus()).limitedTo(BigInteger.ZERO, sums.value());
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; preset == null && i < words.length; i++) {
            warnings.addAll(Moduli.reduction(
                    "multipliers[" + i + "]",
                    parameters.get(MULTIPLIERS).get(i),
                    parameters.get(MODULI).get(i)));
        }
        return new Sequence(
                new State(output, components, sums, words.clone()), output, () -> components.theory(words), warnings);
    }

    private static final class State extends ScalarGenerator {
        private final Components components;
        private final Modulus sums;
        private final long[] words;

        State(Output output, Components components, Modulus sums, long[] words) {
            super(output);
            this.components = components;
            this.sums = sums;
            this.words = words;
        }

        @Override
        protected long next() {
            components.step(words);
            long sum = 0;
            for (int i = 0; i < words.length; i++) {
                sum = i % 2 == 0 ? sums.add(sum, words[i]) : sums.subtract(sum, sums.reduce(words[i]));
            }
            return sum;
        }

        @Override
        public void fillUniform(double[] out, int count) {
            for (int i = 0; i < count; i++) {
                long x = next();
                out[i] = output.uniform(x == 0 ? sums.value().longValue() : x);
            }
        }

        @Override
        public void skip(BigInteger steps) {
            components.skip(words, steps);
        }

        @Override
        public Generator copy() {
            return new State(output, components, sums, words.clone());
        }
    }
}
