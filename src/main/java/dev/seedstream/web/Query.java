package dev.seedstream.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Names;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.QueryText;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A route's query parameters. They are parsed here, because the container would also parse, and so swallow, a raw
 * upload that is labelled as a form. A route that does not ask for a {@code Query} refuses every parameter.
 */
public record Query(Map<String, QueryText> values) {

    static Query parse(@Nullable String query) {
        Map<String, QueryText> values = new LinkedHashMap<>();
        for (String pair : query == null ? new String[0] : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            String name = decode(parts[0]);
            if (!pair.isEmpty() && values.put(name, new QueryText(parts.length > 1 ? decode(parts[1]) : "")) != null) {
                throw new InvalidInputException(
                        name,
                        "The query parameter " + Names.quote(name)
                                + " is given twice. Separate the items of a list by commas.");
            }
        }
        return new Query(values);
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("The query has a broken percent escape in " + Names.quote(text) + ".");
        }
    }

    public Arguments check(List<Parameter<?>> declared) {
        return Arguments.check("query parameter", declared, values);
    }

    /** Refuses any name but these. */
    public void allowOnly(List<String> names) {
        for (String name : values.keySet()) {
            if (!names.contains(name)) {
                throw new InvalidInputException(name, Names.unknown("query parameter", name, names));
            }
        }
    }

    /** The values of just these parameters, unchecked. */
    public Map<String, Object> select(List<Parameter<?>> declared) {
        Map<String, Object> selected = new LinkedHashMap<>(values);
        selected.keySet().removeIf(name -> !Arguments.declares(declared, name));
        return selected;
    }

    /** The values whose names start with a prefix, without it. */
    public Map<String, Object> under(String prefix) {
        Map<String, Object> nested = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                nested.put(name.substring(prefix.length()), value);
            }
        });
        return nested;
    }
}
