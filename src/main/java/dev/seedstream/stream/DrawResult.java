package dev.seedstream.stream;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.seedstream.core.catalog.Warning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a JSON response says before its values.
 *
 * @param definition in place of the stream's name, where nothing is stored
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record DrawResult(
        @Nullable String stream,
        @Nullable DefinitionView definition,
        long substream,
        long position,
        long nextPosition,
        long count,
        String distribution,
        Map<String, Object> parameters,
        String method,
        boolean antithetic,
        @Nullable Double lower,
        @Nullable Double upper,
        List<Warning> warnings) {}
