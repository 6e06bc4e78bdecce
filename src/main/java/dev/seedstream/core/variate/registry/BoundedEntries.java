package dev.seedstream.core.variate.registry;

import static dev.seedstream.core.variate.registry.Declarations.CONTINUOUS_REFERENCE;
import static dev.seedstream.core.variate.registry.Declarations.LONGEST_LIST;
import static dev.seedstream.core.variate.registry.Declarations.require;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.variate.Distribution;
import dev.seedstream.core.variate.Distribution.Notes;
import dev.seedstream.core.variate.Model;
import dev.seedstream.core.variate.continuous.Empirical;
import dev.seedstream.core.variate.continuous.Link;
import dev.seedstream.core.variate.continuous.LinkedLaw;
import dev.seedstream.core.variate.continuous.LogConcaveLaw;
import dev.seedstream.core.variate.continuous.PiecewiseLinear;
import java.util.List;
import java.util.stream.IntStream;

/** Continuous distributions on an interval, the user's own among them. */
final class BoundedEntries {
    private static final String LAW = "Law, Simulation Modeling and Analysis, 5th ed., 2015, chapters 6 and 8";
    private static final Parameter<Double> MIN = Parameter.required("min", ValueType.real(), "The least value.");
    private static final Parameter<Double> MODE =
            Parameter.required("mode", ValueType.real(), "The most likely value, from min to max.");
    private static final Parameter<Double> MAX =
            Parameter.required("max", ValueType.real(), "The greatest value, above min.");

    private BoundedEntries() {}

    static List<Distribution> all() {
        return List.of(beta(), triangular(), pert(), empirical(), piecewiseLinear());
    }

    private static Distribution beta() {
        Parameter<Double> shape1 =
                Parameter.required("shape1", Declarations.SHAPE, "The first shape, often called alpha.");
        Parameter<Double> shape2 =
                Parameter.required("shape2", Declarations.SHAPE, "The second shape, often called beta.");
        return Distribution.of(
                Description.of("beta", "A proportion, between 0 and 1.", CONTINUOUS_REFERENCE, shape1, shape2)
                        .withExample(2, 5),
                new Notes(
                        "shape1 / (shape1 + shape2)",
                        "shape1 shape2 / ((shape1 + shape2)^2 (shape1 + shape2 + 1))",
                        "beta(shape1, shape2)",
                        "rbeta(n, shape1, shape2)"),
                given -> beta(given.get(shape1), given.get(shape2), 0, 1));
    }

    private static Model beta(double a, double b, double min, double max) {
        return LinkedLaw.of(LogConcaveLaw.beta(a, b), new Link.Logistic(a / b, min, max));
    }

    private static Distribution triangular() {
        return Distribution.of(
                        Description.of(
                                        "triangular",
                                        "A density that rises straight to the mode and falls straight from it.",
                                        LAW,
                                        MIN,
                                        MODE,
                                        MAX)
                                .withExample(0, 1, 4),
                        new Notes(
                                "(min + mode + max) / 3",
                                "(min^2 + mode^2 + max^2 - min mode - min max - mode max) / 18",
                                "triang((mode - min) / (max - min), min, max - min)",
                                "extraDistr::rtriang(n, min, max, mode)"),
                        given -> new PiecewiseLinear(
                                new double[] {given.get(MIN), given.get(MODE), given.get(MAX)}, new double[] {0, 1, 0}))
                .completedBy(BoundedEntries::ordered);
    }

    private static Distribution pert() {
        return Distribution.of(
                        Description.of(
                                        "pert",
                                        "A smooth three-point estimate: a beta with shapes a = 1 + 4 (mode - min) / (max - min) and 6 - a.",
                                        "Clark, The PERT model for the distribution of an activity time, Oper. Res. 10(3), 1962",
                                        MIN,
                                        MODE,
                                        MAX)
                                .withExample(0, 1, 4),
                        new Notes(
                                "(min + 4 mode + max) / 6",
                                "(mean - min) (max - mean) / 7",
                                "beta(a, 6 - a, min, max - min)",
                                "min + (max - min) * rbeta(n, a, 6 - a)"),
                        given -> {
                            double width = given.get(MAX) - given.get(MIN);
                            return beta(
                                    1 + 4 * (given.get(MODE) - given.get(MIN)) / width,
                                    1 + 4 * (given.get(MAX) - given.get(MODE)) / width,
                                    given.get(MIN),
                                    given.get(MAX));
                        })
                .completedBy(BoundedEntries::ordered);
    }

    private static Arguments ordered(Arguments given) {
        require(given.get(MAX) - given.get(MIN) >= 1 / ValueType.HUGE, MAX, "be above 'min'");
        require(
                given.get(MODE) >= given.get(MIN) && given.get(MODE) <= given.get(MAX),
                MODE,
                "lie from 'min' to 'max'");
        return given;
    }

    private static Distribution empirical() {
        Parameter<List<Double>> values =
                Parameter.required("values", ValueType.real().list(2, LONGEST_LIST), "The observations, in any order.");
        return Distribution.of(
                Description.of("empirical", "Linear interpolation between the sorted observations.", LAW, values)
                        .withExample(List.of(9, 1, 4, 2)),
                new Notes(
                        "the mean of (a + b) / 2 over neighbouring sorted values a, b",
                        "the mean of (a^2 + a b + b^2) / 3, less mean^2",
                        "NumPy: quantile(values, u)",
                        "quantile(values, runif(n))"),
                given -> Empirical.of(given.getDoubles(values)));
    }

    private static Distribution piecewiseLinear() {
        Parameter<List<Double>> x = Parameter.required(
                "x",
                ValueType.real().list(2, LONGEST_LIST),
                "The points, in rising order. A repeated point makes a jump.");
        Parameter<List<Double>> density = Parameter.required(
                "density",
                ValueType.real(0, ValueType.HUGE).list(2, LONGEST_LIST),
                "The density at each point, up to a constant factor.");
        return Distribution.of(
                        Description.of(
                                        "piecewise-linear",
                                        "A density of your own, linear between the given points.",
                                        LAW,
                                        x,
                                        density)
                                .withExample(List.of(0, 1, 4), List.of(0, 7, 0)),
                        new Notes(
                                "the integral of x f(x), with f the normalised density",
                                "the integral of (x - mean)^2 f(x)",
                                "an rv_continuous whose _pdf is interp(t, x, density), normalised",
                                "the density approxfun(x, density), normalised"),
                        given -> {
                            double[] points = given.getDoubles(x);
                            require(given.get(density).size() == points.length, density, "have as many items as 'x'");
                            require(
                                    IntStream.range(1, points.length).allMatch(i -> points[i] >= points[i - 1]),
                                    x,
                                    "be in rising order");
                            PiecewiseLinear model = new PiecewiseLinear(points, given.getDoubles(density));
                            require(model.hasMass(), density, "enclose some area");
                            return model;
                        })
                .alsoBy(Model.REJECTION);
    }
}
