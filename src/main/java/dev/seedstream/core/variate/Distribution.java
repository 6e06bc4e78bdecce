package dev.seedstream.core.variate;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Entry;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A catalogue entry that turns parameters into a {@link Model}.
 *
 * @param completion fills in the defaults that depend on other parameters
 */
public record Distribution(
        Description description,
        Notes notes,
        List<String> methods,
        UnaryOperator<Arguments> completion,
        Function<Arguments, Model> factory)
        implements Entry {

    /** The moments in terms of the parameters, and the calls with the same distribution in SciPy and R. */
    public record Notes(String mean, String variance, String scipy, String r) {}

    public static Distribution of(Description description, Notes notes, Function<Arguments, Model> factory) {
        return new Distribution(description, notes, List.of(Model.INVERSION), UnaryOperator.identity(), factory);
    }

    public Distribution alsoBy(String... otherMethods) {
        return new Distribution(
                description,
                notes,
                Stream.concat(methods.stream(), Stream.of(otherMethods)).toList(),
                completion,
                factory);
    }

    public Distribution completedBy(UnaryOperator<Arguments> defaults) {
        return new Distribution(description, notes, methods, defaults, factory);
    }

    /** Checks parameters, and adds every default. */
    public Arguments check(Map<String, ?> given) {
        return completion.apply(description.check(given));
    }
}
