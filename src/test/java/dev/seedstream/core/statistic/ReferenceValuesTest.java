package dev.seedstream.core.statistic;

import static dev.seedstream.core.Fixtures.battery;
import static dev.seedstream.core.Fixtures.define;
import static dev.seedstream.core.Fixtures.stream;
import static dev.seedstream.core.Fixtures.test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.statistic.fit.AndersonDarlingDistribution;
import dev.seedstream.core.statistic.fit.KolmogorovDistribution;
import dev.seedstream.core.statistic.registry.Procedures;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceValuesTest {
    private static final Definition NUMPY_2026 = define("pcg64", 2026);

    /** From SciPy 1.17, or API.md's formula in NumPy 2.4, on default_rng(2026).random(20000). Poker has the textbooks' probabilities. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mean | {} | 0.626913829359 | 0.5307157216
            variance | {} | -1.32318060963 | 0.1857753227
            kolmogorov-smirnov | {} | 0.00568774933036 | 0.535148106
            chi-square | {'bins': 37} | 34.2642 | 0.5513058796
            serial | {'dimension': 3, 'bins': 4} | 48.7770777078 | 0.9060364823
            autocorrelation | {'start': 5, 'lag': 7} | -1.2479402055 | 0.2120529555
            correlogram | {'lags': 3} | 5.47114412737 | 0.1403747411
            runs-up-down | {} | 1.44232920251 | 0.1492095257
            runs-above-below | {} | 0.0142839283848 | 0.9886034616
            permutation | {'length': 4} | 19.6384 | 0.6636146076
            poker | {} | 5.36226073763 | 0.1471130234
            """)
    void matchesScipy(String id, String parameters, double statistic, double p) {
        Result result = test(id, parameters, stream(NUMPY_2026, 20_000));
        assertThat(result.statistic()).isCloseTo(statistic, within(1e-9));
        assertThat(result.pValue()).isCloseTo(p, within(1e-8));
    }

    @Test
    void discrepancyMatchesScipyAndRunLengthKnuthsRoundedMatrix() {
        assertThat(test("discrepancy", "{'dimension': 4}", stream(NUMPY_2026, 2000))
                        .statistic())
                .isCloseTo(0.009614688382104775, within(1e-11));
        Result runs = test("run-length", "{}", stream(NUMPY_2026, 20_000));
        assertThat(runs.details()).containsEntry("observed", List.of(3305L, 4211L, 1871L, 499L, 111L, 18L));
        assertThat(runs.statistic()).isCloseTo(5.412, withinPercentage(3));
        assertThat((double) runs.details().get("chiSquarePValue"))
                .isCloseTo(ChiSquaredDistribution.of(6).survivalProbability(runs.statistic()), within(1e-12));
    }

    @Test
    void kolmogorovsDistributionMatchesCommonsStatistics() {
        SplittableRandom random = new SplittableRandom(6);
        for (int n : new int[] {2, 3, 5, 10, 35, 140, 141, 999, 1001, 5000, 100_000}) {
            for (double bend : new double[] {0, 0, 1, 2, 3, 5, 9, 20}) {
                double[] u = random.doubles(n)
                        .map(x -> Math.pow(x, 1 + bend / Math.sqrt(n)))
                        .toArray();
                double expected =
                        KolmogorovSmirnovTest.withDefaults().test(u, x -> x).getPValue();
                assertThat(test("kolmogorov-smirnov", "{}", Sample.of(u)).pValue())
                        .as("n = %d", n)
                        .isCloseTo(expected, within(1e-5 * expected + 1e-15));
            }
        }
    }

    /** From mpmath 1.3, with 40 digits. */
    @Test
    void tailsStayRightAfterTheyUnderflow() {
        assertThat(Tails.gammaUpper(50, 2000)).isCloseTo(-1772.0967311693275, within(1e-9));
        assertThat(Tails.gammaLower(5e4, 3e4)).isCloseTo(-5546.693801891932, within(1e-8));
        assertThat(Tails.normal(100)).isCloseTo(-5005.524208694205, within(1e-9));
        assertThat(KolmogorovDistribution.logTail(30_000, 0.3)).isCloseTo(-5513.007285949165, within(1e-7));
    }

    /** Marsaglia and Marsaglia, 2004: the limit law at 9 and 10, and its upper 10%, 5% and 1% points. */
    @ParameterizedTest
    @CsvSource({"9, 3.9534e-5", "10, 1.38150e-5", "1.933, 0.1", "2.4924, 0.05", "3.8781, 0.01"})
    void andersonDarlingMatchesThePaper(double x, double tail) {
        assertThat(Math.exp(AndersonDarlingDistribution.logTail(1_000_000, x))).isCloseTo(tail, withinPercentage(1));
    }

    /** From NIST STS 2.1.2 on the bytes of NumPy's PCG64(2026): each test's last p-value. NaN marks a corrected test, or one that did not apply. */
    @Test
    void nistMatchesTheReferenceProgram() {
        double none = Double.NaN;
        Map<Integer, double[]> reference = Map.of(
                1_000_000,
                        new double[] {
                            0.217203, 0.737817, 0.387693, 0.012296, 0.622898, 0.386676, 0.368488, 0.798219, none,
                            0.361010, 0.791055, none, none, 0.939672, none
                        },
                600_001,
                        new double[] {
                            0.061753, 0.801591, 0.101881, 0.032265, 0.854979, 0.303687, 0.533770, 0.982933, none,
                            0.189042, 0.849950, none, none, 0.998094, none
                        });
        reference.forEach((bits, expected) -> {
            List<Result> results =
                    battery("nist", "{}", stream(NUMPY_2026, bits)).results();
            IntStream.range(0, 15).filter(i -> !Double.isNaN(expected[i])).forEach(i -> {
                List<Double> p = pValues(results.get(i)).toList();
                assertThat(p.get(p.size() - 1))
                        .as("%s on %d bits", results.get(i).test(), bits)
                        .isCloseTo(expected[i], within(2e-6));
            });
            assertThat(results.get(11).verdict()).isEqualTo(Result.NOT_APPLICABLE);
        });
    }

    /** The worked examples of SP 800-22, sections 2.1.4 to 2.13.4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            frequency | 1011010101 | {} | 0.527089
            block-frequency | 0110011010 | {'blockLength': 3} | 0.801252
            runs | 1001101011 | {} | 0.147232
            serial | 0011011101 | {'blockLength': 3} | 0.808792
            approximate-entropy | 0100110101 | {'blockLength': 3} | 0.261961
            cumulative-sums | 1011010111 | {} | 0.4116588
            """)
    void nistsWorkedExamplesAreFollowed(String name, String bits, String parameters, double p) {
        Map<String, Object> given = Fixtures.json(parameters);
        given.put("allowShort", true);
        Result result = Trial.run(
                        Procedures.CATALOG.get("nist-" + name),
                        given,
                        Sample.of(bits.chars().mapToDouble(c -> c - '0').toArray()))
                .judge(0.01);
        assertThat(pValues(result).findFirst().orElseThrow()).isCloseTo(p, within(1e-6));
    }

    /** Hamano and Kaneko, 2007. */
    @Test
    void overlappingTemplatesHaveTheCorrectedProbabilities() {
        List<?> expected = (List<?>) test("nist-overlapping-template", "{}", stream(NUMPY_2026, 1032 * 1000))
                .details()
                .get("expected");
        assertThat(expected.stream().mapToDouble(count -> (Double) count).toArray())
                .containsExactly(new double[] {364.091, 185.659, 139.381, 100.571, 70.4323, 139.865}, within(1e-3));
    }

    /** From TestU01 1.2.3 on ugfsr_CreateMT19937_02(5489), whose uniforms are the Twister's words over 2^32. The tolerance is for its approximation of the chi-square with 99,999 degrees of freedom. */
    @Test
    void smallCrushMatchesTestU01() {
        Definition twister = define("mt19937", 5489);
        Sample words = new Sample() {
            @Override
            public long size() {
                return 300_000_000;
            }

            @Override
            public Sample.ValueSource values(long offset) {
                Generator generator = twister.open(0, offset);
                long[] raw = new long[4096];
                return (out, count) -> {
                    generator.fillRaw(raw, count);
                    Arrays.setAll(out, i -> raw[i] * 0x1p-32);
                };
            }

            @Override
            public Grain grain() {
                return new Grain(0x1p-32, false);
            }
        };
        assertThat(battery("smallcrush", "{}", words).results().stream()
                        .flatMap(ReferenceValuesTest::pValues)
                        .mapToDouble(p -> p)
                        .toArray())
                .containsExactly(
                        new double[] {
                            0.533622, 0.862118, 0.381272, 0.061663, 0.640668, 0.653239, 0.439586, 0.547697, 0.619120,
                            0.042470, 0.776268, 0.879527, 0.057746, 0.093061, 0.452945
                        },
                        within(6e-4));
    }

    private static Stream<Double> pValues(Result result) {
        return result.parts().isEmpty()
                ? Stream.of(result.pValue())
                : result.parts().stream().map(Result.Part::pValue);
    }
}
