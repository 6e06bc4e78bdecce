package dev.seedstream.core.variate.discrete;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.variate.Discrete;

/** The number of failures before some successes.  */
public final class NegativeBinomial {
    private NegativeBinomial() {}

    public static Discrete of(double successes, double p) {
        double mode = (successes - 1) * (1 - p) / p;
        if (mode > 1e15) {
            throw new InvalidInputException("p", "'successes' and 'p' must give a mean below 1e15.");
        }
        return new TabulatedDiscrete(
                Weights.byRatio(mode, k -> (k + successes) * (1 - p) / (k + 1)), 0, p == 1 ? 0 : Integers.MAX_SAFE);
    }
}
