package dev.seedstream.core.variate.registry;

import static dev.seedstream.core.variate.registry.Declarations.CONTINUOUS_REFERENCE;
import static dev.seedstream.core.variate.registry.Declarations.SCALE;

import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.variate.Distribution;
import dev.seedstream.core.variate.Distribution.Notes;
import dev.seedstream.core.variate.Model;
import dev.seedstream.core.variate.continuous.ClosedLaw;
import dev.seedstream.core.variate.continuous.Link;
import dev.seedstream.core.variate.continuous.LinkedLaw;
import dev.seedstream.core.variate.continuous.LogConcaveLaw;
import java.util.List;

/** The unbounded families that have a shape. */
final class ShapeEntries {
    private static final Parameter<Double> SHAPE = Parameter.required("shape", Declarations.SHAPE, "The shape.");
    private static final Parameter<Double> DF =
            Parameter.required("df", Declarations.SHAPE, "The degrees of freedom; need not be whole.");

    private ShapeEntries() {}

    static List<Distribution> all() {
        Parameter<Double> phases = Parameter.required(
                "shape",
                ValueType.real("a whole number from 1 to 1e9", x -> x >= 1 && x <= 1e9 && x == Math.rint(x)),
                "The number of phases.");
        return List.of(
                lognormal(),
                gamma("gamma", "Positive and skewed; a common model of service times.", SHAPE, 2.5),
                gamma("erlang", "A sum of exponential phases: a gamma with a whole shape.", phases, 3),
                weibull(),
                pareto(),
                rayleigh(),
                chiSquare(),
                student(),
                fisher());
    }

    private static Distribution lognormal() {
        Parameter<Double> meanLog = Parameter.withDefault(
                "meanLog", ValueType.real(-700, 700), 0.0, "The mean of the logarithm, not of the values.");
        Parameter<Double> sdLog = Parameter.withDefault(
                "sdLog", ValueType.real(1e-12, 1e3), 1.0, "The standard deviation of the logarithm.");
        return Distribution.of(
                Description.of("lognormal", "A value whose logarithm is normal.", CONTINUOUS_REFERENCE, meanLog, sdLog)
                        .withExample(1, 0.5),
                new Notes(
                        "exp(meanLog + sdLog^2 / 2)",
                        "(exp(sdLog^2) - 1) exp(2 meanLog + sdLog^2)",
                        "lognorm(sdLog, scale=exp(meanLog))",
                        "rlnorm(n, meanLog, sdLog)"),
                given -> LinkedLaw.of(
                        LogConcaveLaw.NORMAL,
                        new Link.Exponential(StrictMath.exp(given.get(meanLog)), given.get(sdLog))));
    }

    private static Distribution gamma(String id, String summary, Parameter<Double> shape, Number exampleShape) {
        Parameter<Double> scale =
                Parameter.optional("scale", ValueType.positive(), "The scale; 1 unless rate is given.");
        Parameter<Double> rate = Parameter.optional("rate", ValueType.positive(), "1 / scale. Not with scale.");
        return Distribution.of(
                        Description.of(id, summary, CONTINUOUS_REFERENCE, shape, scale, rate)
                                .withExample(exampleShape, 2),
                        new Notes(
                                "shape scale",
                                "shape scale^2",
                                "gamma(shape, scale=scale)",
                                "rgamma(n, shape, scale = scale)"),
                        given -> gamma(given.get(shape), Declarations.scale(given, scale, rate)))
                .completedBy(Declarations.oneOf(scale, rate));
    }

    private static Model gamma(double shape, double scale) {
        return LinkedLaw.of(LogConcaveLaw.gamma(shape), new Link.Exponential(shape * scale, 1));
    }

    private static Distribution weibull() {
        return Distribution.of(
                Description.of(
                                "weibull",
                                "Lifetimes whose failure rate falls (shape below 1) or rises with age.",
                                CONTINUOUS_REFERENCE,
                                SHAPE,
                                SCALE)
                        .withExample(1.5, 2),
                new Notes(
                        "scale Gamma(1 + 1/shape)",
                        "scale^2 (Gamma(1 + 2/shape) - Gamma(1 + 1/shape)^2)",
                        "weibull_min(shape, scale=scale)",
                        "rweibull(n, shape, scale)"),
                given -> LinkedLaw.of(
                        ClosedLaw.SMALLEST_EXTREME, new Link.Exponential(given.get(SCALE), 1 / given.get(SHAPE))));
    }

    private static Distribution pareto() {
        return Distribution.of(
                Description.of("pareto", "A power law, from scale upwards.", CONTINUOUS_REFERENCE, SHAPE, SCALE)
                        .withExample(2.5, 3),
                new Notes(
                        "shape scale / (shape - 1), for shape > 1",
                        "shape scale^2 / ((shape - 1)^2 (shape - 2)), for shape > 2",
                        "pareto(shape, scale=scale)",
                        "scale * exp(rexp(n, shape))"),
                given -> LinkedLaw.of(
                        ClosedLaw.EXPONENTIAL, new Link.Exponential(given.get(SCALE), 1 / given.get(SHAPE))));
    }

    private static Distribution rayleigh() {
        return Distribution.of(
                Description.of(
                                "rayleigh",
                                "The length of a vector of two normals whose sd is scale.",
                                CONTINUOUS_REFERENCE,
                                SCALE)
                        .withExample(2),
                new Notes(
                        "scale sqrt(pi / 2)",
                        "(2 - pi / 2) scale^2",
                        "rayleigh(scale=scale)",
                        "rweibull(n, 2, sqrt(2) * scale)"),
                given -> LinkedLaw.of(
                        ClosedLaw.SMALLEST_EXTREME, new Link.Exponential(Math.sqrt(2) * given.get(SCALE), 0.5)));
    }

    private static Distribution chiSquare() {
        return Distribution.of(
                Description.of("chi-square", "A sum of df squared standard normals.", CONTINUOUS_REFERENCE, DF)
                        .withExample(5),
                new Notes("df", "2 df", "chi2(df)", "rchisq(n, df)"),
                given -> gamma(given.get(DF) / 2, 2));
    }

    private static Distribution student() {
        return Distribution.of(
                Description.of(
                                "student-t",
                                "Bell-shaped, with heavier tails for fewer degrees of freedom.",
                                CONTINUOUS_REFERENCE,
                                DF)
                        .withExample(5),
                new Notes("0, for df > 1", "df / (df - 2), for df > 2", "t(df)", "rt(n, df)"),
                given -> LinkedLaw.of(
                        LogConcaveLaw.student(given.get(DF)), new Link.Hyperbolic(Math.sqrt(given.get(DF)))));
    }

    private static Distribution fisher() {
        Parameter<Double> df1 = Parameter.required("df1", Declarations.SHAPE, "The numerator's degrees of freedom.");
        Parameter<Double> df2 = Parameter.required("df2", Declarations.SHAPE, "The denominator's degrees of freedom.");
        return Distribution.of(
                Description.of("f", "The ratio of two sample variances.", CONTINUOUS_REFERENCE, df1, df2)
                        .withExample(3, 11),
                new Notes(
                        "df2 / (df2 - 2), for df2 > 2",
                        "2 df2^2 (df1 + df2 - 2) / (df1 (df2 - 2)^2 (df2 - 4)), for df2 > 4",
                        "f(df1, df2)",
                        "rf(n, df1, df2)"),
                given -> LinkedLaw.of(
                        LogConcaveLaw.beta(given.get(df1) / 2, given.get(df2) / 2), new Link.Exponential(1, 1)));
    }
}
