package dev.seedstream.core.generator.congruential;

import dev.seedstream.core.analysis.Cycle;
import dev.seedstream.core.analysis.Lattice;
import dev.seedstream.core.analysis.Lcg;
import dev.seedstream.core.analysis.Theory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Moduli;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.ScalarGenerator;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import dev.seedstream.core.math.Factors;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Marsaglia's multiply-with-carry. The number carry x base + x follows the LCG with multiplier a modulo a x base - 1
 * (Couture and L'Ecuyer, 1997), which gives the jumps and the theory.
 */
public final class MultiplyWithCarry extends Algorithm {
    private static final Parameter<BigInteger> A =
            Parameter.required("a", ValueType.bigInteger(BigInteger.TWO, Integers.mask(64)), "The multiplier.");
    private static final Parameter<BigInteger> BASE =
            Parameter.withDefault("base", Moduli.TYPE, Integers.twoTo(32), "The base.");

    public MultiplyWithCarry() {
        super(
                Description.of(
                                "mwc",
                                "Multiply-with-carry: t = a x + carry; x = t mod base; carry = t div base.",
                                "Couture and L'Ecuyer, Distribution properties of multiply-with-carry random number generators, Math. Comp. 66, 1997",
                                A,
                                BASE)
                        .withExample(4294957665L),
                Traits.teaching(
                        "[x, carry], with x below the base and carry below a; or one integer",
                        42,
                        Traits.CLASSIC_SPACING,
                        "It is an LCG in disguise, with a lattice that is coarse from three dimensions up."));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        return SeedRule.words(
                List.of(SeedRule.Span.below(0, parameters.get(BASE)), SeedRule.Span.below(0, parameters.get(A))));
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        BigInteger a = parameters.get(A);
        Output output = Output.modulo(parameters.get(BASE));
        Lcg lcg = new Lcg(a, BigInteger.ZERO, a.multiply(parameters.get(BASE)).subtract(BigInteger.ONE));
        long[] words = seedRule(parameters).expand(seed);
        State origin = new State(output, lcg, words[0], words[1]);
        return new Sequence(origin, output, () -> new CarryTheory(lcg, origin.combined()));
    }

    private static final class CarryTheory implements Theory {
        private final Lcg lcg;
        private final Optional<BigInteger> maxPeriod;
        private final Optional<Cycle> cycle;

        CarryTheory(Lcg lcg, BigInteger start) {
            this.lcg = lcg;
            maxPeriod = Factors.attempt(lcg.m()).map(Factors::carmichael);
            BiFunction<long[], BigInteger, long[]> jump = (state, steps) ->
                    halves(lcg.jump(Integers.unsigned(state[0]).shiftLeft(64).or(Integers.unsigned(state[1])), steps));
            cycle = maxPeriod
                    .flatMap(Factors::attempt)
                    .flatMap(multiple -> Cycle.fromMultiple(halves(start.mod(lcg.m())), jump, multiple, 0));
        }

        private static long[] halves(BigInteger z) {
            return new long[] {z.shiftRight(64).longValue(), z.longValue()};
        }

        @Override
        public Optional<Cycle> cycle(long budget) {
            return cycle;
        }

        @Override
        public String whyUnknown() {
            return "The period is the order of a modulo " + lcg.m()
                    + ", and a bounded search did not find the prime factors that this needs.";
        }

        @Override
        public Optional<BigInteger> maxPeriod() {
            return maxPeriod;
        }

        @Override
        public Optional<Lattice> lattice() {
            return Optional.of(lcg.lattice());
        }
    }

    private static final class State extends ScalarGenerator {
        private final Lcg lcg;
        private final long a;
        private final long base;
        private long x;
        private long carry;

        State(Output output, Lcg lcg, long x, long carry) {
            super(output);
            this.lcg = lcg;
            a = lcg.a().longValue();
            base = output.range().value().longValue();
            this.x = x;
            this.carry = carry;
        }

        BigInteger combined() {
            return Integers.unsigned(carry).multiply(output.range().value()).add(Integers.unsigned(x));
        }

        @Override
        protected long next() {
            long quotient = output.range().multiplyAddQuotient(a, x, carry);
            x = a * x + carry - quotient * base;
            carry = quotient;
            return x;
        }

        @Override
        public void skip(BigInteger steps) {
            // The largest state is a fixed point, which the LCG would take for 0.
            if (!combined().equals(lcg.m())) {
                BigInteger[] split = lcg.jump(combined(), steps)
                        .divideAndRemainder(output.range().value());
                carry = split[0].longValue();
                x = split[1].longValue();
            }
        }

        @Override
        public Generator copy() {
            return new State(output, lcg, x, carry);
        }
    }
}
