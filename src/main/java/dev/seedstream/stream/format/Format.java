package dev.seedstream.stream.format;

import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.QueryText;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.variate.Layout;
import dev.seedstream.web.Negotiation;
import dev.seedstream.web.Query;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.http.MediaType;

/** The output formats. */
public enum Format {
    JSON("application/json"),
    TEXT("text/plain"),
    CSV("text/csv"),
    BINARY("application/octet-stream"),
    NPY("application/x-npy");

    public static final Parameter<String> PARAMETER = Parameter.optional(
            "format",
            ValueType.choice(Stream.of(values()).map(Format::id).toArray(String[]::new)),
            "The output format. Left out, the Accept header decides.");

    private static final List<MediaType> MEDIA_TYPES = Stream.of(values())
            .map(format -> MediaType.valueOf(format.mediaType))
            .toList();

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    /** By the query, or else by the Accept header. */
    public static Format of(Query query, HttpServletRequest request) {
        QueryText named = query.values().get(PARAMETER.name());
        return named != null
                ? valueOf(PARAMETER.type().read(PARAMETER.name(), named).toUpperCase(Locale.ROOT))
                : values()[MEDIA_TYPES.indexOf(Negotiation.choose(request, MEDIA_TYPES))];
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    public boolean isBinary() {
        return this == BINARY || this == NPY;
    }

    /** The JSON head is an object, to which the values are added as its last field. */
    public Encoder encoder(Layout layout, long count, Supplier<String> jsonHead) {
        return switch (this) {
            case JSON -> TextEncoder.json(layout, jsonHead.get());
            case TEXT -> TextEncoder.lines(layout, ' ', "");
            case CSV ->
                TextEncoder.lines(
                        layout,
                        ',',
                        (layout.vector()
                                        ? IntStream.rangeClosed(1, layout.width())
                                                .mapToObj(i -> "x" + i)
                                                .collect(Collectors.joining(","))
                                        : "value")
                                + "\n");
            case BINARY -> new BinaryEncoder(layout, count, new byte[0]);
            case NPY -> new BinaryEncoder(layout, count, BinaryEncoder.npyHeader(layout, count));
        };
    }
}
