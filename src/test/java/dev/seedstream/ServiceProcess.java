package dev.seedstream;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The service as a real process on loopback, which a test may kill and start again. */
public final class ServiceProcess implements AutoCloseable {
    private final List<String> command = new ArrayList<>();
    private final Path log;
    private final Api api;
    private Process process;

    public ServiceProcess(String heap, Path data, List<String> settings) {
        api = new Api(freePort());
        log = Services.newFolder().resolve("service.log");
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                SeedstreamApplication.class.getName(),
                "--server.port=" + api.port(),
                "--seedstream.data-dir=" + data));
        settings.forEach(setting -> command.add("--" + setting));
        start();
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void start() {
        try {
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        await().atMost(Duration.ofMinutes(2))
                .failFast(() -> assertThat(process.isAlive()).as(this::log).isTrue())
                .ignoreExceptions()
                .until(this::isReady);
    }

    public boolean isReady() {
        return api.get("/actuator/health/readiness").status() == 200;
    }

    public Api api() {
        return api;
    }

    /** Opens a connection and writes the text, which need not be a whole request. */
    public Socket sendRaw(String text) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.port());
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write(text.getBytes(US_ASCII));
        return socket;
    }

    public long pid() {
        return process.pid();
    }

    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As kill -9 does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Asks it to stop, as SIGTERM does. */
    public CompletableFuture<Process> terminate() {
        process.destroy();
        return process.onExit();
    }

    @Override
    public void close() {
        kill();
    }
}
