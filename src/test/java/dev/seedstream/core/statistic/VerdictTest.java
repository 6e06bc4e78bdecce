package dev.seedstream.core.statistic;

import static dev.seedstream.core.Fixtures.against;
import static dev.seedstream.core.Fixtures.battery;
import static dev.seedstream.core.Fixtures.define;
import static dev.seedstream.core.Fixtures.stream;
import static dev.seedstream.core.Fixtures.test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.data.Hypothesis;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.battery.Batteries;
import dev.seedstream.core.statistic.battery.Summary;
import dev.seedstream.core.statistic.registry.Procedures;
import dev.seedstream.core.variate.Models;
import dev.seedstream.core.variate.Variate;
import dev.seedstream.core.variate.registry.Distributions;
import dev.seedstream.web.Json;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of API.md on verdicts, warnings and samples that are too small. */
class VerdictTest {
    @Test
    void noSampleMakesATestCrashOrGiveNaN() {
        SplittableRandom random = new SplittableRandom(10);
        for (int size : new int[] {1, 2, 5, 49, 130, 5000, 170_000}) {
            List<DoubleStream> sources = List.of(
                    random.doubles(),
                    DoubleStream.generate(() -> 0),
                    DoubleStream.generate(() -> 1),
                    DoubleStream.generate(() -> 0.5),
                    DoubleStream.iterate(0.25, u -> 1 - u));
            for (DoubleStream source : sources) {
                Sample sample = Sample.of(source.limit(size).toArray());
                Procedures.CATALOG.entries().stream()
                        .filter(procedure -> size < 100_000 || !procedure.id().equals("discrepancy"))
                        .forEach(procedure -> {
                            Result result = test(procedure.id(), "{}", sample);
                            assertThat(Json.MAPPER.writeValueAsString(result)).doesNotContain("NaN", "Infinity");
                            assertThat(result.pValue() == null ? 0.5 : result.pValue())
                                    .isBetween(0.0, 1.0);
                            assertThat(result.n()).isLessThanOrEqualTo(Trial.sizeOf(sample, procedure.readsBits()));
                        });
                Batteries.CATALOG
                        .entries()
                        .forEach(entry -> assertThat(Json.MAPPER.writeValueAsString(battery(entry.id(), "{}", sample)))
                                .doesNotContain("NaN", "Infinity"));
            }
        }
    }

    @Test
    void aShortSampleIsNeverRewound() {
        List<Result> results = battery("smallcrush", "{}", stream(define("pcg64", 1), 12_000_000))
                .results();
        assertThat(results)
                .extracting(Result::verdict)
                .startsWith(Result.PASS)
                .filteredOn(Result.NOT_APPLICABLE::equals)
                .hasSize(9);
        assertThat(results.get(1).explanation()).contains("at least 10000000 values after the 10000000");
    }

    @Test
    void roundingIsNamedAsAPossibleCause() {
        Sample twoDecimals = Sample.of(new SplittableRandom(11)
                .doubles(200_000)
                .map(u -> Math.rint(100 * u) / 100)
                .toArray());
        Result result = test("kolmogorov-smirnov", "{}", twoDecimals);
        assertThat(result.verdict()).isEqualTo(Result.FAIL);
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("ties", "coarse-values");
        assertThat(battery("basic", "{}", twoDecimals).explanation()).contains("rounding may be the whole cause");
        assertThat(battery("knuth", "{}", twoDecimals).explanation()).contains("rounding may be the whole cause");
        Sample sixDecimals = Sample.of(new SplittableRandom(11)
                .doubles(200_000)
                .map(u -> Math.rint(1e6 * u) / 1e6)
                .toArray());
        assertThat(Stream.of("basic", "knuth", "nist", "deep")
                        .map(id -> battery(id, "{}", sixDecimals).verdict()))
                .containsOnly(Result.PASS);
    }

    @Test
    void tooGoodAFitFailsABatteryButALuckyTieDoesNot() {
        Summary sobol = battery("basic", "{}", stream(define("sobol", 1), 65_536));
        assertThat(sobol.results().get(4).verdict()).isEqualTo(Result.FAIL);
        assertThat(sobol.results().get(4).explanation()).contains(Result.TOO_GOOD);
        SplittableRandom random = new SplittableRandom(12);
        Sample balanced = Stream.generate(() -> random.doubles(40).toArray())
                .filter(u -> DoubleStream.of(u).filter(x -> x < 0.5).count() == 20)
                .map(Sample::of)
                .findFirst()
                .orElseThrow();
        Result chiSquare = battery("basic", "{}", balanced).results().get(4);
        assertThat(chiSquare.pValue()).isEqualTo(1);
        assertThat(chiSquare.verdict()).isEqualTo(Result.PASS);
    }

    /** Holm, 1979: the i-th smallest of m p-values is multiplied by m - i + 1, and they never fall. */
    @Test
    void pValuesAreAdjustedByHolm() {
        List<Result> results = battery(
                        "nist",
                        "{}",
                        Sample.of(new SplittableRandom(13)
                                .doubles(1200)
                                .map(u -> u < 0.56 ? 1 : 0)
                                .toArray()))
                .results();
        List<double[]> pairs = results.stream()
                .filter(result -> result.pValue() != null)
                .flatMap(result -> result.parts().isEmpty()
                        ? Stream.of(new double[] {result.pValue(), result.adjustedPValue()})
                        : result.parts().stream().map(part -> new double[] {part.pValue(), part.adjustedPValue()}))
                .sorted(Comparator.comparingDouble(pair -> pair[0]))
                .toList();
        double largest = 0;
        for (int i = 0; i < pairs.size(); i++) {
            largest = Math.max(largest, Math.min(1, (pairs.size() - i) * pairs.get(i)[0]));
            assertThat(pairs.get(i)[1]).isCloseTo(largest, within(1e-12));
        }
        assertThat(pairs.get(0)[1]).isLessThan(1);
    }

    @Test
    void severalSequencesGiveProportionsAndUniformity() {
        Summary sound = battery("nist", "{'sequences': 60}", stream(define("mrg32k3a", 5), 6_000_003));
        assertThat(sound.verdict()).isEqualTo(Result.PASS);
        assertThat(sound.details()).containsEntry("sequenceLength", 100_000L).containsEntry("bitsLeftOver", 3L);
        assertThat(sound.results().get(0).details())
                .containsKeys("passProportion", "uniformityPValue")
                .containsEntry("sequences", 60);
        assertThat(battery(
                                "nist",
                                "{'sequences': 2}",
                                stream(define("lcg", "{'a': 21, 'c': 7, 'm': 1024}", 1), 400_000))
                        .verdict())
                .isEqualTo(Result.FAIL);
    }

    /** The expected counts are 200 times the Poisson(2) probabilities of any table, with 5 and more pooled. */
    @Test
    void discreteOutcomesArePooledFromTheTails() {
        double[] counts = IntStream.range(0, 200).mapToDouble(i -> i % 8).toArray();
        Result result = test("chi-square", "{}", against("poisson", "{'mean': 2}", counts));
        assertThat(result.details()).containsEntry("observed", List.of(25L, 25L, 25L, 25L, 25L, 75L));
        assertThat(((List<?>) result.details().get("expected"))
                        .stream().mapToDouble(x -> (Double) x).toArray())
                .containsExactly(new double[] {27.07, 54.13, 54.13, 36.09, 18.04, 10.53}, within(0.01));
        assertThatThrownBy(() -> against("integer", "{'min': 1, 'max': 6}", 3, 7))
                .hasMessageContaining("number 2");
    }

    @Test
    void everyScalarDistributionPassesAgainstItself() {
        Distributions.CATALOG.entries().stream()
                .filter(entry -> !Set.of("raw", "multivariate-normal", "dirichlet", "permutation")
                        .contains(entry.id()))
                .forEach(entry -> {
                    Variate variate = Variate.of(entry, entry.description().example());
                    Sample sample = Hypothesis.against(
                            Sample.of(Fixtures.values(variate, define("pcg64", 14), 3000)),
                            Models.get(entry, variate.parameters()));
                    assertThat(battery("basic", "{}", sample).verdict())
                            .as(entry.id())
                            .isEqualTo(Result.PASS);
                });
    }

    @Test
    void aValueOnAnEdgeIsInTheBinAbove() {
        double[] edges =
                IntStream.range(0, 500).mapToDouble(i -> i % 100 / 10.0).toArray();
        assertThat(test("chi-square", "{'bins': 100}", against("uniform", "{'max': 10}", edges))
                        .statistic())
                .isZero();
        double[] justUnder = IntStream.range(0, 500)
                .mapToDouble(i -> i % 100 == 99 ? 1 : Math.nextDown((i % 100 + 1) / 100.0))
                .toArray();
        assertThat(test("chi-square", "{'bins': 100}", Sample.of(justUnder)).statistic())
                .isZero();
    }

    @Test
    void aCycleOfWholeNumbersIsFound() {
        double[] twice = IntStream.range(0, 600)
                .mapToDouble(i -> 1 + new SplittableRandom(i % 300).nextInt(6))
                .toArray();
        assertThat(test("cycle", "{}", against("integer", "{'min': 1, 'max': 6}", twice))
                        .details())
                .containsEntry("period", 300L);
    }

    /** As C's rand() / RAND_MAX gives, in full or printed with %f. */
    @ParameterizedTest
    @CsvSource({"255, 1e17", "1023, 1e17", "32767, 1e17", "32767, 1e6", "4093, 1e17"})
    void aCoarseScaleIsNotTakenForADefect(int top, double printed) {
        Sample sample = Sample.of(new SplittableRandom(top)
                .ints(50_000, 0, top + 1)
                .mapToDouble(k -> printed > 1e16 ? (double) k / top : Math.rint(printed * k / top) / printed)
                .toArray());
        for (String id : List.of("basic", "knuth", "nist")) {
            assertThat(battery(id, "{}", sample).explanation())
                    .containsAnyOf("found nothing wrong", "rounding may be the whole cause");
        }
    }

    @Test
    void aCycleIsFoundWithItsTail() {
        double[] values = IntStream.range(0, 300_000)
                .mapToDouble(i -> new SplittableRandom(i < 777 ? -i - 1 : i % 100_003).nextDouble())
                .toArray();
        assertThat(test("cycle", "{}", Sample.of(values)).details())
                .containsEntry("period", 100_003L)
                .containsEntry("tail", 777L);
    }
}
