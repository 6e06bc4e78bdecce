package dev.seedstream.core.analysis;

import dev.seedstream.core.math.Factors;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The period of a linear recurrence of order k. Modulo a prime p it divides the least common multiple of p - 1 to
 * p^k - 1, times a power of p (Lidl and Niederreiter, Finite Fields, chapter 8).
 */
public final class RecurrenceTheory implements Theory {
    /** Past this many bits of state, a polynomial that is not irreducible has too many numbers to factor. */
    private static final int LARGEST_GENERAL_STATE = 256;

    private final BigInteger modulus;
    private final int order;
    private final @Nullable Lattice lattice;
    private final Optional<Cycle> cycle;

    public RecurrenceTheory(
            BigInteger modulus,
            int order,
            long[] seed,
            BiFunction<long[], BigInteger, long[]> jump,
            @Nullable Lattice lattice) {
        this.modulus = modulus;
        this.order = order;
        this.lattice = lattice;
        int longestTail = order * modulus.bitLength();
        Optional<Cycle> irreducible = Factors.isPrime(modulus)
                ? Factors.ofPowerLessOne(modulus, order)
                        .flatMap(multiple -> Cycle.fromMultiple(seed, jump, multiple, longestTail))
                : Optional.empty();
        cycle = irreducible.or(() -> generalMultiple(modulus, order)
                .flatMap(multiple -> Cycle.fromMultiple(seed, jump, multiple, longestTail)));
    }

    private static Optional<Factors> generalMultiple(BigInteger modulus, int order) {
        if (order * modulus.bitLength() > LARGEST_GENERAL_STATE) {
            return Optional.empty();
        }
        Optional<Factors> multiple = Optional.of(Factors.ONE);
        for (Map.Entry<BigInteger, Integer> factor :
                Factors.of(modulus).exponents().entrySet()) {
            BigInteger prime = factor.getKey();
            int repeats = factor.getValue() - 1;
            for (BigInteger power = BigInteger.ONE;
                    power.compareTo(BigInteger.valueOf(order)) < 0;
                    power = power.multiply(prime)) {
                repeats++;
            }
            Factors primePart = Factors.primePower(prime, repeats);
            for (int degree = 1; degree <= order && multiple.isPresent(); degree++) {
                multiple =
                        Factors.ofPowerLessOne(prime, degree).map(multiple.get().lcm(primePart)::lcm);
            }
        }
        return multiple;
    }

    @Override
    public Optional<Cycle> cycle(long budget) {
        return cycle;
    }

    @Override
    public String whyUnknown() {
        return "The period depends on the prime factors of numbers such as " + modulus + "^" + order
                + " - 1, which a bounded search did not find.";
    }

    /** Modulo p^e the longest period is p^(e-1) (p^k - 1) (Knuth, 3.2.2, exercise 11). For other moduli it is left open. */
    @Override
    public Optional<BigInteger> maxPeriod() {
        Set<BigInteger> primes = Factors.of(modulus).exponents().keySet();
        BigInteger prime = primes.iterator().next();
        return primes.size() == 1
                ? Optional.of(prime.pow(order).subtract(BigInteger.ONE).multiply(modulus.divide(prime)))
                : Optional.empty();
    }

    @Override
    public List<Condition> conditions() {
        if (cycle.isEmpty() || !Factors.isPrime(modulus)) {
            return List.of();
        }
        boolean holds = cycle.get().period().equals(maxPeriod().orElseThrow());
        return List.of(
                new Condition(
                        "all-states-visited",
                        holds,
                        "The steps " + (holds ? "visit" : "do not visit") + " all " + modulus + "^" + order
                                + " - 1 non-zero states. That takes a primitive characteristic polynomial and, where a step reads several terms, a number of terms coprime to the period."));
    }

    @Override
    public Optional<Lattice> lattice() {
        return Optional.ofNullable(lattice);
    }
}
