package dev.seedstream.core.math;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** X(n) = (a1 X(n-1) + ... + ak X(n-k)) mod m, with jumps of any length in logarithmic time. */
public final class LinearRecurrence {
    private final Modulus modulus;
    private final long[] coefficients;

    /** The coefficients come a1 first, and may be negative. */
    public LinearRecurrence(List<BigInteger> coefficients, BigInteger modulus) {
        this.modulus = new Modulus(modulus);
        this.coefficients =
                coefficients.stream().mapToLong(a -> a.mod(modulus).longValue()).toArray();
    }

    /** The term that follows a window of k terms, oldest first. */
    public long next(long[] window) {
        long sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            sum = modulus.multiplyAdd(coefficients[i], window[window.length - 1 - i], sum);
        }
        return sum;
    }

    /** Moves a window on by one term, and returns that term. */
    public long step(long[] window) {
        long next = next(window);
        System.arraycopy(window, 1, window, 0, window.length - 1);
        window[window.length - 1] = next;
        return next;
    }

    /** The window that many steps on: z^steps modulo the characteristic polynomial weights the next k windows (Knuth, 3.2.2). */
    public long[] jump(long[] window, BigInteger steps) {
        int order = coefficients.length;
        long[] weights = new long[order];
        weights[0] = 1;
        for (int bit = steps.bitLength() - 1; bit >= 0; bit--) {
            weights = square(weights, steps.testBit(bit) ? 1 : 0);
        }
        long[] moving = window.clone();
        long[] result = new long[order];
        for (long weight : weights) {
            for (int j = 0; j < order; j++) {
                result[j] = modulus.multiplyAdd(weight, moving[j], result[j]);
            }
            step(moving);
        }
        return result;
    }

    /** p(z)^2 z^shift, reduced. */
    private long[] square(long[] p, int shift) {
        int order = p.length;
        long[] product = new long[2 * order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                product[i + j + shift] = modulus.multiplyAdd(p[i], p[j], product[i + j + shift]);
            }
        }
        for (int top = product.length - 1; top >= order; top--) {
            for (int i = 0; i < order; i++) {
                product[top - 1 - i] = modulus.multiplyAdd(product[top], coefficients[i], product[top - 1 - i]);
            }
        }
        return Arrays.copyOf(product, order);
    }
}
