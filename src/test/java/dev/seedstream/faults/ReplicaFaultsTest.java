package dev.seedstream.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.seedstream.Api;
import dev.seedstream.ServiceProcess;
import dev.seedstream.Services;
import dev.seedstream.core.Fixtures;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Two real replicas and a real PostgreSQL, each of which goes down. */
@Tag("faults")
class ReplicaFaultsTest {
    private static final int CLIENTS = 32;

    private final int databasePort = ServiceProcess.freePort();
    private final Path databaseFolder = Services.newFolder();
    private EmbeddedPostgres postgres;
    private List<ServiceProcess> replicas;

    private void startDatabase() throws IOException {
        postgres = EmbeddedPostgres.builder()
                .setPort(databasePort)
                .setDataDirectory(databaseFolder)
                .setCleanDataDirectory(false)
                .setServerConfig("synchronous_commit", "on")
                .start();
    }

    @BeforeEach
    void start() throws IOException {
        startDatabase();
        List<String> settings = Stream.concat(
                        Services.postgresSettings(databasePort, "postgres").stream(),
                        Stream.of("seedstream.report-heartbeat-timeout=5s"))
                .toList();
        replicas = Api.concurrently(2, replica -> new ServiceProcess("512m", Services.newFolder(), settings));
    }

    @AfterEach
    void stop() throws IOException {
        replicas.forEach(ServiceProcess::close);
        postgres.close();
    }

    @Test
    void retriedDrawsTileTheStreamThroughKillsAndRestarts() throws IOException {
        int draws = Load.of(6400, 100_000);
        String stream = replicas.get(0).api().newStream("'seed': 2026");
        int faults = Load.of(3, 9);
        // Draws are let go in shares, so that some are left for every fault to strike.
        Semaphore allowed = new Semaphore(0);
        AtomicInteger done = new AtomicInteger();
        AtomicInteger retries = new AtomicInteger();
        CompletableFuture<List<List<Received>>> clients = CompletableFuture.supplyAsync(() -> Api.concurrently(
                CLIENTS,
                client -> IntStream.range(0, draws / CLIENTS)
                        .mapToObj(i -> {
                            allowed.acquireUninterruptibly();
                            Received received =
                                    drawWithRetries(stream, client + "-" + i, 1 + i % 5, client + i, retries);
                            done.incrementAndGet();
                            return received;
                        })
                        .toList()));

        for (int fault = 1; fault <= faults; fault++) {
            int due = fault * draws / (faults + 1);
            allowed.release(draws / (faults + 1));
            await().atMost(Duration.ofMinutes(3))
                    .pollInterval(Duration.ofMillis(5))
                    .until(() -> done.get() >= due - 500);
            ServiceProcess victim = replicas.get(fault % 2);
            if (fault % 3 == 2) {
                postgres.close();
                victim.api().post(stream + "/draws", "{}").expectProblem(503, "unavailable", "database");
                assertThat(victim.isReady()).isFalse();
                startDatabase();
                await().atMost(Duration.ofMinutes(1)).until(victim::isReady);
            } else {
                victim.kill();
                victim.start();
            }
        }
        allowed.release(draws);
        List<Received> received = clients.join().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Received::position))
                .toList();
        double[] values = received.stream()
                .flatMap(draw -> draw.values.stream())
                .mapToDouble(x -> x)
                .toArray();
        assertThat(values)
                .isEqualTo(Fixtures.uniforms(Fixtures.define("pcg64", 2026).open(0, 0), values.length));
        assertThat(replicas.get(1).api().position(stream)).isEqualTo(values.length);
        assertThat(retries.get()).isPositive();
        System.out.printf(
                "faults: %d draws tiled %d positions through %d faults and %d retries%n",
                received.size(), values.length, faults, retries.get());
    }

    private record Received(long position, List<Double> values) {}

    private Received drawWithRetries(String stream, String key, int count, int firstReplica, AtomicInteger retries) {
        for (int attempt = 0; attempt < 2000; attempt++, retries.incrementAndGet()) {
            try {
                Api.Answer answer = replicas.get((firstReplica + attempt) % 2)
                        .api()
                        .with("Idempotency-Key", key)
                        .post(stream + "/draws", "{'count': " + count + "}");
                if (answer.status() != 503) {
                    return new Received(
                            answer.expect(200).json().get("position").asLong(),
                            DoubleStream.of(answer.values()).boxed().toList());
                }
            } catch (UncheckedIOException down) {
                // The other replica may be up.
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
        throw new AssertionError("No replica served " + key);
    }

    @Test
    void aReportThatFinishesWhileTheDatabaseIsDownIsKept() throws IOException {
        Api api = replicas.get(0).api();
        String report = api.with("Prefer", "respond-async")
                .post("/v1/batteries/basic", "{'source': {'definition': {'seed': 1}, 'count': 30000000}}")
                .expect(202)
                .header("Location");
        postgres.close();
        await().atMost(Duration.ofMinutes(1)).until(() -> replicas.get(0).log().contains("waits for the database"));
        startDatabase();
        // The list does not give a silent report up for dead, as reading the report itself would.
        await().atMost(Duration.ofSeconds(30))
                .until(() -> api.get("/v1/reports").text().contains("done"));
        assertThat(api.get(report).json().get("results")).hasSize(12);
    }

    @Test
    void aReportWhoseReplicaStopsFailsWithTheReason() {
        List<String> reports = replicas.stream()
                .map(replica -> replica.api()
                        .with("Prefer", "respond-async")
                        .post("/v1/batteries/deep", "{'source': {'definition': {'seed': 1}, 'count': 2000000000}}")
                        .expect(202)
                        .header("Location"))
                .toList();
        replicas.get(0).kill();
        Api survivor = replicas.get(1).api();
        JsonNode abandoned = await().atMost(Duration.ofSeconds(30))
                .until(
                        () -> survivor.get(reports.get(0)).json(),
                        report -> report.get("status").asString().equals("failed"));
        assertThat(abandoned.get("explanation").asString()).contains("stopped before it finished");
        replicas.get(1).terminate().join();
        replicas.get(0).start();
        assertThat(replicas.get(0)
                        .api()
                        .get(reports.get(1))
                        .json()
                        .get("explanation")
                        .asString())
                .contains("was shut down");
    }
}
