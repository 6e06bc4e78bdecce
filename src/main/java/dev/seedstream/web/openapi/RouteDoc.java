package dev.seedstream.web.openapi;

import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.web.Json;
import dev.seedstream.web.Problem;
import dev.seedstream.web.ProblemType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** Describes one route, found by the name of its controller method. Builds an OpenAPI operation as plain maps. */
public final class RouteDoc {
    public static final Map<String, Object> TEXT = Map.of("type", "string");
    public static final Map<String, Object> BINARY = Map.of("type", "string", "format", "binary");

    private final Map<String, Object> operation = new LinkedHashMap<>();
    private final List<Map<String, Object>> parameters = new ArrayList<>();
    private final Map<String, Object> bodies = new LinkedHashMap<>();
    private final Map<String, Object> responses = new TreeMap<>();
    private final Set<ProblemType> problems =
            new TreeSet<>(List.of(ProblemType.INVALID_REQUEST, ProblemType.UNAUTHORIZED));

    /** Gives the descriptions of a feature's routes. */
    public interface Source {
        List<RouteDoc> routes(Schemas schemas);
    }

    /** An example of a body. */
    public record Example(String summary, Object value) {
        /** From JSON in which single quotes stand for double ones. */
        public static Example json(String summary, String json) {
            return new Example(summary, Json.MAPPER.readValue(json.replace('\'', '"'), Object.class));
        }
    }

    public RouteDoc(String method, String tag, String summary, String description) {
        operation.putAll(
                Map.of("operationId", method, "tags", List.of(tag), "summary", summary, "description", description));
    }

    String id() {
        return String.valueOf(operation.get("operationId"));
    }

    /** A parameter in the "path", "query" or "header". */
    public RouteDoc parameter(String place, Parameter<?> declared, @Nullable Object example) {
        Map<String, Object> parameter = new LinkedHashMap<>(Map.of(
                "name",
                declared.name(),
                "in",
                place,
                "required",
                place.equals("path"),
                "schema",
                Schemas.of(declared),
                "description",
                Schemas.describe(declared)));
        if (example != null) {
            parameter.put("example", example);
        }
        if (declared.type().name().equals("object")) {
            parameter.putAll(Map.of("style", "form", "explode", true, "example", Map.of()));
        }
        parameters.add(parameter);
        return this;
    }

    public RouteDoc query(List<Parameter<?>> declared, Map<String, Object> examples) {
        declared.forEach(parameter -> parameter("query", parameter, examples.get(parameter.name())));
        return this;
    }

    public RouteDoc body(String mediaType, Map<String, Object> schema, Example... examples) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (Example example : examples) {
            named.put("example" + (named.size() + 1), Map.of("summary", example.summary(), "value", example.value()));
        }
        bodies.put(mediaType, named.isEmpty() ? Map.of("schema", schema) : Map.of("schema", schema, "examples", named));
        return refuses(ProblemType.TOO_LARGE, ProblemType.UNSUPPORTED_TYPE);
    }

    public RouteDoc json(Map<String, Object> schema, Example... examples) {
        return body(MediaType.APPLICATION_JSON_VALUE, schema, examples);
    }

    public RouteDoc returns(int status, String description, Map<String, Object> schema) {
        return returns(status, description, Map.of(MediaType.APPLICATION_JSON_VALUE, schema), Map.of());
    }

    /** A response with a schema for each media type, and a description for each header. */
    public RouteDoc returns(
            int status, String description, Map<String, Map<String, Object>> schemas, Map<String, String> headers) {
        Map<String, Object> content = new LinkedHashMap<>();
        schemas.forEach((type, schema) -> content.put(type, Map.of("schema", schema)));
        Map<String, Object> described = new TreeMap<>();
        headers.forEach((name, meaning) -> described.put(name, Map.of("description", meaning, "schema", TEXT)));
        Map<String, Object> response =
                new LinkedHashMap<>(Map.of("description", description, "content", content, "headers", described));
        response.values().removeIf(value -> value instanceof Map<?, ?> map && map.isEmpty());
        responses.put(Integer.toString(status), response);
        return status < 300 && !schemas.isEmpty() ? refuses(ProblemType.NOT_ACCEPTABLE) : this;
    }

    public RouteDoc returnsNothing(int status, String description) {
        return returns(status, description, Map.of(), Map.of());
    }

    public RouteDoc refuses(ProblemType... types) {
        problems.addAll(List.of(types));
        return this;
    }

    Map<String, Object> operation(Map<String, Object> problemSchema) {
        problems.stream()
                .collect(Collectors.groupingBy(
                        ProblemType::status,
                        Collectors.mapping(
                                type -> "`" + type.slug() + "`: " + type.meaning(), Collectors.joining(" "))))
                .forEach((status, meaning) ->
                        returns(status, meaning, Map.of(Problem.MEDIA_TYPE, problemSchema), Map.of()));
        operation.putAll(Map.of("parameters", parameters, "responses", responses));
        if (!bodies.isEmpty()) {
            operation.put("requestBody", Map.of("required", true, "content", bodies));
        }
        return operation;
    }
}
