package dev.seedstream.core.variate;

import dev.seedstream.core.catalog.InvalidInputException;

/** Ends a rejection method that is getting nowhere. A sound generator never comes near the limit. */
public final class Attempts {
    private long left;

    public Attempts(long values, double acceptance) {
        left = (long) ((1000 + 20 * values) / acceptance);
    }

    public void spend(int attempts) {
        left -= attempts;
        if (left < 0) {
            throw new InvalidInputException(
                    "method",
                    "The rejection 'method' cannot finish: this generator gives almost nothing that it accepts. Use inversion, or a sounder generator.");
        }
    }
}
