package dev.seedstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.seedstream.web.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A small client for a service on loopback. In JSON bodies, single quotes stand for double ones. */
public final class Api {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private static final AtomicInteger NAMES = new AtomicInteger();

    private final int port;
    private final List<String> headers;

    public static final class Answer {
        private final HttpResponse<byte[]> response;

        Answer(HttpResponse<byte[]> response) {
            this.response = response;
        }

        public int status() {
            return response.statusCode();
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(bytes(), UTF_8);
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(bytes());
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        public double[] values() {
            return expect(200)
                    .json()
                    .get("values")
                    .valueStream()
                    .mapToDouble(JsonNode::asDouble)
                    .toArray();
        }

        @CanIgnoreReturnValue
        public Answer expect(int status) {
            assertThat(status()).as(() -> response.request() + ": " + text()).isEqualTo(status);
            return this;
        }

        public void expectProblem(int status, String slug, String mention) {
            assertThat(expect(status).header("Content-Type")).startsWith(Problem.MEDIA_TYPE);
            assertThat(json().get("type").asString()).isEqualTo("/problems/" + slug);
            assertThat(json().get("detail").asString()).contains(mention);
        }
    }

    public Api(int port) {
        this(port, List.of());
    }

    private Api(int port, List<String> headers) {
        this.port = port;
        this.headers = headers;
    }

    public int port() {
        return port;
    }

    public Api with(String header, String value) {
        return new Api(
                port, Stream.concat(headers.stream(), Stream.of(header, value)).toList());
    }

    public Answer get(String path) {
        return send("GET", path, null);
    }

    public Answer post(String path, String json) {
        return send("POST", path, json);
    }

    public Answer send(String method, String path, String json) {
        return send(
                method,
                path,
                json == null ? null : "application/json",
                json == null ? null : json.replace('\'', '"').getBytes(UTF_8));
    }

    public Answer send(String method, String path, String type, byte[] body) {
        return new Answer(exchange(
                method,
                path,
                type,
                body == null ? HttpRequest.BodyPublishers.noBody() : HttpRequest.BodyPublishers.ofByteArray(body),
                HttpResponse.BodyHandlers.ofByteArray()));
    }

    public Answer upload(String path, Supplier<InputStream> body) {
        return new Answer(exchange(
                "POST",
                path,
                null,
                HttpRequest.BodyPublishers.ofInputStream(body),
                HttpResponse.BodyHandlers.ofByteArray()));
    }

    public HttpResponse<InputStream> open(String path) {
        return exchange(
                "GET", path, null, HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.ofInputStream());
    }

    private <T> HttpResponse<T> exchange(
            String method,
            String path,
            String type,
            HttpRequest.BodyPublisher body,
            HttpResponse.BodyHandler<T> handler) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(2))
                .method(method, body);
        for (int i = 0; i < headers.size(); i += 2) {
            request.header(headers.get(i), headers.get(i + 1));
        }
        try {
            return CLIENT.send((type == null ? request : request.header("Content-Type", type)).build(), handler);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Creates a stream with a new name from the other fields of its definition, and returns its path. */
    public String newStream(String fields) {
        return post("/v1/streams", "{'name': 's" + NAMES.incrementAndGet() + "', " + fields + "}")
                .expect(201)
                .header("Location");
    }

    public long position(String stream) {
        return get(stream).expect(200).json().get("position").asLong();
    }

    /** The sum of a metric's series. */
    public double metric(String name) {
        return get("/actuator/prometheus")
                .text()
                .lines()
                .filter(line -> line.startsWith(name))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    /** Runs so many clients at once, and returns what each returned. */
    public static <T> List<T> concurrently(int clients, IntFunction<T> client) {
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            return IntStream.range(0, clients)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> client.apply(i), threads))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            threads.shutdownNow();
        }
    }
}
