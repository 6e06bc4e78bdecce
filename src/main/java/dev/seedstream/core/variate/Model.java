package dev.seedstream.core.variate;

import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.generator.Output;

/** A distribution with its parameters bound and its set-up done. Thread-safe. */
public interface Model {
    String INVERSION = "inversion";
    String REJECTION = "rejection";

    /** The method is one that the distribution's catalogue entry lists. */
    Sampler sampler(String method, Uniforms uniforms);

    /** The method for a draw that names none, and allows any. */
    default String preferredMethod(Output output) {
        return INVERSION;
    }

    /** This distribution between two bounds, both included. Either may be infinite. */
    default Model truncate(double lower, double upper) {
        throw new InvalidInputException(
                "lower", "'lower' and 'upper' truncate scalar distributions only, and not raw or vectors.");
    }

    /** Roughly how much memory the set-up holds once it is in full use. */
    default long bytes() {
        return 1024;
    }

    static InvalidInputException emptyRange() {
        return new InvalidInputException(
                "upper", "The distribution has no probability between 'lower' and 'upper', or less than 1e-250.");
    }
}
