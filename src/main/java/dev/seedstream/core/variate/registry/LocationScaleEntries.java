package dev.seedstream.core.variate.registry;

import static dev.seedstream.core.variate.registry.Declarations.CONTINUOUS_REFERENCE;
import static dev.seedstream.core.variate.registry.Declarations.SCALE;

import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.variate.Distribution;
import dev.seedstream.core.variate.Distribution.Notes;
import dev.seedstream.core.variate.continuous.ClosedLaw;
import dev.seedstream.core.variate.continuous.Exponential;
import dev.seedstream.core.variate.continuous.Law;
import dev.seedstream.core.variate.continuous.LinkedLaw;
import dev.seedstream.core.variate.continuous.Normal;
import dev.seedstream.core.variate.continuous.Uniform;
import dev.seedstream.core.variate.discrete.RawOutput;
import java.util.List;

/** The raw output, and the families that one standard form serves. */
final class LocationScaleEntries {
    private static final Parameter<Double> LOCATION =
            Parameter.withDefault("location", ValueType.real(), 0.0, "The location.");

    private LocationScaleEntries() {}

    static List<Distribution> all() {
        return List.of(
                raw(),
                uniform(),
                normal(),
                exponential(),
                family(
                        "logistic",
                        "Bell-shaped, with exponential tails.",
                        ClosedLaw.LOGISTIC,
                        new Notes(
                                "location",
                                "(pi scale)^2 / 3",
                                "logistic(location, scale)",
                                "rlogis(n, location, scale)")),
                family(
                        "cauchy",
                        "Bell-shaped, with tails so heavy that it has no mean.",
                        ClosedLaw.CAUCHY,
                        new Notes("undefined", "undefined", "cauchy(location, scale)", "rcauchy(n, location, scale)")),
                family(
                        "laplace",
                        "The double exponential.",
                        ClosedLaw.LAPLACE,
                        new Notes(
                                "location",
                                "2 scale^2",
                                "laplace(location, scale)",
                                "location + scale * (rexp(n) - rexp(n))")),
                family(
                        "gumbel",
                        "The limit law of maxima, skewed to the right.",
                        ClosedLaw.GUMBEL,
                        new Notes(
                                "location + 0.5772 scale",
                                "(pi scale)^2 / 6",
                                "gumbel_r(location, scale)",
                                "location - scale * log(rexp(n))")));
    }

    private static Distribution raw() {
        return Distribution.of(
                Description.of("raw", "The generator's own integers, one for each step.", "Knuth, TAOCP vol. 2, 3.2"),
                new Notes(
                        "(m - 1) / 2, for outputs from 0 to m - 1",
                        "(m^2 - 1) / 12",
                        "NumPy: bit_generator.random_raw(n)",
                        "none"),
                given -> new RawOutput());
    }

    private static Distribution uniform() {
        Parameter<Double> min = Parameter.withDefault("min", ValueType.real(), 0.0, "The lower end.");
        Parameter<Double> max = Parameter.withDefault("max", ValueType.real(), 1.0, "The upper end, above min.");
        return Distribution.of(
                Description.of(
                                "uniform",
                                "Equally likely anywhere between min and max.",
                                CONTINUOUS_REFERENCE,
                                min,
                                max)
                        .withExample(-2, 5),
                new Notes("(min + max) / 2", "(max - min)^2 / 12", "uniform(min, max - min)", "runif(n, min, max)"),
                given -> {
                    Declarations.require(given.get(max) > given.get(min), max, "be above 'min'");
                    return new Uniform(given.get(min), given.get(max));
                });
    }

    private static Distribution normal() {
        Parameter<Double> mean = Parameter.withDefault("mean", ValueType.real(), 0.0, "The mean.");
        Parameter<Double> sd =
                Parameter.withDefault("sd", ValueType.positive(), 1.0, "The standard deviation, not the variance.");
        return Distribution.of(
                        Description.of("normal", "The Gaussian bell curve.", CONTINUOUS_REFERENCE, mean, sd)
                                .withExample(3, 2),
                        new Notes("mean", "sd^2", "norm(mean, sd)", "rnorm(n, mean, sd)"),
                        given -> new Normal(given.get(mean), given.get(sd)))
                .alsoBy(Normal.POLAR, Normal.BOX_MULLER);
    }

    private static Distribution exponential() {
        Parameter<Double> mean =
                Parameter.optional("mean", ValueType.positive(), "The mean, which is 1 / rate. Not with rate.");
        Parameter<Double> rate =
                Parameter.optional("rate", ValueType.positive(), "Events in a unit of time; 1 unless mean is given.");
        return Distribution.of(
                        Description.of(
                                        "exponential",
                                        "The time between events that come at a constant rate.",
                                        CONTINUOUS_REFERENCE,
                                        mean,
                                        rate)
                                .withExample(4),
                        new Notes("1 / rate", "1 / rate^2", "expon(scale=1/rate)", "rexp(n, rate)"),
                        given -> new Exponential(Declarations.scale(given, mean, rate)))
                .completedBy(Declarations.oneOf(rate, mean));
    }

    private static Distribution family(String id, String summary, Law law, Notes notes) {
        return Distribution.of(
                Description.of(id, summary, CONTINUOUS_REFERENCE, LOCATION, SCALE)
                        .withExample(1, 2),
                notes,
                given -> LinkedLaw.shifted(law, given.get(LOCATION), given.get(SCALE)));
    }
}
