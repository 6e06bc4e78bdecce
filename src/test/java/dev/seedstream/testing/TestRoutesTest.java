package dev.seedstream.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.seedstream.Api;
import dev.seedstream.Services;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The routes for tests and reports, against API.md. */
class TestRoutesTest {
    private static final String FORM = "application/x-www-form-urlencoded";

    private final Api api = Services.shared().api();

    /** Banks and others, example 7.6. */
    @Test
    void aSampleMayComeAsJsonOrAsAFileWithAnyLabel() {
        String multipart =
                "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"u.txt\"\r\n\r\n0.44 0.81 0.14 0.05 0.93\r\n--b--\r\n";
        for (Api.Answer answer : List.of(
                api.post("/v1/tests/Kolmogorov-Smirnov", "{'values': [0.44, 0.81, 0.14, 0.05, 0.93]}"),
                api.send(
                        "POST",
                        "/v1/tests/kolmogorov-smirnov?alpha=0.05",
                        FORM,
                        "0.44\n0.81\n0.14\n0.05\n0.93".getBytes(UTF_8)),
                api.send(
                        "POST",
                        "/v1/tests/kolmogorov-smirnov",
                        "multipart/form-data; boundary=b",
                        multipart.getBytes(UTF_8)))) {
            JsonNode result = answer.expect(200).json();
            assertThat(result.at("/details/dPlus").asDouble()).isCloseTo(0.26, within(1e-12));
            assertThat(result.at("/details/dMinus").asDouble()).isCloseTo(0.21, within(1e-12));
            assertThat(result.get("criticalValue").asDouble()).isCloseTo(0.565, within(0.002));
            assertThat(result.at("/input/first/1").asDouble()).isEqualTo(0.81);
        }
    }

    @Test
    void aStreamsBytesGetTheSameResultAsAFile() {
        String stream = api.newStream("'algorithm': 'minstd', 'seed': 5");
        String source = "{'source': {'stream': '" + stream.substring("/v1/streams/".length())
                + "', 'count': 80000, 'position': 9, 'substream': 2}}";
        JsonNode fromFile = api.send(
                        "POST",
                        "/v1/tests/nist-runs",
                        FORM,
                        api.get(stream + "/bytes?count=10000&position=9&substream=2")
                                .bytes())
                .expect(200)
                .json();
        assertThat(api.post("/v1/tests/nist-runs", source).expect(200).json().get("pValue"))
                .isEqualTo(fromFile.get("pValue"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mean | {} | either 'values' or 'source'
            mean | {'values': [0.5, 'x']} | Item 2
            mean | {'values': [0.5, 1.5]} | 'against'
            mean | {'values': [0.5], 'against': {'distribution': 'raw'}} | scalar
            mean?against.mean=2 | 0.5 | needs 'against'
            mean?colum=2 | 0.5 | Did you mean 'column'
            mean?column=2 | {'values': [0.5]} | does not apply
            mean?alpha=0.1 | {'values': [0.5], 'alpha': 0.2} | both
            mean | {'source': {'definition': {'algorithm': 'entropy'}}} | not replayable
            mean | {'source': {'definition': {}, 'position': 9007199254740991}} | past 2^53-1
            serial | {'values': [0.5], 'parameters': {'bins': 1000, 'dimension': 9}} | cells
            """)
    void badRequestsNameTheirCause(String test, String body, String mention) {
        api.post("/v1/tests/" + test, body).expectProblem(400, "invalid-request", mention);
    }

    @Test
    void anUnreadableValueGivesItsLine() {
        Api.Answer answer = api.post("/v1/batteries/basic", "value\n0.5\n\nx0.7\n0.1");
        answer.expectProblem(400, "unreadable-sample", "x0.7");
        assertThat(answer.json().get("line").asInt()).isEqualTo(4);
    }

    @Test
    void aReportsPageKeepsUsersTextAsText() {
        String values =
                new SplittableRandom(18).doubles(200).mapToObj(Double::toString).collect(Collectors.joining("\n"));
        Api.Answer created = api.post("/v1/batteries/basic", "<script>{}alert</script>\n" + values)
                .expect(200);
        Api.Answer page = api.with("Accept", "text/html,*/*;q=0.8").get(created.header("Location"));
        assertThat(page.text())
                .contains("&lt;script&gt;{}alert", "Histogram", "Correlogram", "no proof")
                .doesNotContain("<script");
        assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'none'");
        assertThat(api.get(created.header("Location")).json()).isEqualTo(created.json());
        assertThat(api.metric("seedstream_tests_run_total")).isGreaterThanOrEqualTo(12);
    }
}
