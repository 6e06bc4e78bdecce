package dev.seedstream.core.catalog;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What every catalogue says about an entry.
 *
 * @param example parameters that work as they stand
 */
public record Description(
        String id, String summary, String reference, List<Parameter<?>> parameters, Map<String, Object> example) {

    public static Description of(String id, String summary, String reference, Parameter<?>... parameters) {
        return new Description(id, summary, reference, List.of(parameters), Map.of());
    }

    /** Sets the example: one value for each of the first parameters, in order. */
    public Description withExample(Object... values) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            named.put(parameters.get(i).name(), values[i]);
        }
        return new Description(id, summary, reference, parameters, Collections.unmodifiableMap(named));
    }

    public Arguments check(Map<String, ?> given) {
        return Arguments.check("parameter of " + id, parameters, given);
    }
}
