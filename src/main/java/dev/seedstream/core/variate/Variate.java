package dev.seedstream.core.variate;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.Traits;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A checked request for values: distribution, parameters, method, antithetic or not, and bounds. */
public record Variate(
        Distribution distribution,
        Arguments parameters,
        @Nullable String namedMethod,
        boolean antithetic,
        @Nullable Double lower,
        @Nullable Double upper) {

    /** A sampler, the method that it uses, and the memory that its set-up holds. */
    public record Bound(String method, Sampler sampler, long setUpBytes) {}

    public Variate {
        if (lower != null && upper != null && lower > upper) {
            throw new InvalidInputException("upper", "'upper' must not be below 'lower'.");
        }
        namedMethod = namedMethod == null
                ? null
                : ValueType.choice(distribution.methods().toArray(String[]::new))
                        .read("method", namedMethod);
    }

    /** The distribution by its default method. */
    public static Variate of(Distribution distribution, Map<String, ?> parameters) {
        return new Variate(distribution, distribution.check(parameters), null, false, null, null);
    }

    /** Chooses the method for a stream, and does the set-up. */
    public Bound bind(Definition definition) {
        String restriction = antithetic
                ? "'antithetic'"
                : lower != null || upper != null
                        ? "Truncation by 'lower' and 'upper'"
                        : definition.algorithm().traits().kind() == Traits.Kind.QUASI ? "A quasi-random stream" : null;
        if (restriction != null && namedMethod != null && !namedMethod.equals(Model.INVERSION)) {
            throw new InvalidInputException(
                    "method", restriction + " takes only the 'method' inversion, not " + namedMethod + ".");
        }
        Model model = Models.get(
                distribution,
                parameters,
                lower == null ? Double.NEGATIVE_INFINITY : lower,
                upper == null ? Double.POSITIVE_INFINITY : upper);
        String method = namedMethod != null
                ? namedMethod
                : restriction != null ? Model.INVERSION : model.preferredMethod(definition.output());
        return new Bound(method, model.sampler(method, new Uniforms(definition.output(), antithetic)), model.bytes());
    }
}
