package dev.seedstream.faults;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.seedstream.Api;
import dev.seedstream.ServiceProcess;
import dev.seedstream.Services;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Slow, stalled and vanishing clients, a disk that takes no more, and a shutdown, on a real process with a 256 MB heap. */
@Tag("faults")
class ClientFaultsTest {
    private static final String SERVED = "seedstream_values_served_total";

    private ServiceProcess service;
    private Api api;
    private String stream;

    private void start(String... settings) {
        service = new ServiceProcess("256m", Services.newFolder(), List.of(settings));
        api = service.api();
        stream = api.newStream("'seed': 1");
    }

    @AfterEach
    void stop() {
        service.close();
    }

    private static long drain(InputStream body) throws IOException {
        long total = 0;
        byte[] block = new byte[1 << 18];
        for (int read = 0; read >= 0; read = body.read(block)) {
            total += read;
        }
        return total;
    }

    @Test
    void aHugeDrawStreamsAHangUpStopsItAndShutdownWaitsForIt() throws Exception {
        start();
        try (InputStream body =
                api.open(stream + "/values?format=binary&count=1000000000").body()) {
            assertThat(body.readNBytes(1 << 20)).hasSize(1 << 20);
        }
        await().during(Duration.ofSeconds(2)).until(() -> api.metric(SERVED) < 2e7);
        try (InputStream body =
                api.open(stream + "/values?format=binary&count=1000000000").body()) {
            // Longer, in the full form, than the 30 and 60 seconds that frameworks allow by default.
            Thread.sleep(Load.of(1000, 70_000));
            assertThat(drain(body)).isEqualTo(8_000_000_000L);
        }
        try (InputStream body =
                api.open(stream + "/values?format=binary&count=100000000").body()) {
            CompletableFuture<Process> exit = service.terminate();
            await().until(() -> service.log().contains("graceful shutdown"));
            assertThat(drain(body)).isEqualTo(800_000_000L);
            exit.get(30, TimeUnit.SECONDS);
        }
        assertThat(service.log()).doesNotContain("ERROR");
    }

    @Test
    void stalledClientsTimeOutAndFreeTheirPlace() throws Exception {
        start(
                "seedstream.reader-timeout=3s",
                "seedstream.upload-timeout=2s",
                "seedstream.limits.transfers=1",
                "seedstream.queue-timeout=100ms");
        try (InputStream stalled = api.open(stream + "/values?count=100000000").body()) {
            api.post(stream + "/draws", "{'count': 1000000}").expectProblem(429, "busy", "capacity");
            assertThat(api.post(stream + "/draws", "{}").expect(200).header("Stream-Position"))
                    .isEqualTo("0");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> api.get(stream + "/values?count=100000").status() == 200);
            assertThatThrownBy(() -> drain(stalled)).isInstanceOf(IOException.class);
        }
        try (Socket uploader = service.sendRaw(
                "POST /v1/tests/mean HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100000\r\n\r\n0.5\n")) {
            assertThat(new String(uploader.getInputStream().readAllBytes(), UTF_8))
                    .contains("HTTP/1.1 400", "stalled");
        }
    }

    /** A limit on file size fails the service's writes as a full disk does, and needs no privileges. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void whileWritesFailNothingIsServedAndThenItRecovers() throws Exception {
        start();
        api.post(stream + "/draws", "{}").expect(200);
        limitFileSize("4096");
        api.post(stream + "/draws", "{}").expectProblem(503, "unavailable", "Nothing was served");
        api.post("/v1/streams", "{'name': 'more'}").expect(503);
        String part = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"u\"\r\n\r\n"
                + "0.5 ".repeat(200_000) + "\r\n--b--\r\n";
        api.send("POST", "/v1/tests/mean", "multipart/form-data; boundary=b", part.getBytes(US_ASCII))
                .expect(503);
        assertThat(service.isReady()).isFalse();
        api.get("/actuator/health/liveness").expect(200);
        limitFileSize("unlimited");
        await().until(service::isReady);
        assertThat(api.post(stream + "/draws", "{}").expect(200).header("Stream-Position"))
                .isEqualTo("1");
    }

    private void limitFileSize(String bytes) throws Exception {
        assertThat(new ProcessBuilder("prlimit", "--pid", Long.toString(service.pid()), "--fsize=" + bytes + ":")
                        .start()
                        .waitFor())
                .isZero();
    }
}
