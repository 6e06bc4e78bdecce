package dev.seedstream.core.statistic;

import static dev.seedstream.core.Fixtures.battery;
import static dev.seedstream.core.Fixtures.define;
import static dev.seedstream.core.Fixtures.stream;
import static org.assertj.core.api.Assertions.assertThat;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.battery.Summary;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test catches a source with a known fault, and the batteries agree with L'Ecuyer and Simard (2007), table 1. */
class PowerTest {
    private static final int SIZE = 2_000_000;
    private static final Map<String, Sample> SOURCES = new ConcurrentHashMap<>();
    /** A test that is not named here is shown the source in which one value in 20 repeats the last. */
    private static final Map<String, List<String>> FAULTS = Map.of(
            "bent",
            List.of(
                    "mean",
                    "variance",
                    "kolmogorov-smirnov",
                    "anderson-darling",
                    "chi-square",
                    "weight-distribution",
                    "maximum-of-t"),
            "randu",
            List.of("birthday-spacings", "diehard-birthday-spacings", "diehard-3d-spheres"),
            "coarse lattice",
            List.of("diehard-minimum-distance"),
            "short cycle",
            List.of("cycle", "collision", "nist-spectral", "diehard-bitstream"),
            "shift register",
            List.of("matrix-rank", "linear-complexity", "nist-rank", "diehard-rank-31x31", "diehard-rank-32x32"),
            "small multiplier",
            List.of("diehard-parking-lot", "diehard-overlapping-permutations"),
            "biased bits",
            List.of(
                    "nist-frequency",
                    "nist-block-frequency",
                    "nist-cumulative-sums",
                    "nist-longest-run",
                    "nist-non-overlapping-template",
                    "nist-overlapping-template",
                    "nist-approximate-entropy",
                    "nist-serial"),
            "restless bits",
            List.of("nist-runs", "nist-random-excursions", "nist-universal"),
            "bytewise register",
            List.of("nist-linear-complexity"),
            "tethered walk",
            List.of("nist-random-excursions-variant"));

    static Stream<String> tests() {
        return CalibrationTest.tests();
    }

    private static Sample chain(DoubleBinaryOperator next) {
        SplittableRandom random = new SplittableRandom(8);
        return Sample.of(DoubleStream.iterate(0.0, previous -> next.applyAsDouble(previous, random.nextDouble()))
                .skip(1)
                .limit(SIZE)
                .toArray());
    }

    private static Sample source(String fault) {
        return switch (fault) {
            case "bent" -> chain((previous, u) -> Math.pow(u, 1.1));
            case "randu" -> stream(define("randu", 1), SIZE);
            case "coarse lattice" -> stream(define("lcg", "{'a': 2051, 'm': '2^22', 'c': 0}", 1), SIZE);
            case "short cycle" -> stream(define("lcg", "{'a': 21, 'c': 7, 'm': 1024}", 1), SIZE);
            case "shift register" -> stream(define("tausworthe", "{'r': 3, 'q': 20, 'bits': 32}", 12345), SIZE);
            case "small multiplier" -> stream(define("lcg", "{'a': 33, 'm': '2^31-1'}", 12345), SIZE);
            case "biased bits" -> chain((previous, u) -> u < 0.55 ? 1 : 0);
            case "restless bits" -> chain((previous, u) -> u < 0.8 ? 1 - previous : previous);
            case "bytewise register" -> stream(define("tausworthe", "{'r': 3, 'q': 31, 'bits': 8}", 12345), SIZE);
            case "tethered walk" -> {
                int[] height = {0};
                yield chain((previous, u) -> {
                    height[0] += 2 * (int) previous - 1;
                    return u < 0.5 - 0.02 * height[0] ? 1 : 0;
                });
            }
            default -> chain((previous, u) -> u < 0.05 ? previous : (u - 0.05) / 0.95);
        };
    }

    @ParameterizedTest
    @MethodSource("tests")
    void catchesAFaultySource(String id) {
        String fault = FAULTS.entrySet().stream()
                .filter(entry -> entry.getValue().contains(id))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse("repeats");
        Result result = Fixtures.test(id, "{}", SOURCES.computeIfAbsent(fault, PowerTest::source));
        assertThat(result.verdict()).as(fault).isEqualTo(Result.FAIL);
        assertThat(result.pValue()).as(fault).isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"mt19937", "mt19937-r", "lfsr113", "java-util-random", "minstd", "simscript", "randu", "urand"})
    void deepFailsTheLinearGenerators(String id) {
        Summary summary = battery("deep", "{}", stream(define(id, 12345), 1 << 26));
        assertThat(summary.verdict()).isEqualTo(Result.FAIL);
        assertThat(summary.explanation()).contains("first clear failure came at");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pcg64", "philox4x64", "xoshiro256pp", "mrg32k3a"})
    void deepPassesTheRecommendedGenerators(String id) {
        assertThat(battery("deep", "{}", stream(define(id, 12345), 1 << 22)).verdict())
                .isEqualTo(Result.PASS);
    }

    @Test
    void diehardDoesNotFailAMissingThirtySecondBit() {
        Sample sound31Bits = Sample.of(new SplittableRandom(9)
                .ints(2_400_000)
                .mapToDouble(word -> (word >>> 1) * 0x1p-31)
                .toArray());
        Summary summary = battery("diehard", "{}", sound31Bits);
        assertThat(summary.verdict()).isEqualTo(Result.PASS);
        assertThat(summary.results())
                .filteredOn(result -> result.pValue() == null)
                .extracting(Result::test)
                .containsExactly("diehard-rank-32x32");
        // Marsaglia's matrix had rank 99; Moser's correction has 96.
        assertThat(summary.results().get(1).parts().get(0).degreesOfFreedom()).isEqualTo(96);
    }
}
