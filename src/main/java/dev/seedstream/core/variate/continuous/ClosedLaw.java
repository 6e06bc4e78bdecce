package dev.seedstream.core.variate.continuous;

/** The standard laws whose tails and quantiles have closed forms. */
public enum ClosedLaw implements Law {
    EXPONENTIAL {
        @Override
        public double tail(double y, boolean upper) {
            return upper ? StrictMath.exp(-Math.max(y, 0)) : -StrictMath.expm1(-Math.max(y, 0));
        }

        @Override
        public double quantile(double tail, boolean upper) {
            return upper ? -StrictMath.log(tail) : -StrictMath.log1p(-tail);
        }

        @Override
        public double density(double y) {
            return StrictMath.exp(-y);
        }
    },
    /** The logarithm of an exponential. */
    SMALLEST_EXTREME {
        @Override
        public double tail(double y, boolean upper) {
            return EXPONENTIAL.tail(StrictMath.exp(y), upper);
        }

        @Override
        public double quantile(double tail, boolean upper) {
            return StrictMath.log(EXPONENTIAL.quantile(tail, upper));
        }

        @Override
        public double density(double y) {
            return StrictMath.exp(y - StrictMath.exp(y));
        }
    },
    GUMBEL {
        @Override
        public double tail(double y, boolean upper) {
            return SMALLEST_EXTREME.tail(-y, !upper);
        }

        @Override
        public double quantile(double tail, boolean upper) {
            return -SMALLEST_EXTREME.quantile(tail, !upper);
        }

        @Override
        public double density(double y) {
            return SMALLEST_EXTREME.density(-y);
        }
    },
    LOGISTIC {
        @Override
        public double tail(double y, boolean upper) {
            return 1 / (1 + StrictMath.exp(upper ? y : -y));
        }

        @Override
        public double quantile(double tail, boolean upper) {
            return signed(StrictMath.log1p((1 - 2 * tail) / tail), upper);
        }

        @Override
        public double density(double y) {
            return tail(y, true) * tail(y, false);
        }
    },
    CAUCHY {
        @Override
        public double tail(double y, boolean upper) {
            return StrictMath.atan2(1, upper ? y : -y) / Math.PI;
        }

        @Override
        public double quantile(double tail, boolean upper) {
            return signed(
                    tail < 0.25 ? 1 / StrictMath.tan(Math.PI * tail) : StrictMath.tan(Math.PI * (0.5 - tail)), upper);
        }

        @Override
        public double density(double y) {
            return 1 / (Math.PI * (1 + y * y));
        }
    },
    LAPLACE {
        @Override
        public double tail(double y, boolean upper) {
            return (y > 0) == upper ? density(y) : 1 - density(y);
        }

        @Override
        public double quantile(double tail, boolean upper) {
            return signed(0 - StrictMath.log(2 * tail), upper);
        }

        @Override
        public double density(double y) {
            return StrictMath.exp(-Math.abs(y)) / 2;
        }
    };

    /** Subtracting from 0 gives the median as 0.0, and not -0.0. */
    private static double signed(double distance, boolean upper) {
        return upper ? distance : 0 - distance;
    }
}
