package dev.seedstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.seedstream.web.Json;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** Builds seeded random requests from the service's own OpenAPI document and catalogues. */
public final class OpenApiRequests {
    private static final List<Object> ODD_VALUES = Arrays.asList(
            0,
            1,
            2,
            3,
            7,
            64,
            1000,
            -1,
            0.5,
            1e-300,
            1e300,
            9007199254740991L,
            new BigInteger("18446744073709551616"),
            "2^64",
            "2^999999999",
            "0x10",
            "",
            "NaN",
            "\0'\"<\ud800",
            true,
            null,
            List.of(),
            List.of(1, 2),
            List.of(0.25, 0.5, 1),
            List.of(List.of(1, 0), List.of(0, 1)),
            Map.of());
    private static final List<Object> USUAL_NUMBERS = List.of(0, 1, 2, 3, 5, 16, 100, 997);
    /** Kept small or absurd, since any size between is served, and only takes time. */
    private static final Set<String> SIZES = Set.of("count", "n", "rounds", "sequences");

    private final JsonNode document;
    private final Random random;
    private final Map<String, JsonNode> entries = new HashMap<>();

    public record Operation(String method, String path, JsonNode node) {
        public String id() {
            return node.get("operationId").asString();
        }

        /** With the examples that Swagger UI fills in. */
        public String examplePath() {
            String filled = path;
            StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
            for (JsonNode parameter : node.path("parameters")) {
                if (parameter.path("example").isValueNode()
                        && parameter.get("in").asString().equals("query")) {
                    query.add(parameter.get("name").asString() + "="
                            + parameter.get("example").asString());
                } else if (parameter.path("example").isValueNode()) {
                    filled = filled.replace(
                            "{" + parameter.get("name").asString() + "}",
                            parameter.get("example").asString());
                }
            }
            return filled + query;
        }
    }

    private OpenApiRequests(Api api, long seed) {
        document = api.get("/v3/api-docs").json();
        random = new Random(seed);
        for (String catalogue : List.of("algorithm", "distribution", "test", "batterie")) {
            api.get("/v1/" + catalogue + "s")
                    .json()
                    .get("items")
                    .forEach(item -> entries.put(
                            (catalogue.matches("test|batterie") ? "id" : catalogue)
                                    + item.get("id").asString(),
                            item));
        }
    }

    public static List<Operation> operations(Api api) {
        List<Operation> operations = new ArrayList<>();
        api.get("/v3/api-docs")
                .expect(200)
                .json()
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry(
                        (method, node) -> operations.add(new Operation(method.toUpperCase(Locale.ROOT), path, node))));
        return operations;
    }

    /** Sends so many requests, checks that each error is a problem that the document lists, and counts the statuses. */
    public static Map<Integer, Integer> fuzz(Api api, long seed, int requests) {
        OpenApiRequests builder = new OpenApiRequests(api, seed);
        List<Operation> operations = operations(api).stream()
                .flatMap(
                        operation -> Collections.nCopies(operation.node.has("requestBody") ? 8 : 1, operation).stream())
                .toList();
        Map<Integer, Integer> statuses = new TreeMap<>();
        for (int i = 0; i < requests; i++) {
            statuses.merge(builder.send(api, builder.pick(operations)), 1, Integer::sum);
        }
        return statuses;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private int send(Api api, Operation operation) {
        String path = operation.path;
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        JsonNode entry = null;
        for (JsonNode parameter : operation.node.path("parameters")) {
            String name = parameter.get("name").asString();
            String value = URLEncoder.encode(String.valueOf(value(name, parameter.get("schema"), null)), UTF_8);
            if (parameter.get("in").asString().equals("path")) {
                path = path.replace("{" + name + "}", value.isEmpty() ? "none" : value);
                entry = entries.getOrDefault(name + value, entry);
            } else if (parameter.get("in").asString().equals("query")
                    && random.nextInt(operation.method.equals("GET") ? 3 : 20) == 0) {
                query.add(name + "=" + value);
            }
        }
        JsonNode schema = operation.node.at("/requestBody/content/application~1json/schema");
        String body = schema.isMissingNode() ? null : Json.MAPPER.writeValueAsString(value("", schema, entry));
        Api.Answer answer = api.send(
                operation.method, path + query, "application/json", body == null ? null : body.getBytes(UTF_8));
        String request = operation.method + " " + path + query + " " + body;
        assertThat(answer.status()).as(() -> request + ": " + answer.text()).isLessThan(500);
        assertThat(operation.node.get("responses").has(Integer.toString(answer.status())))
                .as(() -> request + ": " + answer.text())
                .isTrue();
        assertThat(answer.status() < 400 || answer.json().has("detail"))
                .as(request)
                .isTrue();
        return answer.status();
    }

    private Object value(String name, JsonNode schema, JsonNode entry) {
        if (random.nextInt(25) == 0) {
            return pick(ODD_VALUES);
        }
        if (schema.has("$ref")) {
            return object(document.at(schema.get("$ref").asString().substring(1)), entry);
        }
        if (schema.has("enum")) {
            return pick(schema.get("enum").valueStream().map(JsonNode::asString).toList());
        }
        return switch (schema.path("type").asString("integer")) {
            case "string" ->
                name.equals("method") ? pick(List.of("inversion", "rejection", "polar")) : "fuzz" + random.nextInt(12);
            case "boolean" -> random.nextBoolean();
            case "number" -> random.nextDouble();
            case "array" ->
                random.doubles(random.nextInt(300))
                        .map(u -> Math.rint(u * 100) / 100)
                        .boxed()
                        .toList();
            case "object" -> parameters(entry);
            default -> pick(USUAL_NUMBERS);
        };
    }

    private Map<String, Object> object(JsonNode schema, JsonNode outerEntry) {
        Map<String, Object> fields = new LinkedHashMap<>();
        JsonNode entry = outerEntry;
        for (Map.Entry<String, JsonNode> field : schema.get("properties").properties()) {
            String name = field.getKey();
            boolean usual = schema.path("required").toString().contains('"' + name + '"')
                    || Set.of("algorithm", "distribution", "parameters", "count", "seed")
                            .contains(name);
            if (usual || random.nextInt(name.matches("values|source|stream|definition") ? 2 : 6) == 0) {
                fields.put(name, value(name, field.getValue(), entry));
                entry = entries.getOrDefault(name + fields.get(name), entry);
            }
        }
        return fields;
    }

    /** An entry's example, with some parameters changed. */
    private Map<String, Object> parameters(JsonNode entry) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        if (entry != null) {
            entry.at("/example/parameters").forEachEntry(parameters::put);
            for (JsonNode declared : entry.get("parameters")) {
                String name = declared.get("name").asString();
                if (random.nextInt(3) == 0) {
                    parameters.put(
                            name, pick(SIZES.contains(name) || random.nextBoolean() ? USUAL_NUMBERS : ODD_VALUES));
                }
            }
        }
        return parameters;
    }
}
