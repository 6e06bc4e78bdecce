package dev.seedstream.storage;

import static dev.seedstream.core.Fixtures.define;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.seedstream.Api;
import dev.seedstream.Services;
import dev.seedstream.core.Fixtures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** What must hold on both databases, between two replicas. Values are compared with the core's own generators, which have known answers. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StorageContract {
    private static final String SLOW_BATTERY = "{'source': {'definition': {'seed': 1}, 'count': 2000000000}}";

    private List<Services.Running> replicas;
    private Api first;
    private Api second;

    /** One service, or several on one database, with these settings. */
    abstract List<Services.Running> start(List<String> settings);

    @BeforeAll
    void startReplicas() {
        replicas = start(List.of(
                "seedstream.api-keys=red:red-secret,blue:blue-secret,green:green-secret",
                "seedstream.sweep-interval=300ms",
                "seedstream.limits.streams-per-owner=25",
                "seedstream.limits.running-reports-per-owner=1"));
        first = as("red");
        second = replicas.get(replicas.size() - 1).api().with("Authorization", "Bearer red-secret");
    }

    private Api as(String owner) {
        return replicas.get(0).api().with("Authorization", "Bearer " + owner + "-secret");
    }

    @AfterAll
    void stopReplicas() {
        replicas.forEach(Services.Running::close);
    }

    @ParameterizedTest
    @CsvSource({"pcg64, uniform, inversion", "mt19937, normal, polar"})
    void eightClientsTileTheStream(String algorithm, String distribution, String method) {
        String stream = first.newStream("'seed': 7, 'algorithm': '" + algorithm + "'");
        List<Api.Answer> draws = Api.concurrently(
                        8,
                        client -> IntStream.range(0, 40)
                                .mapToObj(i -> (client % 2 == 0 ? first : second)
                                        .post(
                                                stream + "/draws",
                                                "{'count': " + (client == 0 && i % 20 == 0 ? 4100 : 2 + 2 * (i % 5))
                                                        + ", 'distribution': '" + distribution + "', 'method': '"
                                                        + method + "'}"))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .filter(draw -> draw.status() != 429)
                .sorted(Comparator.comparingLong(
                        draw -> Long.parseLong(draw.expect(200).header("Stream-Position"))))
                .toList();
        double[] received = draws.stream()
                .flatMapToDouble(draw -> DoubleStream.of(draw.values()))
                .toArray();
        assertThat(draws).hasSizeGreaterThanOrEqualTo(318);
        assertThat(received)
                .isEqualTo(Fixtures.values(
                        Fixtures.variate(distribution, "{}", method), define(algorithm, 7), received.length));
        assertThat(second.position(stream))
                .isEqualTo(Long.parseLong(draws.get(draws.size() - 1).header("Stream-Next-Position")));
    }

    @Test
    void aKeyHoldsAcrossReplicasAndConcurrentRepeats() {
        String stream = first.newStream("'seed': 1");
        List<String> bodies = Api.concurrently(
                8,
                client -> (client % 2 == 0 ? first : second)
                        .with("Idempotency-Key", "it's; k")
                        .post(stream + "/draws", "{'count': 3}")
                        .expect(200)
                        .text());
        assertThat(Set.copyOf(bodies)).hasSize(1);
        second.with("Idempotency-Key", "it's; k")
                .post(stream + "/draws", "{'count': 3, 'substream': 1}")
                .expectProblem(422, "idempotency-key-reused", "it's; k");
        List<Integer> statuses = Api.concurrently(
                8,
                client -> (client % 2 == 0 ? first : second)
                        .with("Idempotency-Key", "race")
                        .post(stream + "/draws", "{'substream': " + (client + 1) + "}")
                        .status());
        assertThat(statuses).containsOnlyOnce(200).containsOnly(200, 422);
        assertThat(first.position(stream)).isEqualTo(3);
    }

    @Test
    void oldKeysAndReportsAreRemoved() {
        String stream = first.newStream("'seed': 1");
        first.with("Idempotency-Key", "old").post(stream + "/draws", "{}").expect(200);
        String report = first.post("/v1/batteries/basic", "{'values': [0.1, 0.7, 0.4]}")
                .expect(200)
                .header("Location");
        JdbcClient sql = replicas.get(0).sql();
        sql.sql("UPDATE idempotency_key SET created_at = created_at - 86400001 WHERE request_key = 'old'")
                .update();
        sql.sql("UPDATE report SET created_at = created_at - ?")
                .param(Duration.ofDays(30).toMillis())
                .update();
        await().until(() -> sql.sql(
                                "SELECT (SELECT COUNT(*) FROM idempotency_key WHERE request_key = 'old') + (SELECT COUNT(*) FROM report)")
                        .query(Long.class)
                        .single()
                == 0);
        assertThat(second.with("Idempotency-Key", "old")
                        .post(stream + "/draws", "{'count': 2}")
                        .json()
                        .get("position")
                        .asLong())
                .isEqualTo(1);
        second.get(report).expect(404);
    }

    @Test
    void aStreamCreatedAnewIsNeverServedFromACache() {
        first.post("/v1/streams", "{'name': 'again', 'algorithm': 'midsquare', 'seed': 7182}")
                .expect(201);
        second.with("Idempotency-Key", "k")
                .post("/v1/streams/again/draws", "{}")
                .expect(200);
        for (String draw : List.of("{'count': 2, 'substream': 3}", "{'count': 2}")) {
            first.send("DELETE", "/v1/streams/again", null).expect(204);
            int seed = draw.length();
            first.post("/v1/streams", "{'name': 'again', 'seed': " + seed + "}").expect(201);
            assertThat(second.get("/v1/streams/again/values?count=2").values())
                    .isEqualTo(Fixtures.uniforms(define("pcg64", seed).open(0, 0), 2));
            assertThat(second.with("Idempotency-Key", "k")
                            .post("/v1/streams/again/draws", draw)
                            .values())
                    .isEqualTo(Fixtures.uniforms(define("pcg64", seed).open(draw.contains("substream") ? 3 : 0, 0), 2));
        }
        first.send("DELETE", "/v1/streams/again", null).expect(204);
        second.post("/v1/streams/again/draws", "{}").expectProblem(404, "not-found", "again");
    }

    @Test
    void concurrentCreationsWithoutASeedAgree() {
        List<Api.Answer> answers = Api.concurrently(
                8, client -> (client % 2 == 0 ? first : second).post("/v1/streams", "{'name': 'unseeded'}"));
        assertThat(answers).extracting(Api.Answer::status).containsOnlyOnce(201).containsOnly(200, 201);
        assertThat(answers.stream()
                        .map(answer -> answer.json().get("seed").asString())
                        .distinct())
                .hasSize(1);
        first.post("/v1/streams", "{'name': 'unseeded', 'seed': 1}").expectProblem(409, "conflict", "seed");
    }

    @Test
    void pagesListEveryStreamOnceUpToTheOwnersLimit() {
        Api green = as("green");
        List<String> names = IntStream.range(0, 25)
                .mapToObj(i -> List.of("a.", "B-", "b_").get(i % 3) + i)
                .sorted()
                .toList();
        names.forEach(
                name -> green.post("/v1/streams", "{'name': '" + name + "'}").expect(201));
        green.post("/v1/streams", "{'name': 'more'}").expectProblem(409, "conflict", "at most 25");
        List<String> listed = new ArrayList<>();
        for (String token = ""; token != null; ) {
            JsonNode page = green.get("/v1/streams?pageSize=5&pageToken=" + token)
                    .expect(200)
                    .json();
            page.get("items").forEach(item -> listed.add(item.get("name").asString()));
            token = page.get("nextPageToken").stringValue();
        }
        assertThat(listed).isEqualTo(names);
        green.send("DELETE", "/v1/streams/" + names.get(0), null).expect(204);
        green.post("/v1/streams", "{'name': 'more'}").expect(201);
    }

    @Test
    void ownersSeeOnlyTheirOwn() {
        Api blue = as("blue");
        String stream = first.newStream("'seed': 1");
        String report = first.post("/v1/batteries/basic", "{'source': {'definition': {}, 'count': 100}}")
                .expect(200)
                .header("Location");
        first.with("Idempotency-Key", "k").post(stream + "/draws", "{}").expect(200);
        for (String call : List.of(
                "GET " + stream,
                "DELETE " + stream,
                "POST " + stream + "/draws",
                "GET " + stream + "/values",
                "GET " + stream + "/bytes",
                "GET " + stream + "/cursors/0",
                "GET " + stream + "/analysis",
                "GET " + report,
                "DELETE " + report)) {
            blue.send(call.split(" ", 2)[0], call.split(" ", 2)[1], null).expect(404);
            replicas.get(0)
                    .api()
                    .with("Authorization", "Bearer red")
                    .send(call.split(" ", 2)[0], call.split(" ", 2)[1], null)
                    .expectProblem(401, "unauthorized", "Bearer");
        }
        String name = stream.substring("/v1/streams/".length());
        blue.post("/v1/tests/mean", "{'source': {'stream': '" + name + "'}}").expect(404);
        assertThat(blue.get("/v1/streams").json().get("items")).isEmpty();
        assertThat(blue.get("/v1/reports").json().get("items")).isEmpty();
        blue.post("/v1/streams", "{'name': '" + name + "', 'seed': 2}").expect(201);
        blue.with("Idempotency-Key", "k")
                .post(stream + "/draws", "{'count': 5}")
                .expect(200);
        assertThat(first.position(stream)).isEqualTo(1);
        replicas.get(0).api().get("/actuator/health").expect(200);
    }

    @Test
    void aReportIsFollowedAndCancelledFromAnyReplica() {
        CompletableFuture<Api.Answer> waiting =
                CompletableFuture.supplyAsync(() -> first.post("/v1/batteries/deep", SLOW_BATTERY));
        String report = "/v1/reports/"
                + await().until(
                                () -> second.get("/v1/reports").json().at("/items/0"),
                                item -> item.path("status").asString("").equals("running"))
                        .get("id")
                        .asString();
        await().until(() -> second.get(report).json().get("progress").asDouble() > 0);
        Api.Answer refused = second.with("Prefer", "respond-async").post("/v1/batteries/deep", SLOW_BATTERY);
        refused.expectProblem(429, "busy", "at most 1");
        assertThat(refused.header("Retry-After")).isNotNull();
        second.send("DELETE", report, null).expect(204);
        assertThat(waiting.join().json().get("status").asString()).isEqualTo("cancelled");
        first.get(report).expect(404);

        String quick = first.with("Prefer", "respond-async")
                .post("/v1/batteries/basic", "{'source': {'definition': {'seed': 1}, 'count': 1000}}")
                .expect(202)
                .header("Location");
        assertThat(await().until(
                                () -> second.get(quick).json(),
                                found -> !found.get("status").asString().equals("running"))
                        .get("verdict")
                        .asString())
                .isEqualTo("pass");
    }
}
