package dev.seedstream.core.variate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.variate.registry.Distributions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.TrapezoidalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.UniformDiscreteDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The error in u, against the distribution functions of Commons Statistics, within API.md's bounds. */
class InversionAccuracyTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** The middle, both tails down to the last uniform, and both sides of the edges of the table's cells. */
    private static final double[] UNIFORMS = Stream.of(
                    DoubleStream.of(0),
                    new SplittableRandom(1).doubles(1500),
                    new SplittableRandom(2).doubles(700).map(t -> Math.pow(2, -53 * t)),
                    IntStream.range(1, 128).mapToDouble(i -> i / 128.0).flatMap(u -> DoubleStream.of(u - 0x1p-53, u)))
            .flatMapToDouble(values -> values)
            .map(u -> Math.ceil(u * 0x1p53) * 0x1p-53)
            .flatMap(u -> DoubleStream.of(u, 1 - u))
            .sorted()
            .distinct()
            .toArray();

    record Case(
            String id,
            String parameters,
            DoubleUnaryOperator cdf,
            DoubleUnaryOperator survival,
            double lower,
            double upper) {
        static Case of(String id, String parameters, ContinuousDistribution peer) {
            return new Case(
                    id, parameters, peer::cumulativeProbability, peer::survivalProbability, -INFINITY, INFINITY);
        }

        static Case of(String id, String parameters, DiscreteDistribution peer) {
            return new Case(
                    id,
                    parameters,
                    k -> peer.cumulativeProbability((int) k),
                    k -> peer.survivalProbability((int) k),
                    -INFINITY,
                    INFINITY);
        }

        /** Discrete bounds are given as halves, so that one formula serves both kinds. */
        Case between(double from, double to) {
            DoubleBinaryOperator mass = (a, b) -> cdf.applyAsDouble(a) < 0.5
                    ? cdf.applyAsDouble(b) - cdf.applyAsDouble(a)
                    : survival.applyAsDouble(a) - survival.applyAsDouble(b);
            double total = mass.applyAsDouble(from, to);
            return new Case(
                    id,
                    parameters,
                    x -> mass.applyAsDouble(from, Math.min(x, to)) / total,
                    x -> mass.applyAsDouble(Math.max(x, from), to) / total,
                    from,
                    to);
        }

        Model model() {
            Distribution distribution = Distributions.CATALOG.get(id);
            return Models.get(distribution, distribution.check(Fixtures.json(parameters)), lower, upper);
        }

        /** F(x) - u, from the nearer tail. */
        double error(double x, double u) {
            return u <= 0.5 ? cdf.applyAsDouble(x) - u : (1 - u) - survival.applyAsDouble(x);
        }

        /** A truncated reference is a difference of two tails, good to about 1e-14. */
        double referenceError() {
            return Double.isFinite(lower) || Double.isFinite(upper) ? 1e-13 : 0;
        }

        @Override
        public String toString() {
            return id + " " + parameters + " in " + lower + ", " + upper;
        }
    }

    static Stream<Case> continuous() {
        List<Case> cases = new ArrayList<>();
        Case normal = Case.of("normal", "{}", NormalDistribution.of(0, 1));
        BetaDistribution pert = BetaDistribution.of(2, 4);
        cases.addAll(List.of(
                normal,
                normal.between(10, 11),
                normal.between(-1, 2),
                normal.between(-INFINITY, -30),
                normal.between(0, INFINITY),
                Case.of("student-t", "{'df': 3}", TDistribution.of(3)).between(0, INFINITY),
                Case.of("beta", "{'shape1': 1.5, 'shape2': 3}", BetaDistribution.of(1.5, 3))
                        .between(0.5, 0.6),
                Case.of("gamma", "{'shape': 0.01}", GammaDistribution.of(0.01, 1))
                        .between(1e-200, 1e-100),
                Case.of("normal", "{'mean': 1e9, 'sd': 1e-3}", NormalDistribution.of(1e9, 1e-3)),
                Case.of("uniform", "{'min': -3, 'max': 0}", UniformContinuousDistribution.of(-3, 0))
                        .between(-2, 1),
                Case.of("exponential", "{'mean': 4}", ExponentialDistribution.of(4)),
                Case.of("exponential", "{'rate': 2}", ExponentialDistribution.of(0.5))
                        .between(100, INFINITY),
                Case.of("lognormal", "{'meanLog': 1, 'sdLog': 12}", LogNormalDistribution.of(1, 12)),
                Case.of("lognormal", "{'sdLog': 0.001}", LogNormalDistribution.of(0, 0.001)),
                Case.of("erlang", "{'shape': 3, 'rate': 2}", GammaDistribution.of(3, 0.5))
                        .between(4, 9),
                Case.of("weibull", "{'shape': 0.05, 'scale': 2}", WeibullDistribution.of(0.05, 2)),
                Case.of("weibull", "{'shape': 80}", WeibullDistribution.of(80, 1)),
                Case.of("pareto", "{'shape': 0.1, 'scale': 3}", ParetoDistribution.of(3, 0.1)),
                Case.of("pareto", "{'shape': 40}", ParetoDistribution.of(1, 40)),
                Case.of("rayleigh", "{'scale': 2}", WeibullDistribution.of(2, 2 * Math.sqrt(2))),
                Case.of("logistic", "{'location': 1, 'scale': 2}", LogisticDistribution.of(1, 2)),
                Case.of("gumbel", "{'location': 1, 'scale': 2}", GumbelDistribution.of(1, 2)),
                Case.of("laplace", "{'scale': 2}", LaplaceDistribution.of(0, 2)),
                Case.of("laplace", "{}", LaplaceDistribution.of(0, 1)).between(-0.002, 0.5),
                // The Cauchy of Commons loses its far tails; it is Student's t with one degree of freedom.
                Case.of("cauchy", "{}", TDistribution.of(1)),
                Case.of("cauchy", "{'location': 1, 'scale': 2}", CauchyDistribution.of(1, 2))
                        .between(-5, 40),
                Case.of("chi-square", "{'df': 1}", GammaDistribution.of(0.5, 2)),
                Case.of("f", "{'df1': 3, 'df2': 11}", FDistribution.of(3, 11)),
                Case.of("f", "{'df1': 0.5, 'df2': 0.5}", FDistribution.of(0.5, 0.5)),
                Case.of("triangular", "{'min': 0, 'mode': 1, 'max': 4}", TriangularDistribution.of(0, 1, 4)),
                Case.of("triangular", "{'min': 0, 'mode': 0, 'max': 4}", TriangularDistribution.of(0, 0, 4))
                        .between(1, 9),
                Case.of(
                        "piecewise-linear",
                        "{'x': [-1, 0, 1, 3, 4, 9], 'density': [0, 0, 5, 5, 0, 0]}",
                        TrapezoidalDistribution.of(0, 1, 3, 4)),
                Case.of("empirical", "{'values': [4, 0, 2]}", UniformContinuousDistribution.of(0, 4))
                        .between(1, 3.5),
                new Case(
                        "pert",
                        "{'min': 0, 'mode': 1, 'max': 4}",
                        x -> pert.cumulativeProbability(x / 4),
                        x -> pert.survivalProbability(x / 4),
                        -INFINITY,
                        INFINITY)));
        DoubleStream.of(0.001, 0.02, 0.3, 1, 2.5, 40, 1e4, 1e6)
                .forEach(shape ->
                        cases.add(Case.of("gamma", "{'shape': " + shape + "}", GammaDistribution.of(shape, 1))));
        DoubleStream.of(0.2, 0.7, 2, 5, 1e5)
                .forEach(df -> cases.add(Case.of("student-t", "{'df': " + df + "}", TDistribution.of(df))));
        for (double[] s : new double[][] {
            {1e-4, 1e-4},
            {0.01, 0.02},
            {0.5, 0.5},
            {1, 1},
            {2, 5},
            {0.05, 300},
            {300, 0.05},
            {4000, 9000},
            {1e6, 1e6},
            {1, 1e6}
        }) {
            cases.add(Case.of(
                    "beta", "{'shape1': " + s[0] + ", 'shape2': " + s[1] + "}", BetaDistribution.of(s[0], s[1])));
        }
        return cases.stream();
    }

    @ParameterizedTest
    @MethodSource("continuous")
    void continuousValuesAreAccurateMonotoneAndFinite(Case example) {
        double[] x = UNIFORMS.clone();
        Continuous model = (Continuous) example.model();
        model.invert(x, x.length, 0x1p-54);
        for (int i = 1; i < x.length - 1; i++) {
            double u = UNIFORMS[i];
            double allowed = Math.min(1e-10, 1e-6 * Math.min(u, 1 - u)) + example.referenceError();
            boolean accurate = Math.abs(example.error(x[i], u)) <= allowed;
            boolean nearest =
                    example.error(Math.nextDown(x[i]), u) <= allowed && example.error(Math.nextUp(x[i]), u) >= -allowed;
            // The reference loses digits on subnormal arguments.
            boolean sameCdf = Math.abs(x[i]) < Double.MIN_NORMAL
                    || Math.abs(model.cdf(x[i]) - u - example.error(x[i], u)) <= 1e-10;
            if (!(accurate || nearest) || !(x[i] >= x[i - 1]) || !sameCdf) {
                throw new AssertionError(example + ": u = " + u + " gives " + x[i] + " after " + x[i - 1] + ", off by "
                        + example.error(x[i], u) + ", with F = " + model.cdf(x[i]));
            }
        }
        assertThat(DoubleStream.of(x)
                        .allMatch(value -> Double.isFinite(value) && value >= example.lower && value <= example.upper))
                .isTrue();
    }

    private static Case zipf(int n, double exponent) {
        double[] after = new double[n + 1];
        for (int rank = n; rank >= 1; rank--) {
            after[rank - 1] = after[rank] + Math.pow(rank, -exponent);
        }
        DoubleUnaryOperator survival = k -> after[(int) Math.max(0, Math.min(n, k))] / after[0];
        return new Case(
                "zipf",
                "{'n': " + n + ", 'exponent': " + exponent + "}",
                k -> 1 - survival.applyAsDouble(k),
                survival,
                -INFINITY,
                INFINITY);
    }

    static Stream<Case> discrete() {
        Stream<Case> poissons = DoubleStream.of(1e-9, 0.1, 4, 900, 1e6, 1e9)
                .mapToObj(mean -> Case.of("poisson", "{'mean': " + mean + "}", PoissonDistribution.of(mean)));
        return Stream.concat(
                poissons,
                Stream.of(
                        Case.of("poisson", "{'mean': 4}", PoissonDistribution.of(4))
                                .between(59.5, 70.5),
                        Case.of("bernoulli", "{'p': 0.3}", BinomialDistribution.of(1, 0.3)),
                        Case.of("binomial", "{'trials': 20, 'p': 0.2}", BinomialDistribution.of(20, 0.2)),
                        Case.of(
                                "binomial",
                                "{'trials': 1000000000, 'p': 0.3}",
                                BinomialDistribution.of(1_000_000_000, 0.3)),
                        Case.of("binomial", "{'trials': 9, 'p': 1}", BinomialDistribution.of(9, 1)),
                        Case.of("geometric", "{'p': 0.1}", GeometricDistribution.of(0.1)),
                        Case.of("geometric", "{'p': 1e-7}", GeometricDistribution.of(1e-7)),
                        Case.of("geometric", "{'p': 1e-5}", GeometricDistribution.of(1e-5))
                                .between(1e6 + 0.5, 2e6 + 0.5),
                        Case.of("negative-binomial", "{'successes': 4, 'p': 0.3}", PascalDistribution.of(4, 0.3)),
                        Case.of(
                                "negative-binomial",
                                "{'successes': 5000, 'p': 0.01}",
                                PascalDistribution.of(5000, 0.01)),
                        Case.of(
                                "negative-binomial",
                                "{'successes': 25, 'p': 6.25e-5}",
                                PascalDistribution.of(25, 6.25e-5)),
                        Case.of(
                                "hypergeometric",
                                "{'population': 542, 'successes': 500, 'draws': 100}",
                                HypergeometricDistribution.of(542, 500, 100)),
                        Case.of("integer", "{'min': -3, 'max': 48}", UniformDiscreteDistribution.of(-3, 48)),
                        Case.of("categorical", "{'weights': [1, 3, 3, 1, 0]}", BinomialDistribution.of(3, 0.5)),
                        zipf(1000, 1.1),
                        zipf(300_000, 1),
                        zipf(300_000, 0.4),
                        zipf(300_000, 3).between(5000.5, 250_000.5)));
    }

    @ParameterizedTest
    @MethodSource("discrete")
    void discreteValuesAreTheSmallestWithFAboveU(Case example) {
        long[] k = new long[UNIFORMS.length];
        ((Discrete) example.model()).invert(UNIFORMS, k, k.length, 0x1p-54);
        // Commons needs a long series for each value of the widest distributions.
        for (int i = 1; i < k.length - 1; i += example.parameters.matches(".*(E9|000000000).*") ? 23 : 1) {
            double u = UNIFORMS[i];
            double slack = 1e-11 * Math.min(u, 1 - u) + example.referenceError();
            if (!(example.error((double) k[i], u) > -slack && example.error(k[i] - 1.0, u) <= slack)
                    || k[i] < k[i - 1]) {
                throw new AssertionError(example + ": u = " + u + " gives " + k[i] + ", with F - u = "
                        + example.error((double) k[i], u));
            }
        }
        assertThat(k[0]).isEqualTo(((Discrete) example.model()).min());
    }

    @Test
    void everyScalarDistributionIsCovered() {
        Set<String> covered =
                Stream.concat(continuous(), discrete()).map(Case::id).collect(Collectors.toSet());
        assertThat(Distributions.CATALOG.entries())
                .extracting(Distribution::id)
                .filteredOn(id -> !covered.contains(id))
                .containsExactly("raw", "multivariate-normal", "dirichlet", "permutation");
    }

    /** On so narrow a range the density is flat to nine digits. */
    @Test
    void aVeryNarrowTruncationIsUniform() {
        double[] x = {1e-9, 0.3, 1 - 1e-9};
        ((Continuous) Case.of("normal", "{'mean': 5, 'sd': 2}", NormalDistribution.of(5, 2))
                        .between(0, 1e-9)
                        .model())
                .invert(x, x.length, 0x1p-54);
        assertThat(new double[] {x[0] / 1e-18, x[1] / 3e-10, (1e-9 - x[2]) / 1e-18})
                .containsExactly(new double[] {1, 1, 1}, within(1e-6));
    }

    /** So near a bound, the density is constant to well within the tolerance, and gives the quantile directly. */
    @ParameterizedTest
    @CsvSource({"0, 0.5", "1, 0.8413447460685429"})
    void aTruncatedTailKeepsItsRelativeAccuracy(double mean, double mass) {
        double[] x = {0x1p-53, 1e-12, 1e-8};
        double[] expected = DoubleStream.of(x)
                .map(u -> u * mass / NormalDistribution.of(mean, 1).density(0))
                .toArray();
        ((Continuous) Case.of("normal", "{'mean': " + mean + "}", NormalDistribution.of(mean, 1))
                        .between(0, INFINITY)
                        .model())
                .invert(x, x.length, 0x1p-54);
        IntStream.range(0, x.length).forEach(i -> assertThat(x[i]).isCloseTo(expected[i], withinPercentage(1e-4)));
    }
}
