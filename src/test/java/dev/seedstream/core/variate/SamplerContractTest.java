package dev.seedstream.core.variate;

import static dev.seedstream.core.Fixtures.define;
import static dev.seedstream.core.Fixtures.values;
import static dev.seedstream.core.Fixtures.variate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.variate.registry.Distributions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What API.md promises of every distribution and method. Goodness of fit is judged by Commons Statistics. */
class SamplerContractTest {
    private static final Definition SOUND = define("pcg64", 2026);

    static Stream<String> methods() {
        return Distributions.CATALOG.entries().stream()
                .flatMap(entry -> entry.methods().stream().map(method -> entry.id() + " " + method));
    }

    private static Variate example(String idAndMethod, boolean antithetic) {
        Distribution entry = Distributions.CATALOG.get(idAndMethod.split(" ", -1)[0]);
        return new Variate(
                entry,
                entry.check(entry.description().example()),
                idAndMethod.split(" ", -1)[1],
                antithetic,
                null,
                null);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void batchSizeDoesNotMatterAndStepsAreCounted(String method) {
        for (Definition definition : List.of(SOUND, define("mt19937", 1), define("minstd", 1))) {
            Sampler sampler = example(method, false).bind(definition).sampler();
            DoubleStream pieces = DoubleStream.empty();
            long position = 0;
            for (int count : new int[] {2, 14, 2050, 2934}) {
                pieces = DoubleStream.concat(
                        pieces, DoubleStream.of(values(sampler, definition.open(0, position), count)));
                long steps = ValueReader.countSteps(sampler, definition.open(0, position), count);
                assertThat(steps)
                        .isBetween(sampler.steps(count), sampler.rejects() ? Long.MAX_VALUE : sampler.steps(count));
                position += steps;
            }
            assertThat(pieces.toArray()).isEqualTo(values(sampler, definition.open(0, 0), 5000));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void valuesAreFiniteWhereUniformsReachZeroAndOne(String method) {
        boolean inverts = method.endsWith(Model.INVERSION);
        List<Definition> edgy = List.of(
                define("lcg", "{'a': 5, 'c': 1, 'm': 16}", 3),
                define("lcg", "{'a': 5, 'm': 17, 'scaling': 'closed'}", 7),
                define("sobol", "{'scramble': false, 'dimension': 3}", 0));
        for (Definition definition : inverts ? edgy : edgy.subList(0, 2)) {
            for (boolean antithetic : inverts && !method.startsWith("raw") ? List.of(false, true) : List.of(false)) {
                assertThat(DoubleStream.of(values(example(method, antithetic), definition, 64))
                                .allMatch(Double::isFinite))
                        .isTrue();
            }
        }
    }

    /** Seeded draws from the whole of each declared range: a value or a refusal, and never a hang or a NaN. */
    @Test
    @Timeout(120)
    void extremeParametersGiveFiniteValuesOrARefusal() {
        Random random = new Random(5);
        List<Number> extremes = List.of(
                0L,
                1L,
                2L,
                1000L,
                1_000_000_000L,
                -1e150,
                -700.0,
                1e-150,
                1e-12,
                1e-6,
                1e-3,
                0.5,
                0.999999999,
                50.0,
                700.0,
                1e150);
        int served = 0;
        for (int trial = 0; trial < 12_000; trial++) {
            Distribution entry = Distributions.CATALOG
                    .entries()
                    .get(random.nextInt(Distributions.CATALOG.entries().size()));
            Supplier<Number> any = () -> extremes.get(random.nextInt(extremes.size()));
            Map<String, Object> given = new HashMap<>();
            entry.description().parameters().stream()
                    .filter(parameter -> parameter.required() || random.nextBoolean())
                    .forEach(parameter -> given.put(
                            parameter.name(),
                            parameter.type().name().endsWith("[]")
                                    ? List.of(any.get(), any.get(), any.get())
                                    : any.get()));
            Double lower = random.nextInt(4) == 0 ? Double.valueOf(any.get().doubleValue()) : null;
            Double upper = random.nextInt(4) == 0 ? Double.valueOf(any.get().doubleValue()) : null;
            try {
                double[] x = values(
                        new Variate(entry, entry.check(given), null, random.nextBoolean(), lower, upper),
                        define("sobol", "{'scramble': " + (trial % 2 == 0) + "}", 0),
                        8);
                assertThat(DoubleStream.of(x)
                                .allMatch(v -> Double.isFinite(v)
                                        && (lower == null || v >= lower)
                                        && (upper == null || v <= upper)))
                        .as("%s %s in %s, %s: %s", entry.id(), given, lower, upper, Arrays.toString(x))
                        .isTrue();
                served++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageContaining("'");
            }
        }
        assertThat(served).isGreaterThan(3000);
    }

    @Test
    void aUniformOnAStepOfFGoesAbove() {
        Definition hundredths = define("lcg", "{'a': 1, 'c': 1, 'm': 100}", 99);
        assertThat(values(variate("integer", "{'min': 0, 'max': 99}", "inversion"), hundredths, 100))
                .isEqualTo(IntStream.range(0, 100).asDoubleStream().toArray());
        assertThat(DoubleStream.of(values(variate("bernoulli", "{'p': 0.29}", null), hundredths, 100))
                        .sum())
                .isEqualTo(29);
        assertThat(values(variate("categorical", "{'weights': [0.1, 0.2, 0, 0.7]}", null), hundredths, 100))
                .isEqualTo(IntStream.range(0, 100)
                        .mapToDouble(i -> i < 10 ? 0 : i < 30 ? 1 : 3)
                        .toArray());
        assertThat(values(variate("binomial", "{'trials': 5, 'p': 0.5}", null), hundredths, 51))
                .endsWith(2, 3);
        Variate percent = variate("integer", "{'min': 0, 'max': 99}", null);
        assertThat(values(
                        new Variate(percent.distribution(), percent.parameters(), null, true, null, null),
                        hundredths,
                        100))
                .isEqualTo(IntStream.range(0, 100)
                        .mapToDouble(i -> Math.min(99, 100 - i))
                        .toArray());
        double[] halton = values(
                variate("integer", "{'min': 0, 'max': 8}", null),
                define("halton", "{'dimension': 2, 'scramble': false}", 0),
                18);
        assertThat(IntStream.range(0, 9).mapToDouble(i -> halton[2 * i + 1]))
                .containsExactly(0.0, 3.0, 6.0, 1.0, 4.0, 7.0, 2.0, 5.0, 8.0);
        Definition aroundHalf = define("lcg", "{'a': 1, 'c': 1, 'm': '2^53'}", "2^52-2");
        assertThat(values(variate("bernoulli", "{'p': 0.5}", null), aroundHalf, 2))
                .containsExactly(0, 1);
        assertThat(values(variate("binomial", "{'trials': 101, 'p': 0.5}", null), aroundHalf, 2))
                .containsExactly(50, 51);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lfsr113", "mrg32k3a", "minstd", "mt19937-r"})
    void wideIntegersAreUnbiased(String algorithm) {
        double[] x = values(variate("integer", "{'min': 0, 'max': 3221225471}", null), define(algorithm, 7), 300_000);
        assertThat(DoubleStream.of(x).filter(v -> v < 0x1p30).count() / 3e5).isCloseTo(1 / 3.0, within(0.003));
        assertThat(DoubleStream.of(x).filter(v -> v % 3 == 0).count() / 3e5).isCloseTo(1 / 3.0, within(0.003));
        double[] firsts =
                values(variate("permutation", "{'n': 3221225472, 'take': 1}", null), define(algorithm, 7), 300_000);
        assertThat(firsts).isEqualTo(x);
    }

    /** Over a whole period every raw value comes once, so exact unbiasedness is an equality. */
    @Test
    void rejectionIsExactlyUnbiased() {
        double[] dice = values(
                variate("integer", "{'min': 1, 'max': 6}", null), define("lcg", "{'a': 5, 'c': 3, 'm': 32}", 11), 30);
        assertThat(DoubleStream.of(dice).boxed().collect(Collectors.groupingBy(x -> x, Collectors.counting())))
                .hasSize(6)
                .allSatisfy((face, count) -> assertThat(count).isEqualTo(5));
        double[] wide =
                values(variate("integer", "{'min': '-2^63', 'max': '2^63-1'}", null), define("minstd", 1), 5000);
        assertThat(KolmogorovSmirnovTest.withDefaults()
                        .test(wide, x -> 0.5 + x / 0x1p64)
                        .getPValue())
                .isGreaterThan(0.001);
    }

    @Test
    void pairMethodsFollowTheirDefinitions() {
        assertThat(values(variate("normal", "{}", "polar"), define("java-util-random", 9), 5001))
                .isEqualTo(DoubleStream.generate(new Random(9)::nextGaussian)
                        .limit(5001)
                        .toArray());
        double[] u = Fixtures.uniforms(SOUND.open(0, 0), 2);
        double radius = Math.sqrt(-2 * Math.log(1 - u[0]));
        assertThat(values(variate("normal", "{}", "box-muller"), SOUND, 2))
                .containsExactly(
                        new double[] {radius * Math.cos(2 * Math.PI * u[1]), radius * Math.sin(2 * Math.PI * u[1])},
                        within(1e-14));
    }

    @Test
    void rejectionUnderADensityFitsIt() {
        double[] x = values(
                variate("piecewise-linear", "{'x': [0, 1, 4], 'density': [0, 7, 0]}", "rejection"), SOUND, 20_000);
        assertThat(KolmogorovSmirnovTest.withDefaults()
                        .test(x, TriangularDistribution.of(0, 1, 4)::cumulativeProbability)
                        .getPValue())
                .isGreaterThan(0.001);
    }

    private static void assertMoments(double[] x, double[] mean, double[][] covariance) {
        int size = mean.length;
        int n = x.length / size;
        for (int cell = 0; cell < size * size; cell++) {
            int i = cell / size;
            int j = cell % size;
            double scale = Math.sqrt(covariance[i][i] * covariance[j][j]);
            assertThat(IntStream.range(0, n).mapToDouble(v -> x[v * size + i]).sum() / n)
                    .isCloseTo(mean[i], within(4 * Math.sqrt(covariance[i][i] / n)));
            assertThat(IntStream.range(0, n)
                                    .mapToDouble(v -> (x[v * size + i] - mean[i]) * (x[v * size + j] - mean[j]))
                                    .sum()
                            / n)
                    .isCloseTo(covariance[i][j], within(0.03 * scale));
        }
    }

    /** The Dirichlet's moments: Kotz, Balakrishnan and Johnson, Continuous Multivariate Distributions, chapter 49. */
    @Test
    void vectorsHaveTheirMomentsAndCovariances() {
        assertMoments(
                values(
                        variate(
                                "multivariate-normal",
                                "{'mean': [1, -2, 0], 'covariance': [[4, 2, 2], [2, 2, 1], [2, 1, 1]]}",
                                null),
                        SOUND,
                        200_000),
                new double[] {1, -2, 0},
                new double[][] {{4, 2, 2}, {2, 2, 1}, {2, 1, 1}});
        for (double[] shapes : new double[][] {{1, 0.2, 3}, {1e-4, 2e-4, 1e-4}}) {
            double sum = DoubleStream.of(shapes).sum();
            double[] mean = DoubleStream.of(shapes).map(shape -> shape / sum).toArray();
            double[][] covariance = IntStream.range(0, 3)
                    .mapToObj(i -> IntStream.range(0, 3)
                            .mapToDouble(j -> mean[i] * ((i == j ? 1 : 0) - mean[j]) / (sum + 1))
                            .toArray())
                    .toArray(double[][]::new);
            assertMoments(
                    values(variate("dirichlet", "{'shapes': " + Arrays.toString(shapes) + "}", null), SOUND, 200_000),
                    mean,
                    covariance);
        }
    }

    @ParameterizedTest
    @CsvSource({"inversion, 4, 4, 24", "rejection, 4, 4, 24", "inversion, 6, 3, 120", "rejection, 6, 3, 120"})
    void everyOrderIsEquallyCommon(String method, int n, int take, int orders) {
        double[] x = values(variate("permutation", "{'n': " + n + ", 'take': " + take + "}", method), SOUND, 60_000);
        Map<String, Long> counts = IntStream.range(0, 60_000)
                .mapToObj(i -> Arrays.toString(Arrays.copyOfRange(x, i * take, (i + 1) * take)))
                .collect(Collectors.groupingBy(order -> order, Collectors.counting()));
        assertThat(counts).hasSize(orders);
        assertThat(ChiSquareTest.withDefaults()
                        .test(counts.values().stream()
                                .mapToLong(Long::longValue)
                                .toArray())
                        .getPValue())
                .isGreaterThan(0.001);
    }

    @Test
    void aShuffleIsForwardFisherYates() {
        double[] u = Fixtures.uniforms(SOUND.open(0, 0), 30);
        List<Integer> deck = new ArrayList<>(IntStream.range(0, 52).boxed().toList());
        IntStream.range(0, 30).forEach(i -> Collections.swap(deck, i, i + (int) (u[i] * (52 - i))));
        assertThat(values(variate("permutation", "{'n': 52, 'take': 30}", null), SOUND, 1))
                .isEqualTo(deck.stream().limit(30).mapToDouble(card -> card).toArray());
    }
}
