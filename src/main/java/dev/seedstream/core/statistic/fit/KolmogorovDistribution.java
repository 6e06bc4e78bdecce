package dev.seedstream.core.statistic.fit;

import dev.seedstream.core.statistic.Tails;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.gamma.LogGamma;

/** The upper tail of the two-sided Kolmogorov-Smirnov D, by the methods that Simard and L'Ecuyer (2011) assign to each region. */
public final class KolmogorovDistribution {
    private static final int LARGEST_EXACT = 1000;
    /** Entries of Durbin's matrix further from its diagonal are under 1 / 24!. */
    private static final int BAND = 24;

    private KolmogorovDistribution() {}

    /** log P(D at least d), for a sample of n. */
    public static double logTail(long n, double d) {
        if (2 * n * d <= 1) {
            return 0;
        }
        if (d >= 0.5 || n * d * d >= (n <= LARGEST_EXACT ? 4 : 2.2)) {
            // Both one-sided statistics can hardly be this large at once.
            return Math.min(0, Math.log(2) + logOneSided(n, d));
        }
        return Math.log1p(-Math.max(0, n <= LARGEST_EXACT ? durbin((int) n, d) : pelzGood(n, d)));
    }

    public static double critical(long n, double alpha) {
        // Massart's bound (1990) lies just above the root.
        double bound = Math.sqrt(Math.log(2 / alpha) / (2 * n));
        return Tails.solve(d -> logTail(n, d), alpha, 0.5 / n, Math.min(1, 1.01 * bound));
    }

    /** Birnbaum and Tingey's sum (1951). For a large n its terms vary so smoothly that every so many stand for the rest. */
    private static double logOneSided(long n, double d) {
        long last = (long) Math.ceil(n * (1 - d)) - 1;
        long stride = last < 20_000 ? 1 : (long) Math.sqrt((double) last) / 8;
        double logFactorial = LogGamma.value(n + 1.0);
        double[] terms = LongStream.rangeClosed(0, last / stride)
                .map(i -> i * stride)
                .filter(j -> j <= last)
                .mapToDouble(j -> {
                    double x = d + (double) j / n;
                    return logFactorial
                            - LogGamma.value(j + 1.0)
                            - LogGamma.value(n - j + 1.0)
                            + (n - j) * Math.log1p(-Math.min(1, x))
                            + (j - 1) * Math.log(x);
                })
                .toArray();
        double largest = DoubleStream.of(terms).max().orElse(Double.NEGATIVE_INFINITY);
        return Double.isFinite(largest)
                ? largest
                        + Math.log(d
                                * stride
                                * DoubleStream.of(terms)
                                        .map(term -> Math.exp(term - largest))
                                        .sum())
                : largest;
    }

    /** P(D under d) = n! / n^n (H^n)[k, k] (Durbin, 1973), with the banded H applied to a vector n times. */
    private static double durbin(int n, double d) {
        int k = (int) (n * d) + 1;
        int size = 2 * k - 1;
        double[][] matrix = durbinMatrix(size, k - n * d);
        double[] vector = new double[size];
        vector[k - 1] = 1;
        int exponent = 0;
        for (int step = 1; step <= n; step++) {
            double[] next = new double[size];
            int rescale = vector[k - 1] == 0 ? 0 : Math.getExponent(vector[k - 1]);
            double factor = Math.scalb((double) step / n, -rescale);
            for (int i = 0; i < size; i++) {
                for (int j = Math.max(0, i - BAND); j <= Math.min(size - 1, i + 1); j++) {
                    next[i] += matrix[i][j] * vector[j];
                }
                next[i] *= factor;
            }
            exponent += rescale;
            vector = next;
        }
        return Math.scalb(vector[k - 1], exponent);
    }

    private static double[][] durbinMatrix(int size, double h) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            double factorial = 1;
            for (int j = i + 1, order = 0; j >= 0; j--, order++) {
                factorial *= Math.max(1, order);
                int edges = (j == 0 ? 1 : 0) + (i == size - 1 ? 1 : 0);
                if (j < size) {
                    matrix[i][j] = (1
                                    - edges * Math.pow(h, order)
                                    + (edges == 2 ? Math.pow(Math.max(0, 2 * h - 1), order) : 0))
                            / factorial;
                }
            }
        }
        return matrix;
    }

    /** Pelz and Good's expansion (1976) of P(D under d) in powers of 1 / sqrt(n). */
    private static double pelzGood(long n, double d) {
        double root = Math.sqrt((double) n);
        double z = d * root;
        double s = z * z;
        double sum = 0;
        for (int k = 1; k <= 12; k++) {
            double a = Math.pow(Math.PI * (k - 0.5), 2);
            double b = Math.pow(Math.PI * k, 2);
            double first = (a - s) / (6 * s * s);
            double second = (s * s * (6 * s + 2) + a * s * (2 * s - 5) + a * a * (1 - 2 * s)) / (72 * s * s * s * z);
            double third = (a * a * a * (5 - 30 * s)
                            + a * a * s * (212 * s - 60)
                            + a * s * s * (135 - 96 * s)
                            - s * s * s * (30 + 90 * s))
                    / (6480 * Math.pow(s, 5));
            sum += Math.exp(-a / (2 * s)) * (1 / z + first / root + second / n + third / (n * root));
            sum += Math.exp(-b / (2 * s)) * (-b / (36 * s * z) / n + b * (3 * s - b) / (216 * s * s * s) / (n * root));
        }
        return Math.sqrt(2 * Math.PI) * sum;
    }
}
