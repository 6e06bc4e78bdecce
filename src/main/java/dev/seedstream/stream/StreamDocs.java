package dev.seedstream.stream;

import static dev.seedstream.web.ProblemType.BUSY;
import static dev.seedstream.web.ProblemType.CONFLICT;
import static dev.seedstream.web.ProblemType.IDEMPOTENCY_KEY_REUSED;
import static dev.seedstream.web.ProblemType.NOT_FOUND;
import static dev.seedstream.web.ProblemType.UNAVAILABLE;
import static dev.seedstream.web.openapi.RouteDoc.Example.json;

import dev.seedstream.core.variate.registry.Distributions;
import dev.seedstream.stream.format.Format;
import dev.seedstream.web.openapi.RouteDoc;
import dev.seedstream.web.openapi.Schemas;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Describes the routes for streams and values. */
@Component
public class StreamDocs implements RouteDoc.Source {
    private static final String STREAMS = "Streams";
    private static final String VALUES = "Values";
    private static final Map<String, String> POSITIONS = Map.of(
            ValueWriter.POSITION,
            "The position of the first value.",
            ValueWriter.NEXT_POSITION,
            "The position after the last value.",
            ValueWriter.WARNINGS,
            "The codes of any warnings.");

    /** A route under one stream. */
    public static RouteDoc named(String method, String tag, String summary, String description) {
        return new RouteDoc(method, tag, summary, description)
                .parameter("path", StreamService.NAME, "demo")
                .refuses(NOT_FOUND, UNAVAILABLE);
    }

    public static Map<String, Object> definitionSchema(Schemas schemas) {
        return schemas.request("Definition", Definitions.FIELDS, Map.of());
    }

    @Override
    public List<RouteDoc> routes(Schemas schemas) {
        return Stream.concat(streamRoutes(schemas).stream(), valueRoutes(schemas).stream())
                .toList();
    }

    private static List<RouteDoc> streamRoutes(Schemas schemas) {
        Map<String, Object> stream = schemas.response(StreamView.class);
        Map<String, Object> cursor = schemas.response(StreamView.Cursor.class);
        return List.of(
                new RouteDoc(
                                "createStream",
                                STREAMS,
                                "Create a stream",
                                "A stream is an immutable definition under a name. Sending the same definition again is safe, and leaves its cursors alone.")
                        .json(
                                schemas.request("NewStream", StreamService.FIELDS, Map.of()),
                                json("NumPy's default_rng(42)", "{'name': 'demo', 'seed': 42}"),
                                json("R's set.seed(1)", "{'name': 'like-r', 'algorithm': 'mt19937-r', 'seed': 1}"),
                                json(
                                        "A textbook LCG",
                                        "{'name': 'textbook', 'algorithm': 'lcg', 'parameters': {'a': 17, 'c': 43, 'm': 100}, 'seed': 27}"))
                        .returns(201, "Created. Location is its address.", stream)
                        .returns(200, "It was there already.", stream)
                        .refuses(CONFLICT, UNAVAILABLE),
                new RouteDoc(
                                "listStreams",
                                STREAMS,
                                "List streams",
                                "In order of name. The items have no warnings; read a stream for those.")
                        .query(List.of(StreamController.PAGE_SIZE, StreamController.PAGE_TOKEN), Map.of())
                        .returns(200, "One page.", schemas.response(StreamView.StreamPage.class))
                        .refuses(UNAVAILABLE),
                named("getStream", STREAMS, "Read a stream", "Its definition, and the cursor of substream 0.")
                        .returns(200, "The stream.", stream),
                named(
                                "deleteStream",
                                STREAMS,
                                "Delete a stream",
                                "Its cursors and idempotency keys go with it. The other examples need `demo`, so create it again afterwards.")
                        .returnsNothing(204, "Deleted."),
                named(
                                "getCursor",
                                STREAMS,
                                "Read a cursor",
                                "Where the substream's next draw starts, in generator steps.")
                        .parameter("path", Draw.SUBSTREAM, 0)
                        .returns(200, "The cursor.", cursor),
                named(
                                "setCursor",
                                STREAMS,
                                "Set a cursor",
                                "Resets, rewinds or skips ahead. After a rewind, positions are served again.")
                        .parameter("path", Draw.SUBSTREAM, 0)
                        .json(
                                schemas.request("NewPosition", List.of(StreamController.NEW_POSITION), Map.of()),
                                json("Back to the start", "{'position': 0}"))
                        .returns(200, "The cursor.", cursor));
    }

    private static List<RouteDoc> valueRoutes(Schemas schemas) {
        Map<String, Map<String, Object>> formats = new LinkedHashMap<>();
        Map<String, Object> values = Map.of(
                "type",
                "array",
                "items",
                Map.of(),
                "description",
                "Numbers, or lists of them for a vector distribution. Integers that may pass 2^53 are decimal strings.");
        for (Format format : Format.values()) {
            formats.put(
                    format.mediaType(),
                    format == Format.JSON
                            ? schemas.response(DrawResult.class, Map.of("values", values))
                            : format.isBinary() ? RouteDoc.BINARY : RouteDoc.TEXT);
        }
        Stream<RouteDoc.Example> each = Distributions.CATALOG.entries().stream()
                .map(entry -> new RouteDoc.Example(
                        entry.id(),
                        new TreeMap<>(Map.of(
                                "count",
                                5,
                                "distribution",
                                entry.id(),
                                "parameters",
                                entry.description().example()))));
        RouteDoc.Example[] draws = Stream.concat(
                        Stream.of(
                                json("Five uniforms", "{'count': 5}"),
                                json("A replay, which moves nothing", "{'count': 5, 'position': 0}"),
                                json(
                                        "A truncated normal from substream 7",
                                        "{'count': 5, 'distribution': 'normal', 'lower': 0, 'substream': 7}")),
                        each)
                .toArray(RouteDoc.Example[]::new);
        return List.of(
                named(
                                "draw",
                                VALUES,
                                "Draw the next values",
                                "Moves the cursor, durably, before the first byte is sent, so no two draws share a position. With `position` it replays from there and moves nothing.")
                        .parameter("query", Format.PARAMETER, null)
                        .parameter("header", ValueController.KEY, null)
                        .json(schemas.request("DrawRequest", Draw.FIELDS, Map.of()), draws)
                        .returns(200, "The values.", formats, POSITIONS)
                        .refuses(IDEMPOTENCY_KEY_REUSED, BUSY),
                named(
                                "readValues",
                                VALUES,
                                "Read values without moving a cursor",
                                "A pure read with a strong ETag. The distribution's parameters are query parameters too: `?distribution=normal&mean=3&sd=2`.")
                        .query(Draw.FIELDS, Map.of("count", 5))
                        .parameter("query", Format.PARAMETER, null)
                        .returns(200, "The values.", formats, POSITIONS)
                        .returnsNothing(304, "The client's copy is current.")
                        .refuses(BUSY),
                new RouteDoc(
                                "readDefinition",
                                VALUES,
                                "Read values without a stream",
                                "A pure read that stores nothing.")
                        .parameter("query", Format.PARAMETER, null)
                        .json(
                                schemas.request(
                                        "ValuesRequest",
                                        ValueController.BARE_FIELDS,
                                        Map.of("definition", definitionSchema(schemas))),
                                json(
                                        "Python's random.Random(42)",
                                        "{'definition': {'algorithm': 'mt19937-python', 'seed': 42}, 'count': 5}"),
                                json(
                                        "Four Sobol points in the plane",
                                        "{'definition': {'algorithm': 'sobol', 'parameters': {'dimension': 2, 'scramble': false}}, 'count': 8}"))
                        .returns(200, "The values.", formats, POSITIONS)
                        .refuses(BUSY),
                named("readBytes", VALUES, "Read random bytes", "A pure read, for piping into other test suites.")
                        .query(ByteReads.PARAMETERS, Map.of("count", 64))
                        .returns(200, "The bytes.", Map.of(Format.BINARY.mediaType(), RouteDoc.BINARY), POSITIONS)
                        .refuses(BUSY));
    }
}
