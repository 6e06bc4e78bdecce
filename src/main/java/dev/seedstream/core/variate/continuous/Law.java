package dev.seedstream.core.variate.continuous;

/** The distribution of a latent variable. Each tail is computed directly, so both keep their relative accuracy. */
public interface Law {
    /** P(Y above y) for the upper tail, and otherwise P(Y up to y). */
    double tail(double y, boolean upper);

    /** The inverse of {@link #tail}, for a probability above 0 and no more than about 1/2. */
    double quantile(double tail, boolean upper);

    double density(double y);
}
