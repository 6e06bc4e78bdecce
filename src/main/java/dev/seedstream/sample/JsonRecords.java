package dev.seedstream.sample;

import dev.seedstream.web.Json;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A JSON array of flat objects, as a table whose header is the first object's keys. */
final class JsonRecords implements Row.Source {
    private static final int MOST_FIELDS = 1000;

    private final JsonParser parser;
    private List<String> names = List.of();
    private @Nullable Row waiting;
    private boolean finished;

    JsonRecords(Reader text) {
        parser = Json.MAPPER.createParser(DelimitedRows.withoutMark(text));
        parser.nextToken();
    }

    @Override
    public @Nullable Row next() {
        Row row = waiting;
        waiting = null;
        try {
            return row != null || finished ? row : readRecord();
        } catch (JacksonException e) {
            throw Unreadable.at(line(), "the file is not valid JSON" + Json.describe(e));
        }
    }

    private long line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private @Nullable Row readRecord() {
        JsonToken token = parser.nextToken();
        if (token == JsonToken.END_ARRAY && parser.nextToken() == null) {
            finished = true;
            return null;
        }
        long line = line();
        Map<String, String> fields = new LinkedHashMap<>();
        for (String name = token == JsonToken.START_OBJECT ? parser.nextName() : null;
                name != null && fields.size() < MOST_FIELDS;
                name = parser.nextName()) {
            fields.put(name, parser.nextToken().isScalarValue() ? Row.cellOf(parser.getString()) : "nested");
            parser.skipChildren();
        }
        if (parser.currentToken() != JsonToken.END_OBJECT || fields.isEmpty()) {
            throw Unreadable.at(
                    line, "the file must be one array, and every item an object of 1 to " + MOST_FIELDS + " fields.");
        }
        boolean first = names.isEmpty();
        names = first ? List.copyOf(fields.keySet()) : names;
        Row row = Row.of(
                line,
                names.stream().map(name -> fields.getOrDefault(name, "missing")).toList());
        waiting = first ? row : null;
        return first ? new Row(line, names, false) : row;
    }
}
