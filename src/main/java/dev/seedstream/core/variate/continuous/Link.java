package dev.seedstream.core.variate.continuous;

/** An increasing map from a latent variable to the value. It may overflow; its users keep the result finite. */
public interface Link {
    double value(double y);

    /** The inverse map; infinite at and beyond the ends of the range. */
    double latent(double x);

    double slope(double y);

    record Affine(double location, double scale) implements Link {
        public static final Affine IDENTITY = new Affine(0, 1);

        @Override
        public double value(double y) {
            return location + scale * y;
        }

        @Override
        public double latent(double x) {
            return (x - location) / scale;
        }

        @Override
        public double slope(double y) {
            return scale;
        }
    }

    /** x = factor e^(rate y). */
    record Exponential(double factor, double rate) implements Link {
        @Override
        public double value(double y) {
            double t = rate * y;
            if (Math.abs(t) < 0.25) {
                return factor + factor * StrictMath.expm1(t);
            }
            return Math.abs(t) < 700 ? factor * StrictMath.exp(t) : StrictMath.exp(t + StrictMath.log(factor));
        }

        @Override
        public double latent(double x) {
            if (x <= 0) {
                return Double.NEGATIVE_INFINITY;
            }
            double ratio = x / factor;
            if (ratio > 0.5 && ratio < 2) {
                return StrictMath.log1p((x - factor) / factor) / rate;
            }
            return (ratio > 1e-300 && ratio < 1e300
                            ? StrictMath.log(ratio)
                            : StrictMath.log(x) - StrictMath.log(factor))
                    / rate;
        }

        @Override
        public double slope(double y) {
            return rate * value(y);
        }
    }

    /** (x - min) / (max - x) = odds e^y. Each half is measured from its own end. */
    record Logistic(double odds, double min, double max) implements Link {
        @Override
        public double value(double y) {
            double ratio = new Exponential(odds, 1).value(y);
            return ratio <= 1 ? min + (max - min) * (ratio / (1 + ratio)) : max - (max - min) / (1 + ratio);
        }

        @Override
        public double latent(double x) {
            return x >= max ? Double.POSITIVE_INFINITY : new Exponential(odds, 1).latent((x - min) / (max - x));
        }

        @Override
        public double slope(double y) {
            double ratio = new Exponential(odds, 1).value(y);
            return (max - min) / ((1 + ratio) * (1 + 1 / ratio));
        }
    }

    /** x = scale sinh y. */
    record Hyperbolic(double scale) implements Link {
        @Override
        public double value(double y) {
            return Math.abs(y) < 700
                    ? scale * StrictMath.sinh(y)
                    : Math.copySign(new Exponential(scale / 2, 1).value(Math.abs(y)), y);
        }

        @Override
        public double latent(double x) {
            double size = Math.abs(x / scale);
            return Math.copySign(
                    size > 1e10
                            ? new Exponential(scale / 2, 1).latent(Math.abs(x))
                            : StrictMath.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))),
                    x);
        }

        @Override
        public double slope(double y) {
            return StrictMath.hypot(scale, value(y));
        }
    }
}
