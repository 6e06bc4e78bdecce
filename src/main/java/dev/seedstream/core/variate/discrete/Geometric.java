package dev.seedstream.core.variate.discrete;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.variate.Discrete;

/** The number of failures before a success. */
public final class Geometric extends SearchedDiscrete {
    private static final double LEAST_TABULATED = 1e-3;

    private final double logFailure;
    private final double total;

    private Geometric(double logFailure, long min, long max) {
        super(min, max);
        this.logFailure = logFailure;
        total = -StrictMath.expm1((max - min + 1) * logFailure);
    }

    public static Discrete of(double p) {
        if (p < LEAST_TABULATED) {
            return new Geometric(StrictMath.log1p(-p), 0, Integers.MAX_SAFE);
        }
        return new TabulatedDiscrete(Weights.byRatio(0, k -> 1 - p), 0, p == 1 ? 0 : Integers.MAX_SAFE);
    }

    @Override
    double mass(long from, long to) {
        return StrictMath.exp((from - min) * logFailure) * -StrictMath.expm1((to - from + 1) * logFailure) / total;
    }

    @Override
    double guess(double below, double above) {
        return min
                + (below * total < 0.5 ? StrictMath.log1p(-below * total) : StrictMath.log(1 - total + above * total))
                        / logFailure;
    }

    @Override
    public Discrete within(long from, long to) {
        return new Geometric(logFailure, from, to);
    }
}
