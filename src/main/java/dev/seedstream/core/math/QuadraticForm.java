package dev.seedstream.core.math;

/** x' C^-1 x for a covariance C, by a Cholesky factor that passes over coordinates that depend on earlier ones. */
public final class QuadraticForm {
    private final double[][] factor;
    private int rank;

    public QuadraticForm(double[][] covariance) {
        int size = covariance.length;
        factor = new double[size][size];
        for (int j = 0; j < size; j++) {
            double pivot = covariance[j][j] - dot(factor[j], factor[j], j);
            if (pivot > 1e-9 * covariance[j][j]) {
                rank++;
                for (int i = j; i < size; i++) {
                    factor[i][j] = (covariance[i][j] - dot(factor[i], factor[j], j)) / Math.sqrt(pivot);
                }
            }
        }
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    /** The degrees of freedom of the form. */
    public int rank() {
        return rank;
    }

    public double of(double[] x) {
        double[] whitened = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            whitened[i] = factor[i][i] == 0 ? 0 : (x[i] - dot(factor[i], whitened, i)) / factor[i][i];
        }
        return dot(whitened, whitened, x.length);
    }
}
