package dev.seedstream.core.generator.congruential;

import dev.seedstream.core.analysis.Lattice;
import dev.seedstream.core.analysis.RecurrenceTheory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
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
import dev.seedstream.core.math.LinearRecurrence;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/** X(n) = (a1 X(n-1) + ... + ak X(n-k)) mod m, and its simplest case, the Fibonacci generator. */
public final class MultipleRecursive extends Algorithm {
    private static final Parameter<List<BigInteger>> COEFFICIENTS = Parameter.required(
            "coefficients",
            ValueType.bigInteger(Integers.mask(64).negate(), Integers.mask(64)).list(1, 64),
            "a1 to ak. They may be negative.");
    private static final Parameter<BigInteger> M = Moduli.PARAMETER;

    private MultipleRecursive(Description description, String weakness) {
        super(
                description,
                Traits.teaching(
                        "k words below m, oldest first, not all zero; or one integer",
                        42,
                        Traits.CLASSIC_SPACING,
                        weakness));
    }

    public static MultipleRecursive general() {
        return new MultipleRecursive(
                Description.of(
                                "mrg",
                                "Any multiple recursive generator.",
                                "L'Ecuyer, Blouin and Couture, A search for good multiple recursive random number generators, ACM TOMACS 3(2), 1993",
                                COEFFICIENTS,
                                M)
                        .withExample(List.of(107374182, 0, 0, 0, 104480), "2^31-1"),
                "It is only as good as its coefficients: check the period and the spectral test.");
    }

    public static MultipleRecursive fibonacci() {
        return new MultipleRecursive(
                Description.of("fibonacci", "X(n) = (X(n-1) + X(n-2)) mod m.", "Knuth, TAOCP vol. 2, 3.2.2", M)
                        .withExample("2^32"),
                "A value never lies between the two before it, as a third of all values should.");
    }

    private static List<BigInteger> coefficients(Arguments parameters) {
        return parameters.getOr(COEFFICIENTS, List.of(BigInteger.ONE, BigInteger.ONE));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SeedRule.words(
                Collections.nCopies(coefficients(parameters).size(), SeedRule.Span.below(0, parameters.get(M))));
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        BigInteger m = parameters.get(M);
        List<BigInteger> coefficients = coefficients(parameters);
        LinearRecurrence recurrence = new LinearRecurrence(coefficients, m);
        long[] window = seedRule(parameters).expand(seed);
        Output output = Output.modulo(m);
        List<Warning> warnings = coefficients.stream()
                .flatMap(a -> Moduli.reduction("A coefficient", a, m).stream())
                .toList();
        return new Sequence(
                new State(output, recurrence, window.clone()),
                output,
                () -> new RecurrenceTheory(m, window.length, window, recurrence::jump, new Lattice(coefficients, m)),
                warnings);
    }

    @Override
    public int binaryModulusBits(Arguments parameters) {
        return Moduli.binaryBits(parameters.get(M));
    }

    private static final class State extends ScalarGenerator {
        private final LinearRecurrence recurrence;
        private long[] window;

        State(Output output, LinearRecurrence recurrence, long[] window) {
            super(output);
            this.recurrence = recurrence;
            this.window = window;
        }

        @Override
        protected long next() {
            return recurrence.step(window);
        }

        @Override
        public void skip(BigInteger steps) {
            window = recurrence.jump(window, steps);
        }

        @Override
        public Generator copy() {
            return new State(output, recurrence, window.clone());
        }
    }
}
