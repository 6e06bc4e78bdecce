package dev.seedstream.web.openapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.seedstream.core.catalog.Parameter;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Builds JSON Schemas, as plain maps, for declared inputs and for response records. */
public final class Schemas {
    private static final Map<Class<?>, Map<String, Object>> SCALARS = Map.of(
            String.class,
            Map.of("type", "string"),
            Boolean.class,
            Map.of("type", "boolean"),
            Object.class,
            Map.of(),
            Integer.class,
            Map.of("type", "integer", "format", "int32"),
            Long.class,
            Map.of("type", "integer", "format", "int64"),
            Double.class,
            Map.of("type", "number", "format", "double"));

    private final Map<String, Map<String, Object>> components = new TreeMap<>();

    Map<String, Map<String, Object>> components() {
        return components;
    }

    private static Map<String, Object> reference(String name) {
        return Map.of("$ref", "#/components/schemas/" + name);
    }

    /**
     * Registers the schema of a request object, and returns a reference to it.
     *
     * @param nested the schemas of those fields that are objects with declarations of their own
     */
    public Map<String, Object> request(
            String name, List<Parameter<?>> fields, Map<String, Map<String, Object>> nested) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Parameter<?> field : fields) {
            Map<String, Object> schema = new LinkedHashMap<>(nested.getOrDefault(field.name(), of(field)));
            schema.put("description", describe(field));
            properties.put(field.name(), schema);
        }
        components.put(
                name,
                Map.of(
                        "type",
                        "object",
                        "properties",
                        properties,
                        "additionalProperties",
                        false,
                        "required",
                        fields.stream()
                                .filter(Parameter::required)
                                .map(Parameter::name)
                                .toList()));
        return reference(name);
    }

    /** The default is told in words: as a keyword, Swagger UI and generated clients would send it with every request. */
    static String describe(Parameter<?> parameter) {
        boolean obvious = !parameter.type().choices().isEmpty()
                || Set.of("object", "boolean").contains(parameter.type().name());
        Object fallback = parameter.plainDefault();
        return parameter.description()
                + (obvious ? "" : " Must be " + parameter.type().range() + ".")
                + (fallback == null || fallback instanceof Map ? "" : " Default: " + fallback + ".");
    }

    static Map<String, Object> of(Parameter<?> parameter) {
        return parameter.type().choices().isEmpty()
                ? ofType(parameter.type().name())
                : Map.of("type", "string", "enum", parameter.type().choices());
    }

    private static Map<String, Object> ofType(String type) {
        if (type.endsWith("[]")) {
            return Map.of("type", "array", "items", ofType(type.substring(0, type.length() - 2)));
        }
        return switch (type) {
            case "integer" -> requireNonNull(SCALARS.get(Long.class));
            case "number" -> requireNonNull(SCALARS.get(Double.class));
            case "object" -> Map.of("type", "object", "additionalProperties", true);
            case "big-integer" -> Map.of("oneOf", List.of(ofType("integer"), ofType("string")));
            case "seed" -> Map.of("oneOf", List.of(ofType("integer"), ofType("string"), ofType("big-integer[]")));
            default -> Map.of("type", type);
        };
    }

    /** Registers the schema of a response record and those within it, and returns a reference to it. */
    public Map<String, Object> response(Class<?> type) {
        return response(type, Map.of());
    }

    /** The same, for a response with more fields than its record. */
    public Map<String, Object> response(Class<?> type, Map<String, Object> moreFields) {
        Map<String, Object> properties = new LinkedHashMap<>();
        List<String> required = new ArrayList<>(moreFields.keySet());
        addFields(type, properties, required);
        properties.putAll(moreFields);
        components.put(type.getSimpleName(), Map.of("type", "object", "properties", properties, "required", required));
        return reference(type.getSimpleName());
    }

    private void addFields(Class<?> type, Map<String, Object> properties, List<String> required) {
        for (RecordComponent component : type.getRecordComponents()) {
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                addFields(component.getType(), properties, required);
                continue;
            }
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            String name = renamed == null ? component.getName() : renamed.value();
            Map<String, Object> schema = new LinkedHashMap<>(of(component.getAnnotatedType()));
            if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                required.add(name);
            } else if (schema.containsKey("$ref")) {
                schema = Map.of("oneOf", List.of(schema, Map.of("type", "null")));
            } else {
                schema.computeIfPresent("type", (key, plain) -> List.of(plain, "null"));
            }
            properties.put(name, schema);
        }
    }

    private Map<String, Object> of(AnnotatedType type) {
        if (type instanceof AnnotatedParameterizedType generic) {
            boolean list = ((ParameterizedType) type.getType()).getRawType() == List.class;
            return list
                    ? Map.of("type", "array", "items", of(generic.getAnnotatedActualTypeArguments()[0]))
                    : ofType("object");
        }
        Class<?> plain = ClassUtils.resolvePrimitiveIfNecessary((Class<?>) type.getType());
        return plain.isRecord() ? response(plain) : requireNonNull(SCALARS.get(plain), plain.getName());
    }
}
