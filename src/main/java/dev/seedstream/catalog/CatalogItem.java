package dev.seedstream.catalog;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Entry;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What every catalogue says about an entry.
 *
 * @param example a request body that works as it stands, for POST /v1/streams, a draw, a test or a battery
 */
record CatalogItem(
        String id, String summary, String reference, List<CatalogParameter> parameters, Map<String, Object> example) {

    record CatalogParameter(
            String name,
            String type,
            String range,
            boolean required,
            @JsonProperty("default") @Nullable Object defaultValue,
            List<String> choices,
            String description) {}

    static CatalogItem of(Entry entry, Map<String, Object> example) {
        Description description = entry.description();
        return new CatalogItem(
                description.id(),
                description.summary(),
                description.reference(),
                description.parameters().stream()
                        .map(parameter -> new CatalogParameter(
                                parameter.name(),
                                parameter.type().name(),
                                parameter.type().range(),
                                parameter.required(),
                                parameter.plainDefault(),
                                parameter.type().choices(),
                                parameter.description()))
                        .toList(),
                new TreeMap<>(example));
    }
}
