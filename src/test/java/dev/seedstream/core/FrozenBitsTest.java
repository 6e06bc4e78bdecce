package dev.seedstream.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.seedstream.core.generator.ByteSource;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.registry.Algorithms;
import dev.seedstream.core.variate.Block;
import dev.seedstream.core.variate.Distribution;
import dev.seedstream.core.variate.Layout;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.ValueReader;
import dev.seedstream.core.variate.Variate;
import dev.seedstream.core.variate.registry.Distributions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Released values never change. Each line of frozen-bits.jsonl is a body for POST /v1/values, with the start of the
 * SHA-256 that release 1.0.0 gave for it in the binary format. Lines may be added, and never edited. That the values are
 * also right is shown by KnownAnswersTest and InversionAccuracyTest.
 */
class FrozenBitsTest {
    static List<String> cases() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/frozen-bits.jsonl"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void valuesAreThoseOfTheRelease(String line) throws Exception {
        Case pinned = new Case(Fixtures.json(line));
        // In full blocks, and in uneven pieces that each begin with a seek.
        for (int piece : new int[] {Integer.MAX_VALUE, 1234}) {
            assertThat(pinned.digest(piece)).startsWith((String) pinned.fields.get("sha256"));
        }
    }

    @Test
    void everyGeneratorAndMethodIsPinned() throws IOException {
        List<Case> all = cases().stream().map(Fixtures::json).map(Case::new).toList();
        for (String use : List.of("raw", "uniform", "bytes")) {
            assertThat(all.stream()
                            .filter(pinned -> use.equals(pinned.fields.get("distribution")))
                            .map(pinned -> pinned.definition().algorithm()))
                    .containsAll(Fixtures.replayable());
        }
        assertThat(all.stream()
                        .map(pinned -> pinned.fields.get("distribution") + " "
                                + pinned.fields.getOrDefault("method", "inversion")))
                .containsAll(Distributions.CATALOG.entries().stream()
                        .flatMap(entry -> entry.methods().stream().map(method -> entry.id() + " " + method))
                        .toList());
    }

    private record Case(Map<String, Object> fields) {
        @SuppressWarnings("unchecked")
        static Map<String, Object> object(Map<String, Object> parent, String name) {
            return (Map<String, Object>) parent.getOrDefault(name, Map.of());
        }

        long whole(String name) {
            return ((Number) fields.getOrDefault(name, 0)).longValue();
        }

        Double bound(String name) {
            return fields.get(name) instanceof Number number ? number.doubleValue() : null;
        }

        Definition definition() {
            Map<String, Object> given = object(fields, "definition");
            return Definition.of(
                    Algorithms.CATALOG.get((String) given.get("algorithm")),
                    object(given, "parameters"),
                    given.get("seed"),
                    null);
        }

        String digest(int piece) throws Exception {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            // The pseudo-distribution "bytes" stands for the route of that name.
            if (fields.get("distribution").equals("bytes")) {
                digestBytes(digest, piece);
            } else {
                digestValues(digest, piece);
            }
            return HexFormat.of().formatHex(digest.digest());
        }

        private void digestBytes(MessageDigest digest, int piece) {
            Definition definition = definition();
            ByteSource source = new ByteSource(definition.open(0, 0), definition.output());
            for (long left = whole("count"); left > 0; left -= piece) {
                byte[] bytes = new byte[(int) Math.min(left, piece)];
                source.read(bytes, bytes.length);
                digest.update(bytes);
            }
        }

        private void digestValues(MessageDigest digest, int piece) {
            Definition definition = definition();
            Distribution distribution = Distributions.CATALOG.get((String) fields.get("distribution"));
            Sampler sampler = new Variate(
                            distribution,
                            distribution.check(object(fields, "parameters")),
                            (String) fields.get("method"),
                            fields.containsKey("antithetic"),
                            bound("lower"),
                            bound("upper"))
                    .bind(definition)
                    .sampler();
            boolean real = sampler.layout().kind() == Layout.Kind.REAL;
            ByteBuffer number = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            long position = whole("position");
            for (long left = whole("count"); left > 0; left -= piece) {
                ValueReader reader =
                        new ValueReader(sampler, definition.open(whole("substream"), position), Math.min(left, piece));
                Block block = reader.block();
                for (int values = reader.next(); values > 0; values = reader.next()) {
                    for (int i = 0; i < values * sampler.layout().width(); i++) {
                        digest.update(
                                number.putLong(0, real ? Double.doubleToRawLongBits(block.reals[i]) : block.integers[i])
                                        .array());
                    }
                }
                position += reader.steps();
            }
        }
    }
}
