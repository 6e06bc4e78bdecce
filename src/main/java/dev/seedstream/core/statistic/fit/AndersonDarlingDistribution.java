package dev.seedstream.core.statistic.fit;

import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Tails;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** The upper tail of Anderson and Darling's A^2 for a sample of n (Marsaglia and Marsaglia, 2004). */
public final class AndersonDarlingDistribution {
    /** The paper's fits have a small absolute error, so past this point the tail follows its asymptotic form. */
    private static final double FAR = 5;

    private AndersonDarlingDistribution() {}

    /** A^2, from the logarithms of both tails of each sorted value. */
    static Statistic statistic(String name, int n, IntToDoubleFunction logBelow, IntToDoubleFunction logAbove) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            // Each term carries its share of the formula's -n, which keeps the running sum small.
            sum -= 1
                    + ((2.0 * i + 1) * logBelow.applyAsDouble(i) + (2.0 * (n - i) - 1) * logAbove.applyAsDouble(i)) / n;
        }
        return new Statistic(
                name,
                sum,
                logTail(n, sum),
                logLowerTail(sum),
                Statistic.Kind.UPPER,
                null,
                alpha -> critical(n, alpha),
                Map.of());
    }

    public static double logTail(long n, double x) {
        if (x > FAR) {
            return logTail(n, FAR) + logFarTail(x) - logFarTail(FAR);
        }
        double limit = x <= 0 ? 0 : limitCdf(x);
        return Math.log1p(-Math.max(0, limit + correction(n, limit)));
    }

    /** A bound on the lower tail: the limit law, whose lower tail is the heavier one. */
    public static double logLowerTail(double x) {
        return x >= 2 ? Math.log(limitCdf(Math.min(x, FAR))) : logSmallCdf(Math.max(x, 1e-3));
    }

    public static double critical(long n, double alpha) {
        return Tails.solve(x -> logTail(n, x), alpha, 0, 800);
    }

    /** A^2 is a sum of chi-squares with weights 1 / (j (j + 1)). The first rules the tail, and the rest shift it by 11/18. */
    private static double logFarTail(double x) {
        return Tails.normal(Math.sqrt(2 * x)) - Math.log1p(-11 / (18 * x)) / 2;
    }

    private static double limitCdf(double x) {
        return Math.exp(
                x < 2
                        ? logSmallCdf(x)
                        : -Math.exp(polynomial(x, 1.0776, -2.30695, 0.43424, -0.082433, 0.008056, -0.0003146)));
    }

    private static double logSmallCdf(double x) {
        return -1.2337141 / x
                + Math.log(
                        polynomial(x, 2.00012, 0.247105, -0.0649821, 0.0347962, -0.011672, 0.00168691) / Math.sqrt(x));
    }

    private static double correction(long n, double cdf) {
        if (cdf > 0.8) {
            return polynomial(cdf, -130.2137, 745.2337, -1705.091, 1950.646, -1116.360, 255.7844) / n;
        }
        double knot = 0.01265 + 0.1757 / n;
        if (cdf < knot) {
            double t = cdf / knot;
            return Math.sqrt(t) * (1 - t) * (49 * t - 102) * polynomial(1.0 / n, 0, 0.00006, 0.00078, 0.0037);
        }
        return polynomial((cdf - knot) / (0.8 - knot), -0.00022633, 6.54034, -14.6538, 14.458, -8.259, 1.91864)
                * polynomial(1.0 / n, 0, 0.04213, 0.01365);
    }

    private static double polynomial(double x, double... coefficients) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }
}
