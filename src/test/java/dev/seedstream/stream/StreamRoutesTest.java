package dev.seedstream.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.seedstream.Api;
import dev.seedstream.Services;
import dev.seedstream.core.Fixtures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes for streams and values, against API.md. */
class StreamRoutesTest {
    /** NumPy 2.4: default_rng(42).random(3). */
    private static final double[] NUMPY_42 = {0.7739560485559633, 0.4388784397520523, 0.8585979199113825};

    private final Api api = Services.shared().api();
    private final String stream = api.newStream("'seed': 42");

    @Test
    void drawsFollowOnAndReadsMoveNothing() {
        assertThat(api.post(stream + "/draws", "{'count': 2}").values()).containsExactly(NUMPY_42[0], NUMPY_42[1]);
        assertThat(api.post(stream + "/draws", "{'count': 3, 'position': 0}").values())
                .isEqualTo(NUMPY_42);
        assertThat(api.post("/v1/values", "{'definition': {'algorithm': 'PCG64', 'seed': '0x2A'}, 'count': 3e0}")
                        .values())
                .isEqualTo(NUMPY_42);
        assertThat(api.send("POST", stream + "/draws", null).values()).containsExactly(NUMPY_42[2]);
        api.send("PUT", stream + "/cursors/0", "{'position': 1}").expect(200);
        assertThat(api.post(stream + "/draws", "{}").values()).containsExactly(NUMPY_42[1]);
    }

    @Test
    void keptGeneratorStatesNeverChangeAValue() {
        String twister = api.newStream("'algorithm': 'mt19937', 'seed': 3");
        Random random = new Random(17);
        for (int i = 0; i < 300; i++) {
            int position = random.nextInt(i % 2 == 0 ? 100 : 60_000);
            assertThat(api.get(twister + "/values?count=7&position=" + position).values())
                    .isEqualTo(Fixtures.uniforms(Fixtures.define("mt19937", 3).open(0, position), 7));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count=30000&distribution=student-t&df=0.05 | <f8 | (30000,)
            count=9000&distribution=dirichlet&shapes=1,0.01,3 | <f8 | (9000, 3)
            count=500&distribution=multivariate-normal&mean=%5B0,1%5D&covariance=%5B%5B1,0.5%5D,%5B0.5,2%5D%5D | <f8 | (500, 2)
            count=9000&distribution=raw | <u8 | (9000,)
            count=9000&distribution=integer&min=-9223372036854775808&max=5 | <i8 | (9000,)
            count=3&distribution=permutation&n=5000 | <i8 | (3, 5000)
            count=0 | <f8 | (0,)
            """)
    void everyFormatReadsBackToTheSameValues(String query, String dtype, String shape) {
        String path = stream + "/values?position=5&" + query;
        ToLongFunction<String> bits = text -> dtype.equals("<f8")
                ? Double.doubleToLongBits(Double.parseDouble(text))
                : new BigInteger(text).longValue();
        Function<String, long[]> parse = text -> Pattern.compile("[^\\s,\\[\\]\"}]+")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .mapToLong(bits)
                .toArray();
        byte[] binary = api.get(path + "&format=binary").expect(200).bytes();
        long[] expected = new long[binary.length / 8];
        ByteBuffer.wrap(binary).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(expected);

        Api.Answer json = api.get(path);
        assertThat(parse.apply(json.text().substring(json.text().indexOf("\"values\":") + 9)))
                .isEqualTo(expected);
        Api.Answer text = api.with("Accept", "text/plain").get(path);
        assertThat(parse.apply(text.text())).isEqualTo(expected);
        assertThat(text.text().lines().count())
                .isEqualTo(json.json().get("values").size());
        Api.Answer csv = api.with("Accept", "application/json;q=0.5, text/csv").get(path);
        assertThat(parse.apply(csv.text().split("\n", 2)[1])).isEqualTo(expected);
        Api.Answer npy = api.get(path + "&format=NPY");
        assertThat(npy.bytes())
                .endsWith(binary.length == 0 ? new byte[] {'\n'} : binary)
                .hasSize(128 + binary.length);
        assertThat(new String(npy.bytes(), 0, 128, ISO_8859_1)).contains("'" + dtype + "'", shape);
        assertThat(List.of(json, text, csv, npy))
                .allSatisfy(answer -> assertThat(answer.header("Stream-Next-Position"))
                        .isEqualTo(json.json().get("nextPosition").toString()));
    }

    @Test
    void integersAreStringsOnlyWhereTheyMayPassADouble() {
        assertThat(api.get(stream + "/values?distribution=raw")
                        .json()
                        .at("/values/0")
                        .isString())
                .isTrue();
        assertThat(api.get(stream + "/values?distribution=integer&min=0&max=9007199254740991")
                        .json()
                        .at("/values/0")
                        .isNumber())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'count': 2.5} | 'count' must be an integer
            {'count': '2'} | the string '2'
            {'count': null} | 'count'
            {'count': 1e999999999} | 'count'
            {'count': 100000001} | at most 100000000
            {'count': 1, 'count': 2} | Duplicate
            {'count': 1} {} | more after
            [] | JSON object
            {'cuont': 3} | Did you mean 'count'
            {'position': 9007199254740991} | past 2^53-1
            {'distribution': 'nromal'} | Did you mean 'normal'
            {'distribution': 'normal', 'parameters': {'sd': NaN}} | 'sd'
            {'distribution': 'normal', 'parameters': {'mena': 1}} | Did you mean 'mean'
            {'distribution': 'normal', 'method': 'polar', 'antithetic': true} | only the 'method' inversion
            {'distribution': 'gamma', 'parameters': {'shape': 1e10}} | to 1e9
            {'distribution': 'raw', 'lower': 1} | scalar
            {'distribution': 'poisson', 'parameters': {'mean': 4}, 'lower': 1.2, 'upper': 1.8} | no probability
            {'distribution': 'permutation', 'parameters': {'n': 1000000}, 'count': 101} | at most 100
            {'method': 'polar'} | Allowed: inversion
            """)
    void everyRefusalLeavesTheCursorAlone(String body, String mention) {
        api.with("Idempotency-Key", "k").post(stream + "/draws", body).expectProblem(400, "invalid-request", mention);
        assertThat(api.with("Idempotency-Key", "k")
                        .post(stream + "/draws", "{}")
                        .values())
                .containsExactly(NUMPY_42[0]);
    }

    @Test
    void otherRefusalsAreProblemsAndMoveNothing() {
        api.with("Accept", "image/png").post(stream + "/draws", "{}").expectProblem(406, "not-acceptable", "text/csv");
        api.with("Accept", "image/png")
                .send("PUT", stream + "/cursors/0", "{'position': 9}")
                .expectProblem(406, "not-acceptable", "application/json");
        api.send("POST", stream + "/draws", "text/plain", "{}".getBytes(UTF_8))
                .expectProblem(415, "unsupported-type", "application/json");
        api.post(stream + "/draws?count=2", "{}").expectProblem(400, "invalid-request", "count");
        api.send("DELETE", stream + "?force=1", null).expectProblem(400, "invalid-request", "force");
        api.get(stream + "/values?count=1&count=2").expectProblem(400, "invalid-request", "twice");
        api.send("PATCH", stream, "{}").expectProblem(405, "method-not-allowed", "PATCH");
        api.get("/v1/stream").expectProblem(404, "not-found", "/v1/stream");
        api.get("/v1/streams/a%2Fb").expectProblem(400, "invalid-request", "path");
        api.get("/v1/streams/a;b").expectProblem(400, "invalid-request", ";");
        api.get("/actuator/env").expectProblem(404, "not-found", "env");
        assertThat(api.position(stream)).isZero();

        api.send("PUT", stream + "/cursors/0", "{'position': 9007199254740990}").expect(200);
        api.post(stream + "/draws", "{'count': 2}").expectProblem(400, "invalid-request", "past 2^53-1");
        api.post(stream + "/draws", "{}").expect(200);
        String stuck = api.newStream("'algorithm': 'lcg', 'parameters': {'a': 1, 'm': 1000}, 'seed': 999");
        api.post(stuck + "/draws", "{'distribution': 'integer', 'parameters': {'min': 1, 'max': 600}}")
                .expectProblem(400, "invalid-request", "cannot finish");
        assertThat(api.position(stuck)).isZero();
    }

    @Test
    void aPureReadHasAStrongTag() {
        Api.Answer first = api.get(stream + "/values?count=3");
        assertThat(first.header("ETag"))
                .startsWith("\"")
                .isNotEqualTo(api.get(stream + "/values?count=3&format=csv").header("ETag"));
        assertThat(first.header("Vary")).isEqualTo("Accept");
        api.with("If-None-Match", first.header("ETag"))
                .get(stream + "/values?count=3")
                .expect(304);
        api.send("DELETE", stream, null).expect(204);
        api.post("/v1/streams", "{'name': '" + stream.substring("/v1/streams/".length()) + "', 'seed': 43}")
                .expect(201);
        api.with("If-None-Match", first.header("ETag"))
                .get(stream + "/values?count=3")
                .expect(200);
    }

    @Test
    void anotherSitesPageChangesNothing() throws IOException {
        api.with("Origin", "https://other.example")
                .send("POST", stream + "/draws", null)
                .expectProblem(403, "forbidden", "another site");
        api.with("Sec-Fetch-Site", "same-site").send("DELETE", stream, null).expect(403);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.port())) {
            socket.getOutputStream()
                    .write(("POST " + stream
                                    + "/draws HTTP/1.0\r\nHost: rebound.example\r\nOrigin: http://rebound.example\r\n\r\n")
                            .getBytes(US_ASCII));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains("403", "SEEDSTREAM_ALLOWED_HOSTS");
        }
        assertThat(api.position(stream)).isZero();
        api.with("Origin", "http://127.0.0.1:" + api.port())
                .post(stream + "/draws", "{}")
                .expect(200);
    }

    @Test
    void aDeviceThatRunsDryGives503OrABrokenResponse() throws IOException {
        Path device = Files.write(Services.newFolder().resolve("device"), new byte[8 * 100_000]);
        try (Services.Running service = Services.start(Services.newFolder(), "seedstream.entropy-device=" + device)) {
            String entropy = service.api().newStream("'algorithm': 'entropy'");
            service.api()
                    .with("Idempotency-Key", "k")
                    .post(entropy + "/draws", "{}")
                    .expectProblem(400, "invalid-request", "not replayable");
            assertThatThrownBy(() -> service.api().post(entropy + "/draws?format=text", "{'count': 200000}"))
                    .isInstanceOf(UncheckedIOException.class);
            long position = service.api().position(entropy);
            service.api().post(entropy + "/draws", "{}").expectProblem(503, "unavailable", "run dry");
            assertThat(service.api().position(entropy)).isEqualTo(position);
        }
    }
}
