package dev.seedstream.core.generator;

import static dev.seedstream.core.Fixtures.define;
import static dev.seedstream.core.Fixtures.raw;
import static dev.seedstream.core.Fixtures.uniforms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.registry.Algorithms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What API.md promises of every algorithm, checked on each catalogue example. */
class GeneratorContractTest {
    static Stream<String> ids() {
        return Fixtures.replayable().stream().map(Algorithm::id);
    }

    private static Definition example(String id) {
        return Fixtures.example(Algorithms.CATALOG.get(id));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void seekingEqualsStepping(String id) {
        Definition definition = example(id);
        long[] stepped = raw(definition.open(0, 0), 5000);
        for (int position : new int[] {
            1, 2, 3, 4, 5, 31, 32, 33, 63, 64, 65, 226, 227, 396, 397, 623, 624, 625, 1247, 1248, 2047, 2048, 4095, 4096
        }) {
            assertThat(raw(definition.open(0, position), 700))
                    .as("from %d", position)
                    .isEqualTo(Arrays.copyOfRange(stepped, position, position + 700));
            Generator moving = definition.open(0, 0);
            raw(moving, 3);
            moving.skip(BigInteger.valueOf(position));
            assertThat(raw(moving.copy(), 9)).isEqualTo(Arrays.copyOfRange(stepped, position + 3, position + 12));
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aLongJumpEqualsStepping(String id) {
        Definition definition = example(id);
        Generator stepped = definition.open(0, 0);
        int far = id.startsWith("mt") ? 1100 : 30;
        for (int block = 0; block < far; block++) {
            raw(stepped, 4099);
        }
        assertThat(raw(definition.open(0, far * 4099L), 700)).isEqualTo(raw(stepped, 700));
        if (definition.algorithm().furthestStart() == null) {
            Generator twice = definition.sequence().at(Integers.twoTo(140).add(BigInteger.valueOf(5)));
            twice.skip(Integers.mask(139));
            assertThat(raw(twice, 700))
                    .isEqualTo(raw(
                            definition
                                    .sequence()
                                    .at(Integers.twoTo(139)
                                            .multiply(BigInteger.valueOf(3))
                                            .add(BigInteger.valueOf(4))),
                            700));
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void blockSizeDoesNotMatterAndUniformsStayInRange(String id) {
        Definition definition = example(id);
        double[] whole = uniforms(definition.open(0, 1), 6000);
        Generator pieces = definition.open(0, 1);
        assertThat(IntStream.of(1, 0, 2, 3, 305, 1, 312, 4096, 1280)
                        .mapToObj(size -> uniforms(pieces, size))
                        .flatMapToDouble(DoubleStream::of)
                        .toArray())
                .isEqualTo(whole);
        assertThat(DoubleStream.of(whole).allMatch(u -> u >= 0 && u < 1)).isTrue();
        assertThat(raw(pieces, 5))
                .isEqualTo(
                        raw(definition.open(0, 1 + 6000L * definition.output().stepsPerUniform()), 5));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aChosenSeedCanBeGivenAgain(String id) {
        Algorithm algorithm = Algorithms.CATALOG.get(id);
        Definition chosen =
                Definition.toAnalyse(algorithm, algorithm.description().example(), null);
        assertThat(raw(
                        Definition.of(algorithm, chosen.parameters().plain(), chosen.plainSeed(), null)
                                .open(0, 0),
                        20))
                .isEqualTo(raw(chosen.open(0, 0), 20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pcg64 | {} | 2^256 | 0 to 2^256-1
            mt19937-python | {} | -1 | from 0
            mt19937-r | {} | -2^31 | -2^31+1
            lcg | {'a': 5, 'm': 10} | 6 | only zeros
            lcg | {'a': 5, 'c': 1, 'm': 16} | 16 | 0 to 15
            lcg | {'a': 5, 'c': 1, 'm': 16, 'scaling': 'closed'} | 1 | c = 0
            lcg | {'a': '2^999999999', 'm': 16} | 1 | 'a' must be
            midsquare | {} | 5 | only zeros
            midsquare | {'digits': 3} | 123 | even
            inversive | {'a': 1, 'c': 1, 'm': 15} | 1 | prime
            tausworthe | {'r': 5, 'q': 5, 'bits': 4} | 1 | less than
            entropy | {} | 1 | takes no
            """)
    void badChoicesSayWhatIsAllowed(String id, String parameters, String seed, String message) {
        assertThatThrownBy(() -> define(id, parameters, seed))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void poorChoicesAreServedWithWarnings() {
        assertThat(define("pcg64", 1).warnings()).isEmpty();
        assertThat(define("java-util-random", "2^48").warnings())
                .extracting(Warning::code)
                .containsExactly("seed-aliased");
        assertThat(define("lcg", "{'a': 21, 'c': 3, 'm': 16}", 1).warnings())
                .extracting(Warning::code)
                .containsExactly("parameter-reduced", "weak-generator", "short-period");
        assertThat(Definition.of(Algorithms.CATALOG.get("java-util-random"), Map.of(), 1, Integers.twoTo(32))
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("correlated-substreams");
        Definition minstd = define("minstd", 1);
        assertThat(minstd.warningsFor(0, 0, 200_000)).isEmpty();
        assertThat(minstd.warningsFor(1, 0, 100_000)).isEmpty();
        assertThat(minstd.warningsFor(1, 0, 100_001)).extracting(Warning::code).containsExactly("substream-overlap");
        assertThat(minstd.warningsFor(0, 0, 2147483646)).isEmpty();
        assertThat(minstd.warningsFor(0, 1, 2147483647))
                .extracting(Warning::code)
                .containsExactly("period-exceeded");
        assertThatThrownBy(() -> minstd.open(21475, 0)).hasMessageContaining("last substream is 21474");
        assertThatThrownBy(() -> define("gpss", 3729).open(0, (1 << 24) + 1)).hasMessageContaining("2^24");
        Definition sobol = define("sobol", "{'dimension': 3}", 1);
        assertThat(sobol.warningsFor(0, 0, 24)).isEmpty();
        assertThat(sobol.warningsFor(0, 0, 22))
                .extracting(Warning::code)
                .containsExactly("point-split", "not-power-of-two");
    }

    /** Owen, 1995: a scrambled (0, m, 2)-net is still one. Halton's first 2^a 3^b points fill such a grid too. */
    @ParameterizedTest
    @CsvSource({"sobol, 32, 32", "sobol, 1024, 1", "sobol, 4, 256", "halton, 32, 27"})
    void scramblesKeepOnePointInEachBox(String id, int columns, int rows) {
        double[] u = uniforms(define(id, "{'dimension': 2}", 7).open(0, 0), 2 * columns * rows);
        assertThat(IntStream.range(0, columns * rows)
                        .map(i -> rows * (int) (u[2 * i] * columns) + (int) (u[2 * i + 1] * rows))
                        .distinct()
                        .count())
                .isEqualTo((long) columns * rows);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sobol", "halton"})
    void eachScrambledPointIsUniformOverSeeds(String id) {
        for (int position : new int[] {0, 1, 13}) {
            double[] u = IntStream.range(0, 2000)
                    .mapToDouble(seed ->
                            uniforms(define(id, "{'dimension': 2}", seed).open(0, position), 1)[0])
                    .toArray();
            assertThat(KolmogorovSmirnovTest.withDefaults().test(u, x -> x).getPValue())
                    .isGreaterThan(0.001);
        }
    }
}
