package dev.seedstream.core.analysis;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.math.Factors;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Period and full-period conditions of a linear congruential generator (Hull and Dobell, 1962; Knuth, 3.2.1.2). */
public final class LcgTheory implements Theory {
    private final Lcg lcg;
    private final BigInteger seed;
    private final Factors modulus;
    private final Cycle cycle;

    /** The modulus is at most 2^64. */
    public LcgTheory(Lcg lcg, BigInteger seed) {
        this.lcg = lcg;
        this.seed = seed;
        modulus = Factors.of(lcg.m());
        cycle = cycleOf(lcg, seed);
    }

    private Cycle cycleOf(Lcg map, BigInteger start) {
        // Modulo p^e the period divides p^e (p - 1), and the tail is at most e.
        Factors multiple = modulus;
        for (BigInteger prime : modulus.exponents().keySet()) {
            multiple = multiple.lcm(Factors.of(prime.subtract(BigInteger.ONE)));
        }
        BiFunction<long[], BigInteger, long[]> jump = (state, steps) ->
                new long[] {map.jump(Integers.unsigned(state[0]), steps).longValue()};
        return Cycle.fromMultiple(new long[] {start.longValue()}, jump, multiple, Long.SIZE)
                .orElseThrow();
    }

    public Lcg lcg() {
        return lcg;
    }

    @Override
    public Optional<Cycle> cycle(long budget) {
        return Optional.of(cycle);
    }

    @Override
    public Optional<BigInteger> maxPeriod() {
        return Optional.of(lcg.isMultiplicative() ? modulus.carmichael() : lcg.m());
    }

    @Override
    public Optional<Lattice> lattice() {
        return Optional.of(lcg.lattice());
    }

    @Override
    public List<Condition> conditions() {
        if (!lcg.isMultiplicative()) {
            return List.of(coprime("increment-coprime", "c", lcg.c()), primeFactors(), multipleOfFour());
        }
        if (Factors.isPrime(lcg.m())) {
            return List.of(largestOrder("primitive-root", "a primitive root"));
        }
        if (lcg.m().bitCount() == 1) {
            boolean odd = seed.testBit(0);
            return List.of(
                    multiplierModEight(),
                    new Condition(
                            "odd-seed",
                            odd,
                            "The seed " + seed
                                    + (odd ? " is odd." : " is even, and each factor of 2 in it halves the period.")));
        }
        return List.of(
                largestOrder("primitive-element", "a primitive element"), coprime("seed-coprime", "the seed", seed));
    }

    private Condition coprime(String id, String name, BigInteger value) {
        BigInteger divisor = value.gcd(lcg.m());
        boolean holds = divisor.equals(BigInteger.ONE);
        return new Condition(
                id,
                holds,
                "The greatest common divisor of " + name + " = " + value + " and m = " + lcg.m() + " is " + divisor
                        + (holds ? "." : "; it must be 1."));
    }

    private Condition primeFactors() {
        BigInteger less = lcg.a().subtract(BigInteger.ONE);
        Set<BigInteger> primes = modulus.exponents().keySet();
        List<BigInteger> missing =
                primes.stream().filter(prime -> less.mod(prime).signum() != 0).toList();
        String start = "Every prime factor of m (" + join(primes) + ") must divide a - 1 = " + less;
        return new Condition(
                "prime-factors",
                missing.isEmpty(),
                start + (missing.isEmpty() ? ", and each does." : ", but it is no multiple of " + join(missing) + "."));
    }

    private Condition multipleOfFour() {
        if (lcg.m().getLowestSetBit() < 2) {
            return new Condition(
                    "multiple-of-four",
                    true,
                    "m = " + lcg.m() + " is no multiple of 4, so nothing more is asked of a.");
        }
        boolean holds = (lcg.a().intValue() & 3) == 1;
        return new Condition(
                "multiple-of-four",
                holds,
                "m = " + lcg.m() + " is a multiple of 4, so a - 1 = " + lcg.a().subtract(BigInteger.ONE)
                        + " must be one too, " + (holds ? "and it is." : "but it is not."));
    }

    private Condition multiplierModEight() {
        int rest = lcg.a().intValue() & 7;
        boolean tiny = lcg.m().bitLength() <= 4;
        boolean holds = rest == 3 || rest == 5 || (tiny && rest == 7);
        return new Condition(
                "multiplier-mod-8",
                holds,
                "a = " + lcg.a() + " leaves " + rest + " when divided by 8; the longest period needs 3 or 5"
                        + (tiny ? " (or 7, for m = 8)." : "."));
    }

    private Condition largestOrder(String id, String name) {
        if (!lcg.a().gcd(lcg.m()).equals(BigInteger.ONE)) {
            return new Condition(
                    id,
                    false,
                    "a = " + lcg.a() + " shares a factor with m = " + lcg.m() + ", so it is not " + name + ".");
        }
        BigInteger order = cycleOf(lcg, BigInteger.ONE).period();
        boolean holds = order.equals(modulus.carmichael());
        return new Condition(
                id,
                holds,
                "The least k with " + lcg.a() + "^k = 1 modulo " + lcg.m() + " is " + order + ", of a possible "
                        + modulus.carmichael() + ", so a is " + (holds ? "" : "not ") + name + ".");
    }

    private static String join(Collection<BigInteger> numbers) {
        return numbers.stream().map(BigInteger::toString).collect(Collectors.joining(", "));
    }
}
