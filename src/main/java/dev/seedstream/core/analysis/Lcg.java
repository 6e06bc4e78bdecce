package dev.seedstream.core.analysis;

import java.math.BigInteger;
import java.util.List;

/** The map X' = (a X + c) mod m, for any modulus, with a and c already reduced. */
public record Lcg(BigInteger a, BigInteger c, BigInteger m) {

    /** The state some steps on: a^n x + c (a^n - 1) / (a - 1) (Knuth, 3.2.1, equation 6). */
    public BigInteger jump(BigInteger x, BigInteger steps) {
        if (a.signum() == 0) {
            return steps.signum() == 0 ? x : c;
        }
        if (a.equals(BigInteger.ONE)) {
            return x.add(c.multiply(steps)).mod(m);
        }
        BigInteger less = a.subtract(BigInteger.ONE);
        // Working modulo m (a - 1) keeps the division exact.
        BigInteger power = a.modPow(steps, m.multiply(less));
        return power.multiply(x)
                .add(c.multiply(power.subtract(BigInteger.ONE).divide(less)))
                .mod(m);
    }

    public boolean isMultiplicative() {
        return c.signum() == 0;
    }

    /** As in Knuth, 3.3.4, a multiplicative generator modulo a power of two has the lattice of m / 4. */
    public Lattice lattice() {
        boolean quartered = isMultiplicative() && m.bitCount() == 1 && m.bitLength() > 3;
        return new Lattice(List.of(a), quartered ? m.shiftRight(2) : m);
    }
}
