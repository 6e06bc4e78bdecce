import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;

/** Draws normals with nothing but the JDK: {@code java Draws.java}. */
public final class Draws {
    private static final String URL = System.getenv().getOrDefault("SEEDSTREAM_URL", "http://127.0.0.1:8080");
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private Draws() {}

    public static void main(String[] args) throws Exception {
        send(post("/v1/streams", "{\"name\": \"recipe\", \"seed\": 42}"));
        // After a time-out, send the same request again: its key brings back the same values.
        byte[] body = send(post("/v1/streams/recipe/draws?format=binary", "{\"count\": 3, \"distribution\": \"normal\"}")
                .header("Idempotency-Key", UUID.randomUUID().toString()));
        double[] values = new double[body.length / Double.BYTES];
        ByteBuffer.wrap(body).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
        System.out.println(Arrays.toString(values));
    }

    private static HttpRequest.Builder post(String path, String json) {
        return HttpRequest.newBuilder(URI.create(URL + path))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json));
    }

    private static byte[] send(HttpRequest.Builder request) throws Exception {
        HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        if (response.statusCode() >= 400) {
            throw new IllegalStateException(new String(response.body(), StandardCharsets.UTF_8));
        }
        return response.body();
    }
}
