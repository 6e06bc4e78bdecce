package dev.seedstream.core.statistic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.data.Sample;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A sound sample that was rounded, in whatever way, passes or is told that rounding may be why it does not. */
class RoundedSamplesTest {
    private static DoubleUnaryOperator digits(int count) {
        return x -> new BigDecimal(x, new MathContext(count)).doubleValue();
    }

    private static DoubleUnaryOperator unit(double unit) {
        return x -> Math.rint(x / unit) * unit;
    }

    static Stream<Named<DoubleUnaryOperator>> roundings() {
        return Stream.of(
                Named.of("2 digits", digits(2)),
                Named.of("3 digits", digits(3)),
                Named.of("4 digits", digits(4)),
                Named.of("6 digits, as %g gives", digits(6)),
                Named.of("2 decimals in a float", x -> (float) (Math.rint(100 * x) / 100)),
                Named.of("4 decimals in a float", x -> (float) (Math.rint(1e4 * x) / 1e4)),
                Named.of("minutes to the second", unit(1 / 60.0)),
                Named.of("hours to the second, printed", unit(1 / 3600.0).andThen(x -> Math.rint(1e6 * x) / 1e6)),
                Named.of(
                        "a float of 16 bits",
                        x -> Math.rint(x / (0x1p13 * Math.ulp((float) x))) * 0x1p13 * Math.ulp((float) x)),
                Named.of("whole degrees, to 4 digits", unit(1 / 360.0).andThen(digits(4))),
                Named.of("seconds, to 3 digits", unit(1 / 60.0).andThen(digits(3))),
                Named.of("the nearest 0.05", unit(0.05)),
                Named.of("a converter's volts", x -> (Math.floor(x * 1241) + 0.5) / 1241));
    }

    @ParameterizedTest
    @MethodSource("roundings")
    void roundingIsNeverBlamedOnTheSource(DoubleUnaryOperator rounding) {
        SplittableRandom random = new SplittableRandom(21);
        for (int size : new int[] {500, 20_000, 100_000}) {
            List<Sample> samples = List.of(
                    Sample.of(random.doubles(size).map(rounding).toArray()),
                    Fixtures.against(
                            "exponential",
                            "{}",
                            DoubleStream.generate(random::nextExponential)
                                    .limit(size)
                                    .map(rounding)
                                    .toArray()),
                    Fixtures.against(
                            "normal",
                            "{'mean': 5}",
                            DoubleStream.generate(() -> 5 + random.nextGaussian())
                                    .limit(size)
                                    .map(rounding)
                                    .toArray()));
            for (Sample sample : samples) {
                for (String id : List.of("basic", "knuth")) {
                    assertThat(Fixtures.battery(id, "{}", sample).explanation())
                            .as("%s on %d values of sample %d, %s", id, size, samples.indexOf(sample), sample.grain())
                            .containsAnyOf("found nothing wrong", "rounding may be the whole cause");
                }
            }
        }
    }

    /** Some of these draws lie closer to 0 or 1 than a double can say. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            beta | {'shape1': 0.02, 'shape2': 0.02} | rounding may be the whole cause
            beta | {'shape1': 0.1, 'shape2': 0.1} | found nothing wrong
            gamma | {'shape': 0.002} | rounding may be the whole cause
            gamma | {'shape': 0.05} | found nothing wrong
            empirical | {'values': [1, 1, 2, 2, 2, 4, 9, 9]} | found nothing wrong
            """)
    void valuesThatPileUpAreNotBlamedOnTheSource(String distribution, String parameters, String expected) {
        double[] values =
                Fixtures.values(Fixtures.variate(distribution, parameters, null), Fixtures.define("pcg64", 1), 20_000);
        assertThat(Fixtures.battery("basic", "{}", Fixtures.against(distribution, parameters, values))
                        .explanation())
                .contains(expected);
    }

    @Test
    void valuesWithAllTheirDigitsAreNotTakenForRounded() {
        SplittableRandom random = new SplittableRandom(22);
        for (int trial = 0; trial < 300; trial++) {
            double[] cycle = random.doubles(2 + trial).toArray();
            double[] values = IntStream.range(0, 1000)
                    .mapToDouble(i -> cycle[i % cycle.length])
                    .toArray();
            assertThat(Sample.of(values).grain().rounded()).isFalse();
        }
    }
}
