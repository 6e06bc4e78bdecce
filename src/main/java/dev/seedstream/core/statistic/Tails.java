package dev.seedstream.core.statistic;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Natural logarithms of tail probabilities, which stay right after the probabilities themselves underflow. */
public final class Tails {
    private static final double TINY = 1e-290;

    private Tails() {}

    /** log P(Z above z) for a standard normal. */
    public static double normal(double z) {
        double x = z / Math.sqrt(2);
        return x < 20 ? Math.log(Erfc.value(x) / 2) : Math.log(Erfcx.value(x) / 2) - x * x;
    }

    /** The z with so much probability above it. */
    public static double normalQuantile(double tail) {
        return Math.sqrt(2) * InverseErfc.value(2 * tail);
    }

    /** log Q(a, x), the regularised upper incomplete gamma function. */
    public static double gammaUpper(double a, double x) {
        double q = RegularizedGamma.Q.value(a, x);
        if (q > TINY) {
            return Math.log(q);
        }
        // Legendre's continued fraction, which this far out converges in a few terms.
        double rest = 0;
        for (int k = 40; k >= 1; k--) {
            rest = k * (a - k) / (x - a + 2 * k + 1 + rest);
        }
        return a * Math.log(x) - x - LogGamma.value(a) - Math.log(x - a + 1 + rest);
    }

    /** log P(a, x), the regularised lower incomplete gamma function. */
    public static double gammaLower(double a, double x) {
        double p = RegularizedGamma.P.value(a, x);
        if (p > TINY) {
            return Math.log(p);
        }
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= x / (a + k);
            sum += term;
        }
        return a * Math.log(x) - x - LogGamma.value(a + 1) + Math.log(sum);
    }

    /** log P(X at least k) for a binomial. Where that underflows, its first term is nearly all of it. */
    public static double binomial(int trials, double p, int k) {
        BinomialDistribution distribution = BinomialDistribution.of(trials, p);
        double tail = distribution.survivalProbability(k - 1);
        return tail > TINY ? Math.log(tail) : distribution.logProbability(k);
    }

    /** log(1 - p) from log p, but never under the rounding error of that subtraction. */
    public static double complement(double logP) {
        return Math.log(Math.max(1e-15, -Math.expm1(logP)));
    }

    /** The x from low to high at which a falling log tail reaches a probability. */
    public static double solve(DoubleUnaryOperator logTail, double probability, double low, double high) {
        return new BrentSolver(1e-10, 1e-14, 1e-12)
                .findRoot(x -> Math.max(-1e4, logTail.applyAsDouble(x)) - Math.log(probability), low, high);
    }
}
