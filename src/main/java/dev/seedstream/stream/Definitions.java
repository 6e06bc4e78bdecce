package dev.seedstream.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Catalog;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.entropy.Entropy;
import dev.seedstream.core.generator.entropy.EntropyDevice;
import dev.seedstream.core.generator.registry.Algorithms;
import dev.seedstream.web.Entries;
import dev.seedstream.web.Json;
import dev.seedstream.web.Settings;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Reads definitions from requests and from storage, and keeps the recently used ones ready. */
@Component
public class Definitions {
    public static final Parameter<String> ALGORITHM = Parameter.withDefault(
            "algorithm",
            Entries.idOf(Algorithms.CATALOG),
            "pcg64",
            "The generator. GET /v1/algorithms describes each.");
    public static final Parameter<Map<String, Object>> PARAMETERS =
            Parameter.withDefault("parameters", ValueType.object(), Map.of(), "The algorithm's parameters.");
    public static final Parameter<Object> SEED = Parameter.optional(
            "seed",
            ValueType.deferred("seed", "an integer, a string such as \"0xFF\" or \"2^31-1\", or a list of them"),
            "The seed. Left out, one is chosen and returned.");

    private static final Parameter<BigInteger> SPACING = Parameter.optional(
            "substreamSpacing",
            Definition.SPACING,
            "The steps between substreams. Left out, the algorithm's usual spacing.");

    public static final List<Parameter<?>> FIELDS = List.of(ALGORITHM, PARAMETERS, SEED, SPACING);

    private final Catalog<Algorithm> algorithms;
    /** Keyed by the stored text, which says everything, so an entry is never stale. */
    private final Cache<String, Definition> ready = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(Runtime.getRuntime().maxMemory() / 32)
            .weigher((String text, Definition definition) ->
                    1500 + 8 * text.length() + 4 * definition.sequence().stateBytes())
            .build();

    Definitions(Settings settings) {
        String device = settings.entropyDevice();
        algorithms = device == null || device.isBlank()
                ? Algorithms.CATALOG
                : Algorithms.withEntropy(new Entropy(new EntropyDevice(Path.of(device), settings.entropyTimeout())));
    }

    /** From the checked {@link #FIELDS} of a request. */
    Definition read(Arguments fields) {
        Definition definition = build(fields);
        return ready.get(store(definition), text -> definition);
    }

    /** From a request's {@code definition} object. */
    public Definition read(Map<String, Object> object) {
        return read(Arguments.check("field of definition", FIELDS, object));
    }

    static String store(Definition definition) {
        return Json.MAPPER.writeValueAsString(DefinitionView.asGiven(definition));
    }

    Definition load(String stored) {
        return ready.get(stored, text -> {
            Map<String, Object> fields = Json.readObject(new ByteArrayInputStream(text.getBytes(UTF_8)));
            fields.values().removeIf(Objects::isNull);
            return build(Arguments.check("stored field", FIELDS, fields));
        });
    }

    private Definition build(Arguments fields) {
        return Definition.of(
                algorithms.get(fields.get(ALGORITHM)), fields.get(PARAMETERS), fields.find(SEED), fields.find(SPACING));
    }
}
