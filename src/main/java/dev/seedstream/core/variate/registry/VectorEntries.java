package dev.seedstream.core.variate.registry;

import static dev.seedstream.core.variate.registry.Declarations.require;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.variate.Distribution;
import dev.seedstream.core.variate.Distribution.Notes;
import dev.seedstream.core.variate.Model;
import dev.seedstream.core.variate.vector.Dirichlet;
import dev.seedstream.core.variate.vector.MultivariateNormal;
import dev.seedstream.core.variate.vector.Permutation;
import java.util.List;

/** The distributions whose values are vectors. */
final class VectorEntries {
    private static final String DEVROYE = "Devroye, Non-Uniform Random Variate Generation, 1986, chapter 11";
    private static final int WIDEST = 256;
    private static final long MOST_TAKEN = 1_000_000;

    private VectorEntries() {}

    static List<Distribution> all() {
        return List.of(multivariateNormal(), dirichlet(), permutation());
    }

    private static Distribution multivariateNormal() {
        Parameter<List<Double>> mean =
                Parameter.required("mean", ValueType.real().list(1, WIDEST), "The mean vector.");
        Parameter<List<List<Double>>> covariance = Parameter.required(
                "covariance",
                ValueType.real().list(1, WIDEST).list(1, WIDEST),
                "The covariance matrix, by rows: symmetric and positive semi-definite.");
        return Distribution.of(
                Description.of(
                                "multivariate-normal",
                                "Correlated normals: mean + L z, with L the lower Cholesky factor.",
                                DEVROYE,
                                mean,
                                covariance)
                        .withExample(List.of(0, 1), List.of(List.of(1, 0.5), List.of(0.5, 2))),
                new Notes(
                        "mean",
                        "covariance",
                        "multivariate_normal(mean, covariance)",
                        "MASS::mvrnorm(n, mean, covariance)"),
                given -> new MultivariateNormal(given.getDoubles(mean), given.get(covariance)));
    }

    private static Distribution dirichlet() {
        Parameter<List<Double>> shapes =
                Parameter.required("shapes", Declarations.SHAPE.list(2, WIDEST), "One shape for each share.");
        return Distribution.of(
                Description.of(
                                "dirichlet",
                                "Shares that sum to 1: gammas, in order, divided by their sum.",
                                DEVROYE,
                                shapes)
                        .withExample(List.of(1, 0.2, 3)),
                new Notes(
                        "m(i) = shapes(i) / s, with s their sum",
                        "m(i) (1 - m(i)) / (s + 1)",
                        "dirichlet(shapes)",
                        "proportions(rgamma(length(shapes), shapes))"),
                given -> new Dirichlet(given.getDoubles(shapes)));
    }

    private static Distribution permutation() {
        Parameter<Long> n = Parameter.required("n", ValueType.integer(1, Integers.MAX_SAFE), "The number of items.");
        Parameter<Long> take =
                Parameter.optional("take", ValueType.integer(1, MOST_TAKEN), "How many to take; all n if left out.");
        return Distribution.of(
                        Description.of(
                                        "permutation",
                                        "A shuffle of 0 to n-1, or a sample of them without replacement.",
                                        "Durstenfeld, Algorithm 235: Random permutation, CACM 7(7), 1964",
                                        n,
                                        take)
                                .withExample(52, 5),
                        new Notes(
                                "(n - 1) / 2, at each place",
                                "(n^2 - 1) / 12",
                                "NumPy: rng.choice(n, take, replace=False)",
                                "sample.int(n, take) - 1"),
                        given -> new Permutation(given.get(n), given.getInt(take)))
                .completedBy(given -> {
                    Arguments complete = given.withDefault(take, given.get(n));
                    require(
                            complete.get(take) <= Math.min(given.get(n), MOST_TAKEN),
                            take,
                            "be at most 'n', and at most " + MOST_TAKEN + "; left out, it is 'n'");
                    return complete;
                })
                .alsoBy(Model.REJECTION);
    }
}
