package dev.seedstream.testing;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Names;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.variate.Variate;
import dev.seedstream.core.variate.registry.Distributions;
import dev.seedstream.sample.ReadOptions;
import dev.seedstream.stream.Draw;
import dev.seedstream.web.Query;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a request says about the test, from its query, its JSON body or both.
 *
 * @param against null for U(0,1)
 */
record Options(Arguments parameters, double alpha, @Nullable Variate against) {

    /** Refuses what the query holds in error, before a large body is waited for. */
    static void checkNames(Target target, Query query) {
        Stream<String> declared = Stream.of(
                        target.description().parameters(),
                        List.of(TestFields.ALPHA, TestFields.AGAINST_ID),
                        ReadOptions.PARAMETERS)
                .flatMap(List::stream)
                .map(Parameter::name);
        query.allowOnly(Stream.concat(
                        declared,
                        query.values().keySet().stream().filter(name -> name.startsWith(TestFields.AGAINST_PREFIX)))
                .toList());
    }

    /** The body's fields are empty for a file. */
    static Options of(Target target, Query query, Arguments body) {
        Map<String, Object> parameters = new LinkedHashMap<>(body.get(TestFields.PARAMETERS));
        query.select(target.description().parameters()).forEach((name, value) -> {
            refuseTwice(name, parameters.containsKey(name));
            parameters.put(name, value);
        });
        List<Parameter<?>> own = List.of(TestFields.ALPHA, TestFields.AGAINST_ID);
        Arguments given = Arguments.check("query parameter", own, query.select(own));
        own.forEach(parameter -> refuseTwice(parameter.name(), given.has(parameter) && body.has(parameter)));
        return new Options(
                target.description().check(parameters),
                given.getOr(TestFields.ALPHA, body.getOr(TestFields.ALPHA, target.defaultAlpha())),
                against(given, query, body));
    }

    private static @Nullable Variate against(Arguments given, Query query, Arguments body) {
        String id = given.find(TestFields.AGAINST_ID);
        Map<String, Object> parameters = query.under(TestFields.AGAINST_PREFIX);
        if (id != null) {
            return Variate.of(Distributions.CATALOG.get(id), parameters);
        }
        if (!parameters.isEmpty()) {
            throw new InvalidInputException(
                    "against",
                    Names.quote(TestFields.AGAINST_PREFIX
                                    + parameters.keySet().iterator().next())
                            + " needs 'against' in the query, to name the distribution.");
        }
        Map<String, Object> object = body.find(TestFields.AGAINST);
        Arguments fields = object == null ? null : Arguments.check("field of against", TestFields.OF_AGAINST, object);
        return fields == null
                ? null
                : Variate.of(
                        Distributions.CATALOG.get(fields.get(TestFields.DISTRIBUTION)), fields.get(Draw.PARAMETERS));
    }

    private static void refuseTwice(String name, boolean twice) {
        if (twice) {
            throw new InvalidInputException(name, "'" + name + "' is given in both the query and the body.");
        }
    }
}
