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
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/**
 * Works the same with very many streams. Two services take turns, so that the machine's noise falls on both. The median
 * ratios of their rates are printed, and not asserted.
 */
@Tag("faults")
class ManyStreamsTest {
    private static final int FEW = 1000;
    private static final int MANY = Load.of(50_000, 1_000_000);
    private static final int CLIENTS = 16;
    private static final int WARM_UPS = Load.of(0, 5);
    private static final int ROUNDS = Load.of(1, 7);

    private enum Operation {
        CREATE_AND_DELETE(Load.of(20, 100)),
        DRAW_FROM_THE_SAME_THOUSAND(Load.of(50, 400)),
        DRAW_FROM_ANY(Load.of(50, 400)),
        PAGE(Load.of(50, 300));

        private final int perClient;

        Operation(int perClient) {
            this.perClient = perClient;
        }

        void run(Api api, int streams, Random random) {
            String any = nameOf(random.nextInt(streams));
            switch (this) {
                case CREATE_AND_DELETE -> {
                    String name = any + "." + Long.toHexString(random.nextLong());
                    api.post("/v1/streams", "{'name': '" + name + "', 'seed': 1}")
                            .expect(201);
                    api.send("DELETE", "/v1/streams/" + name, null).expect(204);
                }
                case DRAW_FROM_THE_SAME_THOUSAND -> draw(api, nameOf(random.nextInt(FEW) * (streams / FEW)));
                case DRAW_FROM_ANY -> draw(api, any);
                case PAGE -> page(api, random.nextInt(streams - 20));
            }
        }
    }

    static Stream<String> databases() {
        return Load.FULL ? Stream.of("SQLite", "PostgreSQL") : Stream.of("SQLite");
    }

    /** Of one length, so that names sort as their numbers do. */
    private static String nameOf(int number) {
        return "n" + (1_000_000 + number);
    }

    private static void draw(Api api, String name) {
        api.post("/v1/streams/" + name + "/draws", "{'count': 10}").expect(200);
    }

    private static void page(Api api, int after) {
        String token = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(nameOf(after).getBytes(US_ASCII));
        JsonNode page = api.get("/v1/streams?pageSize=20&pageToken=" + token).json();
        assertThat(page.at("/items/19/name").asString()).isEqualTo(nameOf(after + 20));
    }

    @ParameterizedTest
    @MethodSource("databases")
    void creatingDrawingAndPagingDoNotSlowDown(String database) throws SQLException {
        try (ServiceProcess few = serve(database, FEW);
                ServiceProcess many = serve(database, MANY)) {
            Map<Operation, List<Double>> ratios = new EnumMap<>(Operation.class);
            for (int round = -WARM_UPS; round < ROUNDS; round++) {
                for (Operation operation : Operation.values()) {
                    double ratio = time(operation, few.api(), FEW, round) / time(operation, many.api(), MANY, round);
                    if (round >= 0) {
                        ratios.computeIfAbsent(operation, key -> new ArrayList<>())
                                .add(ratio);
                    }
                }
            }
            ratios.forEach((operation, all) -> {
                Collections.sort(all);
                System.out.printf(
                        Locale.ROOT,
                        "faults: %s, %d streams against %d, %s: %.2f of the rate (%.2f to %.2f)%n",
                        database,
                        MANY,
                        FEW,
                        operation,
                        all.get(ROUNDS / 2),
                        all.get(0),
                        all.get(ROUNDS - 1));
            });
        }
    }

    /** The streams go straight into the tables, as a million requests would take ten minutes. */
    private static ServiceProcess serve(String database, int streams) throws SQLException {
        Path data = Services.newFolder();
        List<String> settings = database.equals("SQLite") ? List.of() : Services.newPostgresDatabase();
        ServiceProcess service = new ServiceProcess("512m", data, settings);
        String url = settings.isEmpty()
                ? "jdbc:sqlite:" + data.resolve("seedstream.db") + "?busy_timeout=60000"
                : settings.get(0).split("=", 2)[1] + "?user=postgres";
        try (Connection connection = DriverManager.getConnection(url);
                Statement sql = connection.createStatement()) {
            sql.executeUpdate("WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i + 1 < " + streams
                    + ") INSERT INTO stream SELECT 1800000000000000000 + i, 'default', 'n' || (1000000 + i), "
                    + "'{\"algorithm\":\"pcg64\",\"parameters\":{},\"seed\":\"' || i || '\"}', false, 0 FROM n");
            sql.executeUpdate("INSERT INTO stream_cursor SELECT id, 0, 0 FROM stream");
            if (!settings.isEmpty()) {
                // Autovacuum would have kept up with a table that grew over time.
                sql.execute("VACUUM ANALYZE");
            }
        } catch (SQLException e) {
            service.close();
            throw e;
        }
        return service;
    }

    private static double time(Operation operation, Api api, int streams, int round) {
        long start = System.nanoTime();
        Api.concurrently(CLIENTS, client -> {
            Random random = new Random(Objects.hash(operation.name(), round, client));
            IntStream.range(0, operation.perClient).forEach(i -> operation.run(api, streams, random));
            return client;
        });
        return (double) (System.nanoTime() - start);
    }
}
