package dev.seedstream.web;

import dev.seedstream.core.catalog.InvalidInputException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads JSON into plain values without rounding a number, and within limits. */
public final class Json {
    public static final int MOST_DEPTH = 16;
    public static final int MOST_VALUES = 250_000;

    /** About how much memory stored JSON takes once it is parsed, and while it is written again. */
    public static final int BYTES_PER_CHARACTER = 8;

    /** Writes the same shortest decimals on every JDK. */
    public static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MOST_DEPTH)
                            .maxNumberLength(1300)
                            .maxStringLength(100_000)
                            .maxNameLength(1000)
                            .build())
                    // So that NaN is refused by its field's name, and not as a syntax error.
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .build())
            .build();

    private final JsonParser parser;
    private final Map<String, Function<JsonParser, Object>> streamed;
    private int valuesLeft = MOST_VALUES;

    private Json(JsonParser parser, Map<String, Function<JsonParser, Object>> streamed) {
        this.parser = parser;
        this.streamed = streamed;
    }

    public static Map<String, Object> readObject(InputStream body) {
        return readObject(body, Map.of());
    }

    /**
     * Reads one JSON object; an empty body is an empty object.
     *
     * @param streamed readers for top-level fields that are too large to hold
     */
    public static Map<String, Object> readObject(InputStream body, Map<String, Function<JsonParser, Object>> streamed) {
        try (JsonParser parser = MAPPER.createParser(body)) {
            JsonToken first = parser.nextToken();
            if (first != null && first != JsonToken.START_OBJECT) {
                throw new InvalidInputException("The body must be a JSON object.");
            }
            Map<String, Object> fields =
                    first == null ? new LinkedHashMap<>() : new Json(parser, streamed).object(true);
            if (parser.nextToken() != null) {
                throw new InvalidInputException(
                        "The body has more after its JSON object. For JSON Lines, send one array or a CSV file.");
            }
            return fields;
        } catch (JacksonException e) {
            throw new InvalidInputException("The body is not valid JSON" + describe(e));
        } catch (NumberFormatException e) {
            throw new InvalidInputException("The body has a number whose exponent is too large.");
        }
    }

    /** Where the syntax went wrong and how, less Jackson's hints to programmers. */
    public static String describe(JacksonException e) {
        TokenStreamLocation at = e.getLocation();
        String where =
                at == null || at.getLineNr() < 1 ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        return where + ": "
                + String.valueOf(e.getOriginalMessage())
                        .replaceAll(", from `[^`]*`| \\((start marker|for \\w+ starting).*", "")
                + ".";
    }

    private Map<String, Object> object(boolean top) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            Function<JsonParser, Object> reader = top ? streamed.get(name) : null;
            fields.put(name, reader != null ? reader.apply(parser) : value());
        }
        return fields;
    }

    private @Nullable Object value() {
        if (--valuesLeft < 0) {
            throw ProblemType.TOO_LARGE.because(
                    "A JSON body may hold at most " + MOST_VALUES + " values, besides those of a sample.");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(false);
            case START_ARRAY -> list();
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? parser.getBigIntegerValue()
                        : Long.valueOf(parser.getLongValue());
            case VALUE_NUMBER_FLOAT ->
                parser.isNaN() ? Double.valueOf(parser.getDoubleValue()) : parser.getDecimalValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getString();
        };
    }

    private List<@Nullable Object> list() {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value());
        }
        return items;
    }
}
