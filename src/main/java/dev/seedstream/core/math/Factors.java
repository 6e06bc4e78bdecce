package dev.seedstream.core.math;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** An integer as its prime factors with their exponents. */
public record Factors(SortedMap<BigInteger, Integer> exponents) {
    public static final Factors ONE = new Factors(Collections.emptySortedMap());

    private static final int TRIAL_LIMIT = 1000;
    /** Many times the 2^16 steps that the smallest factor of a 64-bit number needs on average. */
    private static final int RHO_STEPS = 1 << 20;

    private static final int RHO_BATCH = 128;

    public static boolean isPrime(BigInteger n) {
        return n.isProbablePrime(64);
    }

    /** Factors a number of up to 64 bits, or a larger one whose factors are easy. */
    public static Factors of(BigInteger n) {
        return attempt(n).orElseThrow(() -> new ArithmeticException("Cannot factor " + n));
    }

    /** Empty where a bounded search does not split the number. */
    public static Optional<Factors> attempt(BigInteger n) {
        SortedMap<BigInteger, Integer> found = new TreeMap<>();
        BigInteger rest = n;
        for (int d = 2; d < TRIAL_LIMIT && rest.bitLength() > 1; d++) {
            BigInteger divisor = BigInteger.valueOf(d);
            while (rest.mod(divisor).signum() == 0) {
                found.merge(divisor, 1, Integer::sum);
                rest = rest.divide(divisor);
            }
        }
        return split(rest, found) ? Optional.of(new Factors(found)) : Optional.empty();
    }

    /** Factors base^exponent - 1 by its cyclotomic parts, which are far smaller than the whole. */
    public static Optional<Factors> ofPowerLessOne(BigInteger base, int exponent) {
        Map<Integer, BigInteger> parts = new HashMap<>();
        Optional<Factors> product = Optional.of(ONE);
        for (int d = 1; d <= exponent && product.isPresent(); d++) {
            if (exponent % d == 0) {
                BigInteger part = base.pow(d).subtract(BigInteger.ONE);
                for (Map.Entry<Integer, BigInteger> earlier : parts.entrySet()) {
                    part = d % earlier.getKey() == 0 ? part.divide(earlier.getValue()) : part;
                }
                parts.put(d, part);
                product = attempt(part).map(product.get()::times);
            }
        }
        return product;
    }

    private static boolean split(BigInteger n, Map<BigInteger, Integer> found) {
        if (n.equals(BigInteger.ONE)) {
            return true;
        }
        if (n.bitLength() > 1300) {
            return false;
        }
        if (isPrime(n)) {
            found.merge(n, 1, Integer::sum);
            return true;
        }
        for (int increment = 1; increment < 20; increment++) {
            BigInteger divisor = rho(n, BigInteger.valueOf(increment));
            if (divisor.equals(BigInteger.ONE)) {
                return false;
            }
            if (!divisor.equals(n)) {
                return split(divisor, found) && split(n.divide(divisor), found);
            }
        }
        return false;
    }

    /** Pollard's rho as Brent (1980) improved it. Gives 1 when it runs out of steps, and n when it is unlucky. */
    private static BigInteger rho(BigInteger n, BigInteger increment) {
        int words = (n.bitLength() + 63) / 64;
        int steps = RHO_STEPS / (words * words);
        BigInteger anchor = BigInteger.TWO;
        BigInteger walker = anchor;
        BigInteger product = BigInteger.ONE;
        for (int step = 1; step <= steps; step++) {
            walker = walker.multiply(walker).add(increment).mod(n);
            BigInteger next = product.multiply(walker.subtract(anchor)).mod(n);
            if (next.signum() == 0) {
                // All the factors fell within one batch: the last non-zero product may still hold just one.
                return product.gcd(n).equals(BigInteger.ONE) ? n : product.gcd(n);
            }
            product = next;
            if (step % RHO_BATCH == 0 && !product.gcd(n).equals(BigInteger.ONE)) {
                return product.gcd(n);
            }
            anchor = Integer.bitCount(step) == 1 ? walker : anchor;
        }
        return product.gcd(n);
    }

    public static Factors primePower(BigInteger prime, int exponent) {
        return new Factors(new TreeMap<>(Map.of(prime, exponent)));
    }

    public Factors times(Factors other) {
        SortedMap<BigInteger, Integer> merged = new TreeMap<>(exponents);
        other.exponents.forEach((prime, exponent) -> merged.merge(prime, exponent, Integer::sum));
        return new Factors(merged);
    }

    public Factors lcm(Factors other) {
        SortedMap<BigInteger, Integer> merged = new TreeMap<>(exponents);
        other.exponents.forEach((prime, exponent) -> merged.merge(prime, exponent, Math::max));
        return new Factors(merged);
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.divide(a.gcd(b)).multiply(b);
    }

    public BigInteger value() {
        BigInteger product = BigInteger.ONE;
        for (Map.Entry<BigInteger, Integer> factor : exponents.entrySet()) {
            product = product.multiply(factor.getKey().pow(factor.getValue()));
        }
        return product;
    }

    /** Carmichael's function: the largest multiplicative order modulo this number. */
    public BigInteger carmichael() {
        BigInteger result = BigInteger.ONE;
        for (Map.Entry<BigInteger, Integer> factor : exponents.entrySet()) {
            BigInteger prime = factor.getKey();
            int exponent = factor.getValue();
            BigInteger totient = prime.pow(exponent - 1).multiply(prime.subtract(BigInteger.ONE));
            result = lcm(result, prime.equals(BigInteger.TWO) && exponent > 2 ? totient.shiftRight(1) : totient);
        }
        return result;
    }
}
