package dev.seedstream.core.variate.vector;

import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.variate.Layout;
import dev.seedstream.core.variate.Model;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.Uniforms;
import dev.seedstream.core.variate.continuous.Normal;
import java.util.List;

/** mean + L z, with L the lower Cholesky factor of the covariance and z standard normals by inversion. */
public final class MultivariateNormal implements Model {
    private static final Normal STANDARD = new Normal(0, 1);
    /** What rounding may leave of a zero, relative to the variances. */
    private static final double ROUNDING = 1e-12;

    private final double[] mean;
    private final double[][] factor;

    /** A singular covariance is allowed: the coordinates that it makes dependent add no new noise. */
    public MultivariateNormal(double[] mean, List<List<Double>> covariance) {
        int size = mean.length;
        if (covariance.size() != size || covariance.stream().anyMatch(row -> row.size() != size)) {
            throw refusal("have " + size + " rows of " + size + ", to match 'mean'");
        }
        this.mean = mean;
        factor = new double[size][];
        for (int i = 0; i < size; i++) {
            factor[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                factor[i][j] = factorEntry(covariance, i, j);
            }
        }
    }

    private double factorEntry(List<List<Double>> covariance, int i, int j) {
        double rest = covariance.get(i).get(j);
        double noise = ROUNDING
                * Math.sqrt(
                        Math.abs(covariance.get(i).get(i) * covariance.get(j).get(j)));
        if (Math.abs(rest - covariance.get(j).get(i)) > noise) {
            throw refusal("be symmetric; row " + (i + 1) + ", column " + (j + 1) + " differs from its mirror");
        }
        for (int k = 0; k < j; k++) {
            rest -= factor[i][k] * factor[j][k];
        }
        boolean dependent = i != j && factor[j][j] == 0;
        if (!Double.isFinite(rest) || (i == j ? rest < -noise : dependent && Math.abs(rest) > 1e6 * noise)) {
            throw refusal("be positive semi-definite; its first " + (i + 1) + " rows and columns are not");
        }
        if (i == j) {
            return rest <= noise / 100 ? 0 : Math.sqrt(rest);
        }
        return dependent ? 0 : rest / factor[j][j];
    }

    private static InvalidInputException refusal(String need) {
        return new InvalidInputException("covariance", "'covariance' must " + need + ".");
    }

    @Override
    public Sampler sampler(String method, Uniforms uniforms) {
        return uniforms.sampler(Layout.REAL.vectorOf(mean.length), (block, count) -> {
            STANDARD.invert(block.reals, count * mean.length, uniforms.halfStep());
            for (int value = 0; value < count; value++) {
                correlate(block.reals, value * mean.length);
            }
        });
    }

    /** In place, last coordinate first, as each needs only those before it. */
    private void correlate(double[] z, int at) {
        for (int i = mean.length - 1; i >= 0; i--) {
            double sum = 0;
            for (int j = 0; j <= i; j++) {
                sum += factor[i][j] * z[at + j];
            }
            z[at + i] = mean[i] + sum;
        }
    }

    @Override
    public long bytes() {
        return 1024 + 32L * mean.length * mean.length;
    }
}
