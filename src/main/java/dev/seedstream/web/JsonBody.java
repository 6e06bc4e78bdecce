package dev.seedstream.web;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import java.util.List;
import java.util.Map;

/** The JSON object in a request's body, as plain values. */
public record JsonBody(Map<String, Object> fields) {

    public Arguments check(List<Parameter<?>> declared) {
        return Arguments.check("field", declared, fields);
    }
}
