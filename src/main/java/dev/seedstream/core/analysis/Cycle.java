package dev.seedstream.core.analysis;

import dev.seedstream.core.math.Factors;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The cycle that a seed falls into, and the steps that it takes to get there. */
public record Cycle(BigInteger period, BigInteger tail) {

    public static Cycle pure(BigInteger period) {
        return new Cycle(period, BigInteger.ZERO);
    }

    /** How many steps give new states. The seed is not an output, so a tail of 1 adds nothing. */
    public BigInteger freshSteps() {
        return period.add(tail.subtract(BigInteger.ONE).max(BigInteger.ZERO));
    }

    /**
     * The exact cycle, by dividing primes out of a known multiple of the period.
     *
     * @param jump gives a new state, some steps after another
     * @param longestTail a bound on the tail
     * @return empty if the number was no multiple of the period after all
     */
    public static Optional<Cycle> fromMultiple(
            long[] seed, BiFunction<long[], BigInteger, long[]> jump, Factors multiple, int longestTail) {
        long[] settled = jump.apply(seed, BigInteger.valueOf(longestTail));
        Predicate<BigInteger> returns = steps -> Arrays.equals(jump.apply(settled, steps), settled);
        BigInteger period = multiple.value();
        if (!returns.test(period)) {
            return Optional.empty();
        }
        for (BigInteger prime : multiple.exponents().keySet()) {
            while (period.mod(prime).signum() == 0 && returns.test(period.divide(prime))) {
                period = period.divide(prime);
            }
        }
        long[] behind = seed;
        long[] ahead = jump.apply(seed, period);
        int tail = 0;
        while (!Arrays.equals(behind, ahead)) {
            behind = jump.apply(behind, BigInteger.ONE);
            ahead = jump.apply(ahead, BigInteger.ONE);
            tail++;
        }
        return Optional.of(new Cycle(period, BigInteger.valueOf(tail)));
    }

    /**
     * Brent's cycle detection (1980), which finds any cycle whose period and tail are each under a third of the budget.
     *
     * @param step moves a state on in place
     */
    public static Optional<Cycle> search(long[] seed, Consumer<long[]> step, long budget) {
        long[] anchor = seed.clone();
        long[] walker = seed.clone();
        long anchoredAt = 0;
        for (long steps = 1; steps <= budget; steps++) {
            step.accept(walker);
            if (Arrays.equals(walker, anchor)) {
                return Optional.of(withTail(seed, step, steps - anchoredAt));
            }
            if (Long.bitCount(steps) == 1) {
                anchor = walker.clone();
                anchoredAt = steps;
            }
        }
        return Optional.empty();
    }

    private static Cycle withTail(long[] seed, Consumer<long[]> step, long period) {
        long[] behind = seed.clone();
        long[] ahead = seed.clone();
        for (long i = 0; i < period; i++) {
            step.accept(ahead);
        }
        long tail = 0;
        while (!Arrays.equals(behind, ahead)) {
            step.accept(behind);
            step.accept(ahead);
            tail++;
        }
        return new Cycle(BigInteger.valueOf(period), BigInteger.valueOf(tail));
    }
}
