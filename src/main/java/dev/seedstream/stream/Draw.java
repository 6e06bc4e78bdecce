package dev.seedstream.stream;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.variate.Distribution;
import dev.seedstream.core.variate.Variate;
import dev.seedstream.core.variate.registry.Distributions;
import dev.seedstream.stream.format.Format;
import dev.seedstream.web.Digests;
import dev.seedstream.web.Entries;
import dev.seedstream.web.Json;
import dev.seedstream.web.Query;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A checked request for values.
 *
 * @param position where to read, or null to take the next values
 */
public record Draw(
        long count,
        Variate variate,
        long substream,
        @Nullable Long position) {
    private static final ValueType<Long> NATURAL = ValueType.integer(0, Integers.MAX_SAFE);
    private static final ValueType<Double> FINITE = ValueType.real("a finite number", Double::isFinite);

    public static final Parameter<String> DISTRIBUTION = Parameter.withDefault(
            "distribution",
            Entries.idOf(Distributions.CATALOG),
            "uniform",
            "The distribution. GET /v1/distributions describes each.");
    public static final Parameter<Map<String, Object>> PARAMETERS =
            Parameter.withDefault("parameters", ValueType.object(), Map.of(), "The distribution's parameters.");
    public static final Parameter<Long> SUBSTREAM =
            Parameter.withDefault("substream", NATURAL, 0L, "The substream. Each has its own cursor.");
    public static final Parameter<Long> POSITION =
            Parameter.optional("position", NATURAL, "Reads from this generator step, and moves no cursor.");

    static final Parameter<Long> COUNT = Parameter.withDefault("count", NATURAL, 1L, "How many values.");

    private static final Parameter<String> METHOD =
            Parameter.optional("method", ValueType.text(), "inversion, or another method that the distribution lists.");
    private static final Parameter<Boolean> ANTITHETIC =
            Parameter.withDefault("antithetic", ValueType.flag(), false, "Uses 1 - u in place of u.");
    private static final Parameter<Double> LOWER =
            Parameter.optional("lower", FINITE, "Truncates a scalar distribution below. The bound is included.");
    private static final Parameter<Double> UPPER =
            Parameter.optional("upper", FINITE, "Truncates a scalar distribution above. The bound is included.");

    /** In a query, the distribution's parameters stand beside these. */
    private static final List<Parameter<?>> FLAT_FIELDS =
            List.of(COUNT, DISTRIBUTION, METHOD, SUBSTREAM, POSITION, ANTITHETIC, LOWER, UPPER);

    static final List<Parameter<?>> FIELDS =
            List.of(COUNT, DISTRIBUTION, PARAMETERS, METHOD, SUBSTREAM, POSITION, ANTITHETIC, LOWER, UPPER);

    static Draw of(Arguments fields) {
        return of(fields, fields.get(PARAMETERS));
    }

    static Draw of(Query query) {
        Arguments fields = Arguments.check("query parameter", FLAT_FIELDS, query.select(FLAT_FIELDS));
        List<Parameter<?>> own = Distributions.CATALOG
                .get(fields.get(DISTRIBUTION))
                .description()
                .parameters();
        query.allowOnly(Stream.of(own, FLAT_FIELDS, List.of(Format.PARAMETER))
                .flatMap(List::stream)
                .map(Parameter::name)
                .toList());
        return of(fields, query.select(own));
    }

    private static Draw of(Arguments fields, Map<String, Object> parameters) {
        Distribution distribution = Distributions.CATALOG.get(fields.get(DISTRIBUTION));
        Variate variate = new Variate(
                distribution,
                distribution.check(parameters),
                fields.find(METHOD),
                fields.get(ANTITHETIC),
                fields.find(LOWER),
                fields.find(UPPER));
        return new Draw(fields.get(COUNT), variate, fields.get(SUBSTREAM), fields.find(POSITION));
    }

    /** Equal for requests that mean the same. It is stored with idempotency keys, so its form is fixed. */
    String fingerprint() {
        return Digests.fingerprint(Json.MAPPER.writeValueAsString(Arrays.asList(
                count,
                variate.distribution().id(),
                variate.parameters().plain(),
                variate.namedMethod(),
                substream,
                position,
                variate.antithetic(),
                variate.lower(),
                variate.upper())));
    }
}
