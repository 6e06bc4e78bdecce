package dev.seedstream.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.seedstream.Api;
import dev.seedstream.OpenApiRequests;
import dev.seedstream.ServiceProcess;
import dev.seedstream.Services;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each default limit, just under and just over, on a real process with a 512 MB heap. */
@Tag("faults")
class LimitsTest {
    private static ServiceProcess service;
    private static Api api;
    private static String stream;

    @BeforeAll
    static void start() {
        service = new ServiceProcess("512m", Services.newFolder(), List.of());
        api = service.api();
        stream = api.newStream("'seed': 1");
    }

    @AfterEach
    void staysHealthy() {
        assertThat(service.isReady()).isTrue();
        assertThat(service.log()).doesNotContain("ERROR", "OutOfMemory");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    private static String list(String item, long length) {
        return "[" + String.join(",", Collections.nCopies((int) length, item)) + "]";
    }

    private static String identity(long size) {
        return LongStream.range(0, size)
                .mapToObj(i -> LongStream.range(0, size)
                        .mapToObj(j -> i == j ? "1" : "0")
                        .collect(Collectors.joining(",", "[", "]")))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static Api.Answer draw(String distribution, String parameters) {
        return api.post(
                stream + "/draws", "{'distribution': '" + distribution + "', 'parameters': " + parameters + "}");
    }

    private static Api.Answer define(String definition) {
        return api.post("/v1/values", "{'definition': " + definition + "}");
    }

    private static Api.Answer test(String test, long count, String parameters) {
        return api.post(
                "/v1/" + test,
                "{'source': {'definition': {'seed': 1}, 'count': " + count + "}, 'parameters': " + parameters + "}");
    }

    private record Limit(String name, long most, int refusal, LongFunction<Api.Answer> request) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Limit> limits() {
        return Stream.of(
                new Limit(
                        "binary values",
                        1_000_000_000,
                        400,
                        n -> api.send("HEAD", stream + "/values?format=binary&count=" + n, null)),
                new Limit("text values", 100_000_000, 400, n -> api.send("HEAD", stream + "/values?count=" + n, null)),
                new Limit("bytes", 1L << 40, 400, n -> api.send("HEAD", stream + "/bytes?count=" + n, null)),
                new Limit("page size", 1000, 400, n -> api.get("/v1/streams?pageSize=" + n)),
                new Limit(
                        "key length",
                        255,
                        400,
                        n -> api.with("Idempotency-Key", "k".repeat((int) n)).post(stream + "/draws", "{}")),
                new Limit(
                        "request size", 8 << 20, 413, n -> api.post(stream + "/draws", "{}" + " ".repeat((int) n - 2))),
                new Limit(
                        "list length",
                        100_000,
                        400,
                        n -> draw("categorical", "{'weights': " + list("0.123456789", n) + "}")),
                new Limit(
                        "matrix size",
                        256,
                        400,
                        n -> draw(
                                "multivariate-normal",
                                "{'mean': " + list("0", n) + ", 'covariance': " + identity(n) + "}")),
                new Limit(
                        "shares",
                        256,
                        400,
                        n -> draw(
                                "dirichlet",
                                "{'shapes': "
                                        + LongStream.rangeClosed(1, n).boxed().toList() + "}")),
                new Limit(
                        "shuffle",
                        1_000_000,
                        400,
                        n -> draw("permutation", "{'n': 9007199254740991, 'take': " + n + "}")),
                new Limit("Poisson mean", 4_000_000_000L, 400, n -> draw("poisson", "{'mean': " + n + "}")),
                new Limit("digits", 1300, 400, n -> define("{'seed': '" + "0".repeat((int) n) + "'}")),
                new Limit("exponent", 4095, 400, n -> define("{'algorithm': 'mt19937-python', 'seed': '2^" + n + "'}")),
                new Limit(
                        "dimension",
                        21_201,
                        400,
                        n -> define("{'algorithm': 'sobol', 'parameters': {'dimension': " + n + "}}")),
                new Limit(
                        "order",
                        64,
                        400,
                        n -> define("{'algorithm': 'mrg', 'parameters': {'m': '2^64-59', 'coefficients': "
                                + list("3", n) + "}}")),
                new Limit(
                        "register",
                        1024,
                        400,
                        n -> define("{'algorithm': 'tausworthe', 'parameters': {'r': 3, 'bits': 64, 'q': " + n + "}}")),
                new Limit(
                        "stepping",
                        1 << 24,
                        400,
                        n -> api.post("/v1/values", "{'definition': {'algorithm': 'gpss'}, 'position': " + n + "}")),
                new Limit("bins", 1_000_000, 400, n -> test("tests/chi-square", 5_000_005, "{'bins': " + n + "}")),
                new Limit("cells", 2048, 400, n -> test("tests/serial", 42_000_000, "{'bins': " + n + "}")),
                new Limit("lags", 1000, 400, n -> test("tests/correlogram", 10_000, "{'lags': " + n + "}")),
                new Limit("sequences", 1000, 400, n -> test("batteries/nist", 200_000, "{'sequences': " + n + "}")),
                new Limit("test count", 1L << 31, 400, n -> test("tests/nist-frequency", n, "{}")),
                new Limit(
                        "discrepancy points",
                        10_000,
                        400,
                        n -> test("tests/discrepancy", 100 * n, "{'dimension': 100}")),
                new Limit(
                        "sample values",
                        100_000_000,
                        413,
                        n -> api.upload("/v1/tests/mean?input=uint32", () -> filler(4 * n, 0))),
                new Limit(
                        "sample size",
                        1 << 30,
                        413,
                        n -> api.upload(
                                "/v1/tests/mean?input=numbers",
                                () -> new SequenceInputStream(
                                        new ByteArrayInputStream("0.5 0.25\n#".getBytes(UTF_8)),
                                        filler(n - 10, ' ')))));
    }

    private static InputStream filler(long length, int octet) {
        return new InputStream() {
            private long left = length;

            @Override
            public int read() {
                return left-- > 0 ? octet : -1;
            }

            @Override
            public int read(byte[] out, int offset, int most) {
                int count = (int) Math.min(most, left);
                Arrays.fill(out, offset, offset + count, (byte) octet);
                left -= count;
                return count == 0 && most > 0 ? -1 : count;
            }
        };
    }

    @ParameterizedTest
    @MethodSource("limits")
    void isServedUpToItsLimitAndNoFurther(Limit limit) {
        limit.request.apply(limit.most + 1).expect(limit.refusal);
        // The largest uploads take a minute, and are left to the full form.
        if (Load.FULL || !limit.name.startsWith("sample")) {
            limit.request.apply(limit.most).expect(200);
        }
    }

    @Test
    void jsonIsLimitedInDepthAndInValues() {
        LongFunction<Api.Answer> nested = depth -> api.post(
                stream + "/draws", "{'count': " + "[".repeat((int) depth - 1) + "]".repeat((int) depth - 1) + "}");
        nested.apply(16).expectProblem(400, "invalid-request", "'count' must be");
        nested.apply(17).expectProblem(400, "invalid-request", "nesting depth");
        api.post(stream + "/draws", "{'count': " + list("1.5", 249_999) + "}")
                .expectProblem(400, "invalid-request", "'count' must be");
        api.post(stream + "/draws", "{'count': " + list("1.5", 250_000) + "}")
                .expectProblem(413, "too-large", "250000");
    }

    @Test
    void workThatCanNeverFitIsRefusedAndTheRestWaitsItsTurn() {
        test("tests/kolmogorov-smirnov", 31_500_000, "{}").expectProblem(413, "too-large", "MB of memory");
        List<Api.Answer> answers = Api.concurrently(24, client -> switch (client % 4) {
            case 0 -> test("tests/anderson-darling", 30_500_000, "{}");
            case 1 -> test("batteries/knuth", 45_000_000, "{}");
            case 2 -> test("batteries/nist", 1_000_003, "{}");
            default -> test("batteries/smallcrush", 300_000_000, "{}");
        });
        assertThat(answers)
                .extracting(Api.Answer::status)
                .containsOnly(200, 429)
                .contains(200, 429);
        assertThat(answers)
                .filteredOn(answer -> answer.status() == 429)
                .allMatch(answer -> answer.header("Retry-After") != null);
    }

    /** Tables that are cached while a sort runs lie scattered over the heap, and Java 17 never moves a large array. */
    @Test
    void largeWorkFindsRoomAmongCachedTables() {
        long mean = 3_500_000_000L;
        for (long count : new long[] {5_000_000, 9_000_000, 17_000_000, 29_000_000}) {
            CompletableFuture<Api.Answer> sort =
                    CompletableFuture.supplyAsync(() -> test("tests/anderson-darling", count, "{}"));
            while (!sort.isDone()) {
                assertThat(draw("poisson", "{'mean': " + mean++ + "}").status()).isIn(200, 429);
            }
            sort.join().expect(200);
        }
        test("tests/birthday-spacings", 1 << 25, "{'n': 16777216, 'dimension': 2, 'bits': 31}")
                .expect(200);
        test("tests/nist-spectral", 1 << 23, "{}").expect(200);
    }

    @Test
    void manyWideSetUpsAtOnceFitTheHeap() {
        List<Integer> statuses = Api.concurrently(
                100,
                client -> draw("poisson", "{'mean': " + (3_000_000_000L + client) + "}")
                        .status());
        assertThat(statuses).isSubsetOf(200, 429).contains(200);
    }

    @Test
    void setUpsThatWaitBehindALargeSortHoldNoTables() {
        List<Integer> statuses = Api.concurrently(49, client -> {
            String parameters = "{'mean': " + (3_900_000_000L + client) + "}";
            String against = "{'values': [3900000000], 'against': {'distribution': 'poisson', 'parameters': "
                    + parameters + "}}";
            return (client == 0
                            ? test("tests/anderson-darling", 30_000_000, "{}")
                            : client % 2 == 0 ? draw("poisson", parameters) : api.post("/v1/tests/mean", against))
                    .status();
        });
        assertThat(statuses).isSubsetOf(200, 429).contains(200);
    }

    /** A scan would find the first value impossible, and answer 400. */
    @Test
    void aStreamThatCannotFitIsRefusedBeforeItIsScanned() {
        api.post(
                        "/v1/tests/kolmogorov-smirnov?against=poisson&against.mean=2",
                        "{'source': {'definition': {'seed': 1}, 'count': 2000000000}}")
                .expectProblem(413, "too-large", "MB of memory");
    }

    @Test
    void randomRequestsGiveNo500() {
        System.out.println(
                "faults: random requests by status: " + OpenApiRequests.fuzz(api, 20, Load.of(3000, 60_000)));
    }
}
