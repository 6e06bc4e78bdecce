package dev.seedstream.core.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;

/** The exact shortest non-zero vector of an integer lattice: LLL reduction, then enumeration (Fincke and Pohst, 1985). */
public final class ShortestVector {
    /** Rounding in the search bound is covered by this slack; every candidate is then measured exactly. */
    private static final double SLACK = 1 + 1e-9;

    private final int size;
    private final BigInteger[][] basis;
    /** Gram determinants, and the Gram-Schmidt coefficients scaled by them to integers (Cohen, 1993, 2.6.7). */
    private final BigInteger[] gram;

    private final BigInteger[][] scaled;
    private final double[][] mu;
    private final double[] heights;
    private BigInteger[] best;

    private ShortestVector(BigInteger[][] rows) {
        size = rows.length;
        basis = Arrays.stream(rows).map(BigInteger[]::clone).toArray(BigInteger[][]::new);
        gram = new BigInteger[size + 1];
        scaled = new BigInteger[size][size];
        mu = new double[size][size];
        heights = new double[size];
        best = basis[0];
    }

    /** Of several shortest vectors, the one with the least sum of magnitudes. The rows must be independent. */
    public static BigInteger[] of(BigInteger[][] rows) {
        ShortestVector search = new ShortestVector(rows);
        search.orthogonalise();
        search.reduce();
        search.prepareSearch();
        search.enumerate(search.size - 1, new long[search.size], 0);
        return search.best;
    }

    public static BigInteger dot(BigInteger[] a, BigInteger[] b) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < a.length; i++) {
            sum = sum.add(a[i].multiply(b[i]));
        }
        return sum;
    }

    public static BigInteger sumOfMagnitudes(BigInteger[] vector) {
        return Arrays.stream(vector).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
    }

    public static double ratio(BigInteger numerator, BigInteger denominator) {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), MathContext.DECIMAL64)
                .doubleValue();
    }

    private void orthogonalise() {
        gram[0] = BigInteger.ONE;
        for (int k = 0; k < size; k++) {
            for (int j = 0; j <= k; j++) {
                BigInteger u = dot(basis[k], basis[j]);
                for (int i = 0; i < j; i++) {
                    u = gram[i + 1]
                            .multiply(u)
                            .subtract(scaled[k][i].multiply(scaled[j][i]))
                            .divide(gram[i]);
                }
                scaled[k][j] = u;
            }
            gram[k + 1] = scaled[k][k];
        }
    }

    private void reduce() {
        int k = 1;
        while (k < size) {
            for (int j = k - 1; j >= 0; j--) {
                shorten(k, j);
            }
            BigInteger swapped = gram[k + 1].multiply(gram[k - 1]).add(scaled[k][k - 1].pow(2));
            if (swapped.shiftLeft(2).compareTo(gram[k].pow(2).multiply(BigInteger.valueOf(3))) < 0) {
                swap(k, swapped.divide(gram[k]));
                k = Math.max(1, k - 1);
            } else {
                k++;
            }
        }
    }

    private void shorten(int k, int j) {
        BigInteger twice = gram[j + 1].shiftLeft(1);
        BigInteger numerator = scaled[k][j].shiftLeft(1).add(gram[j + 1]);
        BigInteger nearest = numerator.subtract(numerator.mod(twice)).divide(twice);
        if (nearest.signum() != 0) {
            for (int i = 0; i < size; i++) {
                basis[k][i] = basis[k][i].subtract(nearest.multiply(basis[j][i]));
            }
            for (int i = 0; i <= j; i++) {
                scaled[k][i] = scaled[k][i].subtract(nearest.multiply(i == j ? gram[j + 1] : scaled[j][i]));
            }
        }
    }

    private void swap(int k, BigInteger newGram) {
        Collections.swap(Arrays.asList(basis), k, k - 1);
        for (int j = 0; j < k - 1; j++) {
            BigInteger held = scaled[k][j];
            scaled[k][j] = scaled[k - 1][j];
            scaled[k - 1][j] = held;
        }
        BigInteger lambda = scaled[k][k - 1];
        for (int i = k + 1; i < size; i++) {
            BigInteger held = scaled[i][k];
            scaled[i][k] = gram[k + 1]
                    .multiply(scaled[i][k - 1])
                    .subtract(lambda.multiply(held))
                    .divide(gram[k]);
            scaled[i][k - 1] =
                    newGram.multiply(held).add(lambda.multiply(scaled[i][k])).divide(gram[k + 1]);
        }
        gram[k] = newGram;
    }

    /** Lengths are squared and relative to the first vector's, which keeps them within the doubles. */
    private void prepareSearch() {
        best = basis[0];
        for (int k = 0; k < size; k++) {
            heights[k] = Math.min(1e100, ratio(gram[k + 1], gram[k].multiply(gram[1])));
            for (int j = 0; j < k; j++) {
                mu[k][j] = ratio(scaled[k][j], gram[j + 1]);
            }
        }
    }

    private void enumerate(int level, long[] weights, double length) {
        if (level < 0) {
            consider(weights);
            return;
        }
        double centre = 0;
        for (int k = level + 1; k < size; k++) {
            centre -= weights[k] * mu[k][level];
        }
        double reach = Math.sqrt(Math.max(0, SLACK - length) / heights[level]);
        for (long w = (long) Math.ceil(centre - reach); w <= (long) Math.floor(centre + reach); w++) {
            weights[level] = w;
            enumerate(level - 1, weights, length + (w - centre) * (w - centre) * heights[level]);
        }
    }

    private void consider(long[] weights) {
        BigInteger[] vector = new BigInteger[size];
        Arrays.fill(vector, BigInteger.ZERO);
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < size; i++) {
                vector[i] = vector[i].add(basis[k][i].multiply(BigInteger.valueOf(weights[k])));
            }
        }
        BigInteger norm = dot(vector, vector);
        int order = norm.compareTo(dot(best, best));
        if (norm.signum() > 0
                && (order < 0 || (order == 0 && sumOfMagnitudes(vector).compareTo(sumOfMagnitudes(best)) < 0))) {
            best = vector;
        }
    }
}
