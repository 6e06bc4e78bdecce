package dev.seedstream.core.variate.registry;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import java.util.function.UnaryOperator;

/** Parameters and checks that several distributions share. */
final class Declarations {
    static final String CONTINUOUS_REFERENCE =
            "Johnson, Kotz and Balakrishnan, Continuous Univariate Distributions, 2nd ed., 1994-95";
    static final ValueType<Double> SHAPE = ValueType.real(1e-6, 1e9);
    static final Parameter<Double> SCALE = Parameter.withDefault("scale", ValueType.positive(), 1.0, "The scale.");
    static final int LONGEST_LIST = 100_000;

    private Declarations() {}

    /** For two parameters that are each other's reciprocals: refuses both, and gives the first its default of 1 where neither came. */
    static UnaryOperator<Arguments> oneOf(Parameter<Double> usual, Parameter<Double> reciprocal) {
        return given -> {
            if (given.has(usual) && given.has(reciprocal)) {
                throw new InvalidInputException(
                        reciprocal.name(), "Give '" + usual.name() + "' or '" + reciprocal.name() + "', not both.");
            }
            return given.has(reciprocal) ? given : given.withDefault(usual, 1.0);
        };
    }

    /** The scale, whether it was given as itself or as a rate. */
    static double scale(Arguments given, Parameter<Double> scale, Parameter<Double> rate) {
        return given.has(scale) ? given.get(scale) : 1 / given.get(rate);
    }

    static void require(boolean holds, Parameter<?> parameter, String need) {
        if (!holds) {
            throw new InvalidInputException(parameter.name(), "'" + parameter.name() + "' must " + need + ".");
        }
    }
}
