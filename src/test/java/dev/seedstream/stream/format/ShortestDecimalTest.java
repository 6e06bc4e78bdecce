package dev.seedstream.stream.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.io.NumberOutput;

/** The digits are compared with those of Jackson's Schubfach writer, and read back by the JDK. */
class ShortestDecimalTest {
    private final byte[] out = new byte[TextEncoder.MOST_BYTES_PER_NUMBER];

    private String text(double value) {
        return new String(out, 0, ShortestDecimal.write(value, out, 0), US_ASCII);
    }

    @Test
    void everyKindOfDoubleGetsItsShortestDigits() {
        SplittableRandom random = new SplittableRandom(4);
        DoubleStream powers = DoubleStream.concat(
                IntStream.rangeClosed(-1074, 1023).mapToDouble(e -> Math.scalb(1.0, e)),
                IntStream.rangeClosed(-323, 308).mapToDouble(e -> Double.parseDouble("1e" + e)));
        Stream.of(
                        random.longs(200_000).mapToDouble(Double::longBitsToDouble),
                        random.doubles(200_000),
                        random.ints(50_000).mapToDouble(i -> i / 1000.0),
                        random.longs(50_000, 1L << 50, 1L << 55).mapToDouble(n -> n / 4.0),
                        powers.flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x))))
                .flatMapToDouble(values -> values)
                .filter(Double::isFinite)
                .forEach(value -> {
                    String text = text(value);
                    // Jackson gives two digits where one would do, which only the smallest subnormals show.
                    boolean same = Math.abs(value) < 1e-321
                            || new BigDecimal(text).compareTo(new BigDecimal(NumberOutput.toString(value, true))) == 0;
                    if (!same || Double.parseDouble(text) != value) {
                        throw new AssertionError(value + " was written as " + text);
                    }
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0",
                "-0.0",
                "1.0",
                "0.1",
                "0.0001",
                "1.0e-5",
                "123456.789",
                "1000000000000000.0",
                "1.0e16",
                "2.0e23",
                "-1.7976931348623157e308",
                "5.0e-324"
            })
    void theLayoutIsFixed(String text) {
        assertThat(text(Double.parseDouble(text))).isEqualTo(text);
    }

    @Test
    void integersAreWrittenInFull() {
        SplittableRandom random = new SplittableRandom(5);
        LongStream.concat(
                        LongStream.of(Digits.POWERS).flatMap(power -> LongStream.of(power - 1, power)),
                        random.longs(100_000).map(x -> x >>> (x & 63)))
                .forEach(value -> assertThat(new String(out, 0, Digits.unsigned(value, out, 0), US_ASCII))
                        .isEqualTo(Long.toUnsignedString(value)));
    }
}
