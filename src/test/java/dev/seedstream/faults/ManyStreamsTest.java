package dev.seedstream.faults;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.seedstream.Api;
import dev.seedstream.ServiceProcess;
import dev.seedstream.Services;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Works the same with very many streams. The rates are printed for comparison, and not asserted. */
@Tag("faults")
class ManyStreamsTest {
    private static final int OPERATIONS = Load.of(1600, 16_000);

    @Test
    void creatingDrawingAndPagingDoNotSlowDown() throws SQLException {
        Path data = Services.newFolder();
        try (ServiceProcess service = new ServiceProcess("512m", data, List.of());
                Connection database = DriverManager.getConnection(
                        "jdbc:sqlite:" + data.resolve("seedstream.db") + "?busy_timeout=60000")) {
            int many = Load.of(50_000, 1_000_000);
            addStreams(database, 0, 1000);
            for (int round = 0; round < Load.of(1, 3); round++) {
                rates(service.api(), 1000);
            }
            double[] few = rates(service.api(), 1000);
            addStreams(database, 1000, many);
            double[] lots = rates(service.api(), many);
            System.out.printf(
                    Locale.ROOT,
                    "faults: with %d streams against 1000, create, draw and page run at %.2f, %.2f and %.2f of the rate%n",
                    many,
                    lots[0] / few[0],
                    lots[1] / few[1],
                    lots[2] / few[2]);
        }
    }

    /** Straight into the table, as a million requests would take ten minutes. */
    private static void addStreams(Connection database, int from, int to) throws SQLException {
        try (Statement sql = database.createStatement()) {
            sql.executeUpdate("WITH RECURSIVE n(i) AS (SELECT " + from + " UNION ALL SELECT i + 1 FROM n WHERE i + 1 < "
                    + to + ") INSERT INTO stream SELECT i, 'default', 'n' || i, "
                    + "'{\"algorithm\":\"pcg64\",\"parameters\":{},\"seed\":\"' || i || '\"}', 0, 0 FROM n");
            sql.executeUpdate(
                    "INSERT INTO stream_cursor SELECT id, 0, 0 FROM stream WHERE id >= " + from + " AND id < " + to);
        }
    }

    private static double[] rates(Api api, int streams) {
        String round = Long.toHexString(System.nanoTime());
        BiConsumer<Random, String> create = (random, id) -> {
            String name = "n" + random.nextInt(streams) + "." + round + id;
            api.post("/v1/streams", "{'name': '" + name + "', 'seed': 1}").expect(201);
            api.send("DELETE", "/v1/streams/" + name, null).expect(204);
        };
        BiConsumer<Random, String> draw =
                (random, id) -> api.post("/v1/streams/n" + random.nextInt(streams) + "/draws", "{'count': 10}")
                        .expect(200);
        BiConsumer<Random, String> page = (random, id) -> {
            String token = Base64.getUrlEncoder()
                    .withoutPadding()
                    .encodeToString(("n" + (100 + random.nextInt(800)) + random.nextInt(1000)).getBytes(US_ASCII));
            assertThat(api.get("/v1/streams?pageSize=20&pageToken=" + token)
                            .json()
                            .get("items"))
                    .hasSize(20);
        };
        return Stream.of(create, draw, page)
                .mapToDouble(operation -> {
                    long start = System.nanoTime();
                    Api.concurrently(16, client -> {
                        Random random = new Random(client);
                        IntStream.range(0, OPERATIONS / 16).forEach(i -> operation.accept(random, client + "-" + i));
                        return client;
                    });
                    return 1e9 * OPERATIONS / (System.nanoTime() - start);
                })
                .toArray();
    }
}
