package dev.seedstream.faults;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.seedstream.Api;
import dev.seedstream.ServiceProcess;
import dev.seedstream.Services;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One caller with more slow or costly requests than there are threads, on a real process with a 256 MB heap. */
@Tag("faults")
class CrowdFaultsTest {
    private ServiceProcess service;
    private Api api;

    /** The api is then the second owner's. */
    private void startWithKeys() {
        service = new ServiceProcess(
                "256m",
                Services.newFolder(),
                List.of("seedstream.api-keys=heavy:first-secret,other:second-secret", "seedstream.upload-timeout=8s"));
        api = service.api().with("Authorization", "Bearer second-secret");
        api.post("/v1/values", "{'definition': {'seed': 1}}").expect(200);
    }

    @AfterEach
    void stop() {
        service.close();
    }

    /** Sends a byte, and tells whether the service still listens. */
    private static boolean drip(Socket socket) {
        try {
            socket.getOutputStream().write(' ');
            return true;
        } catch (IOException closed) {
            return false;
        }
    }

    @Test
    void sendersThatTrickleLeaveThreadsForOthersAndAreCutOff() throws Exception {
        startWithKeys();
        List<Socket> slow = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            slow.add(service.sendRaw(
                    "POST /v1/values HTTP/1.1\r\nHost: localhost\r\nContent-Length: 1000\r\nAuthorization: Bearer "
                            + (i % 2 == 0 ? "first-secret" : "wrong") + "\r\n\r\n "));
        }
        CompletableFuture<Api.Answer> other =
                CompletableFuture.supplyAsync(() -> api.post("/v1/values", "{'definition': {'seed': 1}}"));
        await().until(() -> slow.stream().filter(CrowdFaultsTest::drip).count() > 0 && other.isDone());
        other.join().expect(200);
        await().atMost(Duration.ofSeconds(30))
                .until(() -> slow.stream().filter(CrowdFaultsTest::drip).count() == 0);
        closeAll(slow);
        // A key file with Windows line ends spoils the header, which must not then be logged.
        try (Socket spoilt = service.sendRaw(
                "GET /v1/streams HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer first-secret\r\r\n\r\n")) {
            assertThat(new String(spoilt.getInputStream().readAllBytes(), UTF_8))
                    .contains("HTTP/1.1 400");
        }
        assertThat(service.log()).doesNotContain("first-secret", "ERROR");
    }

    private static void closeAll(List<Socket> sockets) throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private List<Socket> crowd(int clients, IntFunction<String> pathAndBody) throws IOException {
        List<Socket> sockets = new ArrayList<>();
        for (int i = 0; i < clients; i++) {
            String[] parts = pathAndBody.apply(i).replace('\'', '"').split(" ", 3);
            sockets.add(service.sendRaw(parts[0] + " " + parts[1]
                    + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer first-secret\r\nContent-Length: "
                    + parts[2].length() + "\r\n\r\n" + parts[2]));
        }
        return sockets;
    }

    /** Waits until one of them has been answered with 429. */
    private static void awaitRefusal(List<Socket> sockets) {
        Set<Socket> unanswered = new HashSet<>(sockets);
        await().atMost(Duration.ofSeconds(40)).until(() -> {
            for (Socket socket : List.copyOf(unanswered)) {
                InputStream answer = socket.getInputStream();
                if (answer.available() > 0
                        && unanswered.remove(socket)
                        && new String(answer.readNBytes(12), US_ASCII).endsWith("429")) {
                    return true;
                }
            }
            return false;
        });
    }

    @Test
    void aCrowdOfCostlyRequestsIsRefusedAndOthersAreServed() throws Exception {
        startWithKeys();
        Api heavy = service.api().with("Authorization", "Bearer first-secret");
        String mrg = "'algorithm': 'mrg', 'seed': 1, 'parameters': {'m': '2^64-59', 'coefficients': "
                + Collections.nCopies(64, "'18446744073709551000'") + "}";
        Api.concurrently(
                8,
                client -> IntStream.range(0, 125)
                        .mapToObj(i -> heavy.newStream(mrg))
                        .toList());
        List<IntFunction<String>> loads = List.of(
                i -> "GET /v1/streams?pageSize=1000 ",
                i ->
                        "POST /v1/values {'definition': {'algorithm': 'inversive', 'parameters': {'a': 3, 'c': 5, 'm': '2^31-1'}, 'seed': "
                                + i + "}, 'position': 16777216}",
                i ->
                        "POST /v1/values {'definition': {'seed': 1}, 'distribution': 'dirichlet', 'parameters': {'shapes': "
                                + IntStream.range(0, 256)
                                        .mapToObj(j -> 1 + i + j / 256.0)
                                        .toList() + "}}");
        for (int load = 0; load < loads.size(); load++) {
            List<Socket> sockets = crowd(300, loads.get(load));
            awaitRefusal(sockets);
            api.post(
                            "/v1/values",
                            "{'definition': {'seed': 1}, 'distribution': 'normal', 'parameters': {'mean': " + load
                                    + "}}")
                    .expect(200);
            api.get("/actuator/health/liveness").expect(200);
            closeAll(sockets);
        }
        assertThat(service.log()).doesNotContain("OutOfMemory");
    }

    @Test
    void drawsBehindALongCountAreRefusedAndNotLeftWaiting() throws Exception {
        service = new ServiceProcess("256m", Services.newFolder(), List.of("seedstream.queue-timeout=1s"));
        api = service.api();
        String stream = api.newStream("'seed': 1");
        String wasteful =
                "'distribution': 'piecewise-linear', 'method': 'rejection', 'parameters': {'x': [0, 0.03, 1], 'density': [1, 0, 0]}";
        api.post(stream + "/draws?format=binary", "{'count': 1000000000, " + wasteful + "}")
                .expectProblem(400, "invalid-request", "8000000000 steps");
        String body = ("{'count': 55000000, " + wasteful + "}").replace('\'', '"');
        Socket counting = service.sendRaw("POST " + stream + "/draws HTTP/1.1\r\nHost: localhost\r\nContent-Length: "
                + body.length() + "\r\n\r\n" + body);
        try (counting) {
            await().until(() -> api.post(stream + "/draws", "{}").status() == 429);
            assertThat(Api.concurrently(
                            300, client -> api.post(stream + "/draws", "{}").status()))
                    .containsOnly(429);
            api.post(stream + "/draws", "{'substream': 1}").expect(200);
        }
    }
}
