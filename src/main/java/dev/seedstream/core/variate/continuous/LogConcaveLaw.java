package dev.seedstream.core.variate.continuous;

import dev.seedstream.core.math.Search;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A law known only by a log-concave density with its mode at 0. Integrating that density, as Derflinger, Hörmann and
 * Leydold (2010) do, replaces the incomplete gamma and beta functions, whose library forms differ between machines.
 */
public final class LogConcaveLaw implements Law {
    public static final LogConcaveLaw NORMAL = new LogConcaveLaw(y -> -y * y / 2, 1);

    private final DoubleUnaryOperator logDensity;
    private final Side below;
    private final Side above;
    private final double total;

    /** The logarithm is 0 at the mode, and the scale is about the distance at which it reaches -1/2. */
    private LogConcaveLaw(DoubleUnaryOperator logDensity, double scale) {
        this.logDensity = logDensity;
        below = new Side(d -> logDensity.applyAsDouble(-d), Math.min(1, scale));
        above = new Side(logDensity, Math.min(1, scale));
        total = below.mass() + above.mass();
    }

    /** The law of log(X / shape) for a standard gamma X. */
    public static LogConcaveLaw gamma(double shape) {
        return new LogConcaveLaw(y -> -shape * expRemainder(y), 1 / Math.sqrt(shape));
    }

    /** The law of logit(X) - log(a / b) for a beta X, arranged as a sum of positive terms so that nothing cancels. */
    public static LogConcaveLaw beta(double a, double b) {
        double sum = a + b;
        double p = a / sum;
        double q = b / sum;
        return new LogConcaveLaw(
                y -> {
                    double exponent = Math.max(q * y, -p * y);
                    return -sum
                            * (exponent > 300
                                    ? exponent + StrictMath.log(y > 0 ? p : q)
                                    : StrictMath.log1p(q * expRemainder(-p * y) + p * expRemainder(q * y)));
                },
                Math.sqrt(1 / a + 1 / b));
    }

    /** The law of asinh(T / sqrt(df)) for Student's T, whose density is cosh(y)^-df. */
    public static LogConcaveLaw student(double df) {
        double log2 = StrictMath.log(2);
        return new LogConcaveLaw(
                y -> {
                    double size = Math.abs(y);
                    if (size > 20) {
                        return -df * (size - log2);
                    }
                    double grown = StrictMath.expm1(size);
                    return -df * StrictMath.log1p(grown * grown / (2 * (grown + 1)));
                },
                1 / Math.sqrt(df));
    }

    /** e^t - 1 - t, by its series where the subtraction would lose digits. */
    private static double expRemainder(double t) {
        if (Math.abs(t) > 0.25) {
            return StrictMath.exp(t) - 1 - t;
        }
        double tail =
                1 / 40320.0 + t * (1 / 362880.0 + t * (1 / 3628800.0 + t * (1 / 39916800.0 + t * (1 / 479001600.0))));
        return t
                * t
                * (1 / 2.0
                        + t
                                * (1 / 6.0
                                        + t
                                                * (1 / 24.0
                                                        + t
                                                                * (1 / 120.0
                                                                        + t
                                                                                * (1 / 720.0
                                                                                        + t
                                                                                                * (1 / 5040.0
                                                                                                        + t
                                                                                                                * tail))))));
    }

    @Override
    public double tail(double y, boolean upper) {
        double beyond = (y > 0 ? above : below).beyond(Math.abs(y)) / total;
        return (y > 0) == upper ? beyond : 1 - beyond;
    }

    @Override
    public double quantile(double tail, boolean upper) {
        boolean pastMode = tail * total > (upper ? above : below).mass();
        double mass = (pastMode ? 1 - tail : tail) * total;
        return upper != pastMode ? above.distance(mass) : 0 - below.distance(mass);
    }

    @Override
    public double density(double y) {
        return StrictMath.exp(logDensity.applyAsDouble(y)) / total;
    }

    /** One side of the mode, cut into panels on which ten points integrate the density to full precision. */
    private static final class Side {
        private static final double LOWEST_LOG = -690;
        private static final double STEEPEST_DROP = 5;

        private final DoubleUnaryOperator density;
        private final double[] edges;
        /** The mass beyond each edge, summed from the far end. */
        private final double[] beyond;

        Side(DoubleUnaryOperator logDensity, double firstWidth) {
            density = d -> StrictMath.exp(logDensity.applyAsDouble(d));
            DoubleStream.Builder found = DoubleStream.builder().add(0);
            DoubleStream.Builder masses = DoubleStream.builder();
            double edge = 0;
            double level = 0;
            double width = firstWidth;
            while (level > LOWEST_LOG) {
                double next = edge + width;
                double drop = level - logDensity.applyAsDouble(next);
                double mass = drop <= STEEPEST_DROP ? Quadrature.halved(density, edge, next - edge) : Double.NaN;
                if (Math.abs(mass - Quadrature.integral(density, edge, next - edge)) <= 2e-14 * (1 - level) * mass) {
                    found.add(next);
                    masses.add(mass);
                    edge = next;
                    level -= drop;
                    width *= Math.min(2, 0.8 * STEEPEST_DROP / Math.max(drop, 1));
                } else {
                    width /= 2;
                }
            }
            edges = found.build().toArray();
            beyond = masses.add(0).build().toArray();
            for (int i = beyond.length - 2; i >= 0; i--) {
                beyond[i] += beyond[i + 1];
            }
        }

        double mass() {
            return beyond[0];
        }

        double beyond(double d) {
            int found = Arrays.binarySearch(edges, d);
            int next = found >= 0 ? found : -found - 1;
            return next == edges.length ? 0 : beyond[next] + Quadrature.integral(density, d, edges[next] - d);
        }

        /** Newton's method within one panel, from a guess that takes the density there for exponential. */
        double distance(double mass) {
            if (mass >= beyond[0]) {
                return 0;
            }
            int high = Search.first(1, edges.length - 1, i -> beyond[i] <= mass);
            int low = high - 1;
            double share = StrictMath.log(beyond[low] / mass) / StrictMath.log(beyond[low] / beyond[high]);
            double d = edges[low] + (share >= 0 && share <= 1 ? share : 0) * (edges[high] - edges[low]);
            for (int iteration = 0; iteration < 40; iteration++) {
                double excess = (beyond[high] - mass) + Quadrature.integral(density, d, edges[high] - d);
                d = Math.max(edges[low], Math.min(edges[high], d + excess / density.applyAsDouble(d)));
                // Convergence is quadratic, so the step just taken has left only rounding.
                if (Math.abs(excess) <= 1e-9 * mass) {
                    break;
                }
            }
            return d;
        }
    }
}
