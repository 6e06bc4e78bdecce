package dev.seedstream.core.generator.nonlinear;

import dev.seedstream.core.analysis.Cycle;
import dev.seedstream.core.analysis.SearchedTheory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Moduli;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import dev.seedstream.core.math.Factors;
import dev.seedstream.core.math.Modulus;
import java.math.BigInteger;
import java.util.Optional;

/** X' = (a / X + c) mod m, with 1 / 0 = 0 (Eichenauer and Lehn, 1986). */
public final class Inversive extends Algorithm {
    private static final Parameter<BigInteger> A =
            Parameter.required("a", Moduli.RESIDUE, "The multiplier; no multiple of m.");
    private static final Parameter<BigInteger> C = Parameter.required("c", Moduli.RESIDUE, "The increment.");
    private static final Parameter<BigInteger> M = Parameter.required("m", Moduli.TYPE, "The modulus, a prime.");

    public Inversive() {
        super(
                Description.of(
                                "inversive",
                                "X' = (a / X + c) mod m, which has no lattice.",
                                "Eichenauer and Lehn, A non-linear congruential pseudo random number generator, Stat. Hefte 27, 1986",
                                A,
                                C,
                                M)
                        .withExample(9102, 2110599482, "2^31-1"),
                Traits.teaching("X0, below m", 42, null, "It is slow, and its period is at most m."));
    }

    @Override
    public BigInteger furthestStart() {
        return SteppedState.FURTHEST_START;
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        BigInteger m = parameters.get(M);
        if (!Factors.isPrime(m)) {
            throw new InvalidInputException(
                    "m", "'m' must be prime; " + m + " is not. The next prime is " + m.nextProbablePrime() + ".");
        }
        if (parameters.get(A).mod(m).signum() == 0) {
            throw new InvalidInputException("a", "'a' must not be a multiple of 'm'.");
        }
        return SeedRule.integer(SeedRule.Span.below(0, m));
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        BigInteger m = parameters.get(M);
        Output output = Output.modulo(m);
        State origin = new State(
                output,
                parameters.get(A).mod(m).longValue(),
                parameters.get(C).mod(m).longValue(),
                seed.value().longValue(),
                1);
        return new Sequence(
                origin, output, () -> new SearchedTheory(origin::cycle, m), Moduli.reductions(parameters, A, C));
    }

    /** X is kept as a fraction, so that a step needs no inverse and a block needs only one (Montgomery, 1987). */
    private static final class State implements Generator {
        private final Output output;
        private final Modulus modulus;
        private final long a;
        private final long c;
        private long numerator;
        private long denominator;

        State(Output output, long a, long c, long numerator, long denominator) {
            this.output = output;
            modulus = output.range();
            this.a = a;
            this.c = c;
            this.numerator = numerator;
            this.denominator = denominator;
        }

        private long times(long x, long y) {
            return modulus.multiplyAdd(x, y, 0);
        }

        private void step() {
            long next = numerator == 0 ? c : modulus.multiplyAdd(a, denominator, times(c, numerator));
            denominator = numerator == 0 ? 1 : numerator;
            numerator = next;
        }

        /** The map is a permutation, so the seed itself comes back. */
        Optional<Cycle> cycle(long budget) {
            State walker = copy();
            for (long steps = 1; steps <= budget; steps++) {
                walker.step();
                if (walker.numerator == times(numerator, walker.denominator)) {
                    return Optional.of(Cycle.pure(BigInteger.valueOf(steps)));
                }
            }
            return Optional.empty();
        }

        @Override
        public void fillRaw(long[] out, int count) {
            long[] denominators = new long[count];
            long product = 1;
            for (int i = 0; i < count; i++) {
                step();
                out[i] = times(numerator, product);
                denominators[i] = denominator;
                product = times(product, denominator);
            }
            long inverse = modulus.power(product, modulus.value().longValue() - 2);
            for (int i = count - 1; i >= 0; i--) {
                out[i] = times(out[i], inverse);
                inverse = times(inverse, denominators[i]);
            }
        }

        @Override
        public void fillUniform(double[] out, int count) {
            long[] raw = new long[count];
            fillRaw(raw, count);
            for (int i = 0; i < count; i++) {
                out[i] = output.uniform(raw[i]);
            }
        }

        @Override
        public void skip(BigInteger steps) {
            for (long left = steps.longValueExact(); left > 0; left--) {
                step();
            }
        }

        @Override
        public State copy() {
            return new State(output, a, c, numerator, denominator);
        }
    }
}
