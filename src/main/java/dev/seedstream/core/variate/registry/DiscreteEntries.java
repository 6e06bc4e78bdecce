package dev.seedstream.core.variate.registry;

import static dev.seedstream.core.variate.registry.Declarations.require;

import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.variate.Distribution;
import dev.seedstream.core.variate.Distribution.Notes;
import dev.seedstream.core.variate.Model;
import dev.seedstream.core.variate.discrete.Geometric;
import dev.seedstream.core.variate.discrete.TabulatedDiscrete;
import dev.seedstream.core.variate.discrete.UniformInteger;
import dev.seedstream.core.variate.discrete.Weights;
import dev.seedstream.core.variate.discrete.Zipf;
import java.util.List;

/** The distributions on the integers. */
final class DiscreteEntries {
    private static final String REFERENCE = "Johnson, Kemp and Kotz, Univariate Discrete Distributions, 3rd ed., 2005";
    private static final long MOST_TRIALS = 4_000_000_000L;
    private static final long UNBOUNDED = Integers.MAX_SAFE;
    private static final Parameter<Double> P =
            Parameter.required("p", ValueType.real(0, 1), "The probability of a success.");
    private static final Parameter<Double> POSITIVE_P =
            Parameter.required("p", ValueType.real(1e-12, 1), "The probability of a success.");

    private DiscreteEntries() {}

    static List<Distribution> all() {
        return List.of(
                integer(),
                bernoulli(),
                binomial(),
                poisson(),
                geometric(),
                negativeBinomial(),
                hypergeometric(),
                zipf(),
                categorical());
    }

    private static Distribution integer() {
        ValueType<Long> anyLong = ValueType.integer(Long.MIN_VALUE, Long.MAX_VALUE);
        Parameter<Long> min = Parameter.required("min", anyLong, "The least value.");
        Parameter<Long> max = Parameter.required("max", anyLong, "The greatest value, which is included.");
        return Distribution.of(
                        Description.of(
                                        "integer",
                                        "Equally likely integers from min to max, both included.",
                                        "Knuth, TAOCP vol. 2, 3.4.1",
                                        min,
                                        max)
                                .withExample(1, 6),
                        new Notes(
                                "(min + max) / 2",
                                "((max - min + 1)^2 - 1) / 12",
                                "randint(min, max + 1)",
                                "min - 1 + sample.int(max - min + 1, n, replace = TRUE)"),
                        given -> {
                            require(given.get(max) >= given.get(min), max, "not be below 'min'");
                            return new UniformInteger(given.get(min), given.get(max));
                        })
                .alsoBy(Model.REJECTION);
    }

    private static Distribution bernoulli() {
        return Distribution.of(
                Description.of("bernoulli", "1 with probability p, and otherwise 0.", REFERENCE, P)
                        .withExample(0.3),
                new Notes("p", "p (1 - p)", "bernoulli(p)", "rbinom(n, 1, p)"),
                given -> listed(1 - given.get(P), given.get(P)));
    }

    private static Model listed(double... weights) {
        return new TabulatedDiscrete(Weights.byFormula(k -> weights[(int) k]), 0, weights.length - 1);
    }

    private static Distribution binomial() {
        Parameter<Long> trials =
                Parameter.required("trials", ValueType.integer(0, MOST_TRIALS), "The number of trials.");
        return Distribution.of(
                Description.of("binomial", "The successes in a number of independent trials.", REFERENCE, trials, P)
                        .withExample(20, 0.2),
                new Notes("trials p", "trials p (1 - p)", "binom(trials, p)", "rbinom(n, trials, p)"),
                given -> {
                    long n = given.get(trials);
                    double p = given.get(P);
                    return new TabulatedDiscrete(
                            Weights.byRatio((n + 1) * p, k -> (n - k) * p / ((k + 1) * (1 - p))),
                            p == 1 ? n : 0,
                            p == 0 ? 0 : n);
                });
    }

    private static Distribution poisson() {
        Parameter<Double> mean =
                Parameter.required("mean", ValueType.real(0, MOST_TRIALS), "The mean, often called lambda.");
        return Distribution.of(
                Description.of("poisson", "The number of events in a span of time.", REFERENCE, mean)
                        .withExample(4),
                new Notes("mean", "mean", "poisson(mean)", "rpois(n, mean)"),
                given -> {
                    double lambda = given.get(mean);
                    return new TabulatedDiscrete(
                            Weights.byRatio(lambda, k -> lambda / (k + 1)), 0, lambda == 0 ? 0 : UNBOUNDED);
                });
    }

    private static Distribution geometric() {
        return Distribution.of(
                Description.of("geometric", "The failures before the first success, from 0.", REFERENCE, POSITIVE_P)
                        .withExample(0.1),
                new Notes("(1 - p) / p", "(1 - p) / p^2", "geom(p, loc=-1)", "rgeom(n, p)"),
                given -> Geometric.of(given.get(POSITIVE_P)));
    }

    private static Distribution negativeBinomial() {
        Parameter<Double> successes =
                Parameter.required("successes", Declarations.SHAPE, "The successes to wait for; need not be whole.");
        return Distribution.of(
                Description.of(
                                "negative-binomial",
                                "The failures before a number of successes, from 0.",
                                REFERENCE,
                                successes,
                                POSITIVE_P)
                        .withExample(4, 0.3),
                new Notes(
                        "successes (1 - p) / p",
                        "successes (1 - p) / p^2",
                        "nbinom(successes, p)",
                        "rnbinom(n, successes, p)"),
                given -> {
                    double r = given.get(successes);
                    double p = given.get(POSITIVE_P);
                    require(
                            Math.sqrt(Math.max(r, 25) * (1 - p)) / p <= 8e4,
                            POSITIVE_P,
                            "be at least sqrt(max(successes, 25) (1 - p)) / 80000, so that the distribution is narrow enough to tabulate");
                    return new TabulatedDiscrete(
                            Weights.byRatio((r - 1) * (1 - p) / p, k -> (k + r) * (1 - p) / (k + 1)),
                            0,
                            p == 1 ? 0 : UNBOUNDED);
                });
    }

    private static Distribution hypergeometric() {
        ValueType<Long> size = ValueType.integer(0, MOST_TRIALS);
        Parameter<Long> population = Parameter.required("population", size, "The number of items.");
        Parameter<Long> successes = Parameter.required("successes", size, "How many of them count as successes.");
        Parameter<Long> draws = Parameter.required("draws", size, "How many are drawn.");
        return Distribution.of(
                Description.of(
                                "hypergeometric",
                                "The successes in a sample drawn without replacement.",
                                REFERENCE,
                                population,
                                successes,
                                draws)
                        .withExample(52, 13, 5),
                new Notes(
                        "draws f, with f = successes / population",
                        "draws f (1 - f) (population - draws) / (population - 1)",
                        "hypergeom(population, successes, draws)",
                        "rhyper(n, successes, population - successes, draws)"),
                given -> {
                    long all = given.get(population);
                    long good = given.get(successes);
                    long drawn = given.get(draws);
                    require(good <= all, successes, "not be above 'population'");
                    require(drawn <= all, draws, "not be above 'population'");
                    Weights weights = Weights.byRatio(
                            (drawn + 1.0) * (good + 1) / (all + 2),
                            k -> (double) (good - k) * (drawn - k) / ((k + 1.0) * (all - good - drawn + k + 1)));
                    long fewest = Math.max(0, good + drawn - all);
                    long most = Math.min(good, drawn);
                    return new TabulatedDiscrete(weights, fewest, most);
                });
    }

    private static Distribution zipf() {
        Parameter<Long> n = Parameter.required("n", ValueType.integer(1, 1_000_000_000_000L), "The number of ranks.");
        Parameter<Double> exponent =
                Parameter.required("exponent", ValueType.real(0, 50), "How fast the probability falls with rank.");
        return Distribution.of(
                Description.of(
                                "zipf",
                                "Ranks from 1 to n, with probability proportional to rank^-exponent.",
                                REFERENCE,
                                n,
                                exponent)
                        .withExample(1000, 1.1),
                new Notes(
                        "H(exponent - 1) / H(exponent), with H(s) the sum of k^-s up to n",
                        "H(exponent - 2) / H(exponent) - mean^2",
                        "zipfian(exponent, n)",
                        "sample.int(n, size, replace = TRUE, prob = (1:n)^-exponent)"),
                given -> Zipf.of(given.get(n), given.get(exponent)));
    }

    private static Distribution categorical() {
        Parameter<List<Double>> weights = Parameter.required(
                "weights",
                ValueType.real(0, ValueType.HUGE).list(1, Declarations.LONGEST_LIST),
                "The weights, which need not sum to 1.");
        return Distribution.of(
                Description.of(
                                "categorical",
                                "An index from 0, with probability proportional to its weight.",
                                "Devroye, Non-Uniform Random Variate Generation, 1986, chapter 3",
                                weights)
                        .withExample(List.of(1, 0, 3, 4)),
                new Notes(
                        "the sum of i p(i), with p the normalised weights",
                        "the sum of (i - mean)^2 p(i)",
                        "rv_discrete(values=(range(len(p)), p))",
                        "sample.int(length(weights), n, replace = TRUE, prob = weights) - 1"),
                given -> {
                    require(
                            given.get(weights).stream().anyMatch(weight -> weight >= 1 / ValueType.HUGE),
                            weights,
                            "hold a weight above 0 (at least 1e-150)");
                    return listed(given.getDoubles(weights));
                });
    }
}
