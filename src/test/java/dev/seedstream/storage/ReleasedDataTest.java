package dev.seedstream.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.seedstream.Api;
import dev.seedstream.Services;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Each folder of src/test/resources/releases holds a database that a release wrote, and what that release answered from it. */
class ReleasedDataTest {
    @ParameterizedTest
    @ValueSource(strings = "1.0.0")
    void opensWhole(String release) throws Exception {
        Path fixture = Path.of("src/test/resources/releases", release);
        Path data = Services.newFolder();
        makeRecent(Files.copy(fixture.resolve("seedstream.db"), data.resolve("seedstream.db")));
        try (Services.Running service = Services.start(
                data,
                "seedstream.report-retention=36500d",
                "seedstream.api-keys=default:the-first-owners-secret,lab:the-second-owners-secret")) {
            for (String line : Files.readAllLines(fixture.resolve("answers.jsonl"))) {
                JsonNode call = JsonMapper.shared().readTree(line);
                Api api = service.api();
                for (Map.Entry<String, JsonNode> header : call.get("headers").properties()) {
                    api = api.with(header.getKey(), header.getValue().asString());
                }
                Api.Answer answer = api.send(
                        call.get("method").asString(),
                        call.get("path").asString(),
                        call.has("body") ? call.get("body").toString() : null);
                assertHolds(
                        answer.expect(200).json(),
                        call.get("answer"),
                        call.get("path").asString());
            }
        }
    }

    /** Idempotency keys last for a day, whatever the settings. */
    private static void makeRecent(Path database) throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
                Statement statement = connection.createStatement()) {
            assertThat(statement.executeUpdate("UPDATE idempotency_key SET created_at = " + System.currentTimeMillis()))
                    .isPositive();
        }
    }

    /** A later release may add fields. */
    private static void assertHolds(JsonNode actual, JsonNode expected, String place) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field ->
                            assertHolds(actual.path(field.getKey()), field.getValue(), place + " " + field.getKey()));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(place).isEqualTo(expected.size());
            for (int i = 0; i < expected.size(); i++) {
                assertHolds(actual.get(i), expected.get(i), place + " " + i);
            }
        } else {
            assertThat((Object) actual).as(place).isEqualTo(expected);
        }
    }
}
