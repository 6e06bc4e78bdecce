package dev.seedstream.web.openapi;

import static java.util.Objects.requireNonNull;

import dev.seedstream.web.Problem;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Puts each route's description in place of what springdoc found. A route without one is an error. */
@Component
class ApiDocument implements OpenApiCustomizer {
    private static final String KEY = "apiKey";
    private static final String INTRODUCTION = """
            Named, seeded random streams, and tests of whether numbers are random.

            Start with **POST /v1/streams**: its first example creates the stream `demo`, which the other examples use. \
            The tests, batteries and analyses need no stream. Errors are RFC 9457 problems that name the cause. \
            **Authorize** is needed only where the operator has set API keys.""";

    private final List<RouteDoc.Source> sources;

    ApiDocument(List<RouteDoc.Source> sources) {
        this.sources = sources;
    }

    @Override
    public void customise(OpenAPI api) {
        Schemas schemas = new Schemas();
        Map<String, Object> problem = schemas.response(Problem.class);
        Map<String, RouteDoc> routes = sources.stream()
                .flatMap(source -> source.routes(schemas).stream())
                .collect(Collectors.toMap(RouteDoc::id, route -> route));
        api.getPaths()
                .values()
                .forEach(path -> path.readOperationsMap().forEach((method, found) -> {
                    RouteDoc route = requireNonNull(routes.get(found.getOperationId()), found.getOperationId());
                    path.operation(method, Json31.mapper().convertValue(route.operation(problem), Operation.class));
                }));
        // Swagger UI lists routes in this order, and a shorter path is the place to start.
        Paths ordered = new Paths();
        api.getPaths().keySet().stream()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .forEach(path -> ordered.addPathItem(path, api.getPaths().get(path)));
        Components components = new Components()
                .addSecuritySchemes(
                        KEY,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("A secret from SEEDSTREAM_API_KEYS."));
        schemas.components()
                .forEach((name, schema) ->
                        components.addSchemas(name, Json31.mapper().convertValue(schema, Schema.class)));
        api.paths(ordered)
                .components(components)
                .info(new Info().title("Seedstream").version("1").description(INTRODUCTION))
                .security(List.of(new SecurityRequirement().addList(KEY), new SecurityRequirement()))
                .tags(List.of(
                        tag("Streams", "Definitions and cursors."),
                        tag("Values", "Draws, replays and pure reads."),
                        tag("Tests", "One test, or a battery, on a stream, a list or a file."),
                        tag("Analysis", "What theory says about a generator."),
                        tag("Catalogues", "What there is, with parameters and examples.")));
    }

    private static Tag tag(String name, String description) {
        return new Tag().name(name).description(description);
    }
}
