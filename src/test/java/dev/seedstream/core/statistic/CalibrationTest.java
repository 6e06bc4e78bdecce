package dev.seedstream.core.statistic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.StreamSample;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.statistic.registry.Procedures;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On sound substreams every test rejects at its nominal rate, within the binomial error that Commons Statistics gives.
 * The full form is {@code -Dcalibration=full}: 1,000 substreams at a small and a large size.
 */
class CalibrationTest {
    private static final boolean FULL = "full".equals(System.getProperty("calibration"));
    private static final double ALPHA = 0.05;
    /** The chance that a well-calibrated test lands outside one bound. */
    private static final double SURPRISE = 1e-4;

    private static final Definition SOUND = Fixtures.define("pcg64", 20261220);
    /** Their statistics take few values, or their p-value is a bound, so they reject less often. */
    private static final Set<String> CONSERVATIVE =
            Set.of("cycle", "collision", "birthday-spacings", "linear-complexity");

    static Stream<String> tests() {
        return Procedures.CATALOG.entries().stream().map(Procedure::id).filter(id -> !id.equals("discrepancy"));
    }

    private static long smallSize(Procedure procedure) {
        if (procedure.id().startsWith("nist-random-excursions")) {
            return 500_000;
        }
        long least =
                procedure.minimum(procedure.complete(procedure.description().check(Map.of()), 0, Grain.FULL));
        long size = Math.max(procedure.readsBits() ? 1000 : 100, procedure.readsVariably() ? 2 * least : least);
        // Where NIST's own approximation rejects too often, the result says so and claims no nominal rate.
        while (admitsRoughness(procedure, size)) {
            size += size / 100;
        }
        return size;
    }

    private static boolean admitsRoughness(Procedure procedure, long size) {
        return procedure.readsBits()
                && Trial.run(procedure, Map.of(), new StreamSample(SOUND, 0, 0, size)).judge(ALPHA).warnings().stream()
                        .anyMatch(warning -> warning.code().equals("rough-p-value"));
    }

    @ParameterizedTest
    @MethodSource("tests")
    void rejectsAtTheNominalRate(String id) {
        Procedure procedure = Procedures.CATALOG.get(id);
        long small = smallSize(procedure);
        check(procedure, small, FULL || small < 5000 ? 1000 : 200);
        if (FULL) {
            check(procedure, procedure.suggestedSize(procedure.description().check(Map.of()), Grain.FULL), 1000);
        }
    }

    private static void check(Procedure procedure, long size, int substreams) {
        List<Result> results = IntStream.range(0, substreams)
                .parallel()
                .mapToObj(substream -> Trial.run(procedure, Map.of(), new StreamSample(SOUND, substream, 0, size))
                        .judge(ALPHA))
                .filter(result -> result.pValue() != null)
                .toList();
        long rejected = results.stream()
                .filter(result -> result.verdict().equals(Result.FAIL))
                .count();
        // A Bonferroni bound hides a part that rejects too seldom, so the parts' own rate is checked too.
        double perStatistic = results.stream()
                .mapToDouble(result -> result.parts().isEmpty()
                        ? (result.pValue() < ALPHA ? 1 : 0)
                        : result.parts().stream()
                                        .filter(part -> part.pValue() < ALPHA)
                                        .count()
                                / (double) result.parts().size())
                .sum();
        System.out.printf(
                Locale.ROOT,
                "calibration %-34s n = %8d: %4d runs, %.3f rejected, %.3f per statistic%n",
                procedure.id(),
                size,
                results.size(),
                (double) rejected / results.size(),
                perStatistic / results.size());
        BinomialDistribution chance = BinomialDistribution.of(results.size(), ALPHA);
        assertThat(results).hasSizeGreaterThan(substreams / 3);
        assertThat(rejected).isLessThanOrEqualTo(chance.inverseSurvivalProbability(SURPRISE));
        assertThat(perStatistic)
                .isBetween(
                        CONSERVATIVE.contains(procedure.id()) ? 0.0 : chance.inverseCumulativeProbability(SURPRISE),
                        (double) chance.inverseSurvivalProbability(SURPRISE));
    }

    /** These are the cases in which the book's or the standard's own p-value rejects 1.7 to 5 times too often. */
    @ParameterizedTest
    @CsvSource({
        "run-length, 4000, 0.001, 20000",
        "nist-non-overlapping-template, 81992, 0.05, 2000",
        "nist-approximate-entropy, 65536, 0.05, 2000"
    })
    void smallSamplePValuesHoldAtTheLeastSize(String id, long size, double alpha, int quickRuns) {
        int runs = FULL ? 10 * quickRuns : quickRuns;
        long rejected = IntStream.range(0, runs)
                .parallel()
                .mapToObj(substream -> Trial.run(
                                Procedures.CATALOG.get(id), Map.of(), new StreamSample(SOUND, substream, 0, size))
                        .finding()
                        .statistics())
                .filter(parts -> parts.stream().anyMatch(part -> part.logCautiousP() < Math.log(alpha / parts.size())))
                .count();
        System.out.printf(
                Locale.ROOT,
                "calibration %-34s n = %8d: %d runs, %d rejected at %s%n",
                id,
                size,
                runs,
                rejected,
                alpha);
        assertThat(rejected)
                .isBetween(
                        (long) BinomialDistribution.of(runs, alpha / 2).inverseCumulativeProbability(SURPRISE),
                        (long) BinomialDistribution.of(runs, alpha).inverseSurvivalProbability(SURPRISE));
    }

    /** At a battery's 0.001, the far tails of all its statistics count. */
    @ParameterizedTest
    @CsvSource({
        "basic, 30, 20000",
        "basic, 1000, 10000",
        "basic, 100000, 1000",
        "knuth, 5000, 10000",
        "knuth, 200000, 1000",
        "nist, 100000, 5000",
        "nist, 1000000, 2000",
        "deep, 65536, 1000"
    })
    void aSoundGeneratorSeldomFailsABattery(String id, long size, int fullRuns) {
        int runs = FULL ? fullRuns : Math.max(5, fullRuns / 200);
        long failed = IntStream.range(0, runs)
                .parallel()
                .filter(substream -> Fixtures.battery(id, "{}", new StreamSample(SOUND, substream, 0, size))
                        .verdict()
                        .equals(Result.FAIL))
                .count();
        System.out.printf(
                Locale.ROOT, "calibration battery %-26s n = %8d: %5d runs, %d failed%n", id, size, runs, failed);
        assertThat(failed)
                .isLessThanOrEqualTo(BinomialDistribution.of(runs, 0.001).inverseSurvivalProbability(SURPRISE));
    }
}
