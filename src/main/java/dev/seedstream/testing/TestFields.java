package dev.seedstream.testing;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.stream.Draw;
import java.util.List;
import java.util.Map;

/** The fields of a request for a test or a battery. */
final class TestFields {
    static final Parameter<Double> ALPHA = Parameter.optional(
            "alpha",
            ValueType.real(1e-12, 0.999),
            "The significance level: 0.05 for a test and 0.001 for a battery, unless given.");
    static final Parameter<Object> VALUES = Parameter.optional(
            "values", ValueType.deferred("number[]", "a list of numbers"), "The sample. Give this or source.");
    static final Parameter<Map<String, Object>> SOURCE =
            Parameter.optional("source", ValueType.object(), "A stretch of a stream, read without moving its cursor.");
    static final Parameter<Map<String, Object>> PARAMETERS = Parameter.withDefault(
            "parameters",
            ValueType.object(),
            Map.of(),
            "The parameters that the catalogue lists for the test or battery.");
    static final Parameter<Map<String, Object>> AGAINST = Parameter.optional(
            "against", ValueType.object(), "The distribution that the sample should follow. Left out, U(0,1).");
    static final List<Parameter<?>> BODY = List.of(VALUES, SOURCE, ALPHA, PARAMETERS, AGAINST);

    static final Parameter<String> STREAM =
            Parameter.optional("stream", ValueType.text(), "The stream's name. Give this or definition.");
    static final Parameter<Map<String, Object>> DEFINITION =
            Parameter.optional("definition", ValueType.object(), "A generator, in place of a stored stream.");
    static final Parameter<Long> COUNT = Parameter.optional(
            "count",
            ValueType.integer(1, Integers.MAX_SAFE),
            "How many uniforms, or bits for a test on bits. Left out, a size that suits the test.");
    static final List<Parameter<?>> OF_SOURCE = List.of(STREAM, DEFINITION, COUNT, Draw.POSITION, Draw.SUBSTREAM);

    static final Parameter<String> DISTRIBUTION =
            Parameter.required("distribution", Draw.DISTRIBUTION.type(), "A scalar distribution.");
    static final List<Parameter<?>> OF_AGAINST = List.of(DISTRIBUTION, Draw.PARAMETERS);

    static final Parameter<String> AGAINST_ID = Parameter.optional(
            "against",
            Draw.DISTRIBUTION.type(),
            "For a file: the distribution to test against. Its parameters follow as against.mean=3.");
    static final String AGAINST_PREFIX = "against.";

    private TestFields() {}
}
