package dev.seedstream.core.generator;

import static dev.seedstream.core.Fixtures.define;
import static dev.seedstream.core.Fixtures.raw;
import static dev.seedstream.core.Fixtures.uniforms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.seedstream.core.Fixtures;
import dev.seedstream.web.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umontreal.ssj.rng.LFSR113;

/** Each line of generator-answers.jsonl names its source. The Java peers are asked directly. */
class KnownAnswersTest {
    static List<String> answers() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/generator-answers.jsonl"));
    }

    @ParameterizedTest
    @MethodSource("answers")
    void matchesItsSource(String line) {
        JsonNode answer = Json.MAPPER.readTree(line);
        Generator generator = define(
                        answer.get("algorithm").asString(),
                        answer.get("parameters").toString(),
                        Json.MAPPER.treeToValue(answer.get("seed"), Object.class))
                .open(answer.get("substream").asLong(), answer.get("position").asLong());
        if (answer.has("raw")) {
            assertThat(raw(generator, answer.get("raw").size()))
                    .containsExactly(answer.get("raw")
                            .valueStream()
                            .mapToLong(value -> Long.parseUnsignedLong(value.asString()))
                            .toArray());
        } else {
            // SciPy adds up Halton's digits one by one, with a rounding each.
            double slack = line.contains("halton") ? 3e-16 : 0;
            assertThat(uniforms(generator, answer.get("uniforms").size()))
                    .containsExactly(
                            answer.get("uniforms")
                                    .valueStream()
                                    .mapToDouble(JsonNode::asDouble)
                                    .toArray(),
                            within(slack));
        }
    }

    @Test
    void everyAlgorithmHasKnownAnswers() throws IOException {
        Set<String> covered = new HashSet<>(List.of("java-util-random", "splitmix64", "xoshiro256pp", "lfsr113"));
        answers()
                .forEach(line ->
                        covered.add(Json.MAPPER.readTree(line).get("algorithm").asString()));
        assertThat(Fixtures.replayable()).extracting(Algorithm::id).containsExactlyInAnyOrderElementsOf(covered);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 2026, -1, Long.MIN_VALUE})
    void matchesTheJdk(long seed) {
        assertThat(uniforms(define("java-util-random", seed).open(0, 0), 100))
                .isEqualTo(DoubleStream.generate(new Random(seed)::nextDouble)
                        .limit(100)
                        .toArray());
        assertThat(raw(define("java-util-random", seed).open(0, 7), 100))
                .isEqualTo(IntStream.generate(new Random(seed)::nextInt)
                        .skip(7)
                        .limit(100)
                        .mapToLong(Integer::toUnsignedLong)
                        .toArray());
        assertThat(uniforms(define("splitmix64", seed).open(0, 0), 100))
                .isEqualTo(DoubleStream.generate(new SplittableRandom(seed)::nextDouble)
                        .limit(100)
                        .toArray());
    }

    @Test
    void xoshiroMatchesCommonsRngAndItsJumps() {
        XoShiRo256PlusPlus peer = new XoShiRo256PlusPlus(
                LongStream.generate(new SplittableRandom(9)::nextLong).limit(4).toArray());
        for (int substream = 0; substream < 4; substream++) {
            assertThat(raw(define("xoshiro256pp", 9).open(substream, 0), 50))
                    .isEqualTo(
                            LongStream.generate(peer.jump()::nextLong).limit(50).toArray());
        }
    }

    @Test
    void lfsr113MatchesSsj() {
        LFSR113 peer = new LFSR113();
        peer.setSeed(new int[] {12345, 23456, 34567, 45678});
        // SSJ scales by a constant just under 2^-32.
        assertThat(uniforms(
                        define("lfsr113", List.of(12345, 23456, 34567, 45678)).open(0, 5), 50))
                .containsExactly(
                        DoubleStream.generate(peer::nextDouble)
                                .skip(5)
                                .limit(50)
                                .toArray(),
                        within(5e-10));
    }

    /** API.md: words little-endian, and otherwise the top bytes of raw / range. */
    @Test
    void bytesFollowTheContract() {
        byte[] bytes = new byte[5];
        Definition minstd = define("minstd", 1);
        new ByteSource(minstd.open(0, 0), minstd.output()).read(bytes, 5);
        assertThat(HexFormat.of().formatHex(bytes))
                .isEqualTo(String.format("%06x%04x", (16807L << 24) / 2147483647, (282475249L << 16) / 2147483647));
        Definition twister = define("mt19937", 5489);
        new ByteSource(twister.open(0, 9999), twister.output()).read(bytes, 4);
        assertThat(Integer.toUnsignedLong(
                        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt()))
                .isEqualTo(4123659995L);
    }
}
