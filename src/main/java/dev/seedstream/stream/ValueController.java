package dev.seedstream.stream;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.stream.format.Format;
import dev.seedstream.web.JsonBody;
import dev.seedstream.web.Negotiation;
import dev.seedstream.web.Owner;
import dev.seedstream.web.Query;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Draws and pure reads. */
@RestController
@RequestMapping("/v1")
class ValueController {
    static final Parameter<String> KEY = Parameter.optional(
            "Idempotency-Key",
            ValueType.text("1 to 255 printable ASCII characters", "[\\x20-\\x7E]{1,255}"),
            "Makes a retry safe: for 24 hours, the same key and body give the same values and move nothing.");
    static final Parameter<Map<String, Object>> DEFINITION =
            Parameter.required("definition", ValueType.object(), "The generator to read.");
    static final List<Parameter<?>> BARE_FIELDS =
            Stream.concat(Stream.of(DEFINITION), Draw.FIELDS.stream()).toList();

    private final DrawService draws;
    private final ByteReads byteReads;
    private final Definitions definitions;
    private final ValueWriter writer;

    ValueController(DrawService draws, ByteReads byteReads, Definitions definitions, ValueWriter writer) {
        this.draws = draws;
        this.byteReads = byteReads;
        this.definitions = definitions;
        this.writer = writer;
    }

    @PostMapping("/streams/{name}/draws")
    void draw(
            Owner owner,
            @PathVariable String name,
            Query query,
            JsonBody body,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Format format = onlyFormat(query, request);
        String key = request.getHeader(KEY.name());
        try (Delivery delivery = draws.draw(
                owner,
                name,
                Draw.of(body.check(Draw.FIELDS)),
                format,
                key == null ? null : KEY.type().read(KEY.name(), key))) {
            writer.write(delivery, format, request, response);
        }
    }

    @GetMapping("/streams/{name}/values")
    void readValues(
            Owner owner,
            @PathVariable String name,
            Query query,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Format format = Format.of(query, request);
        try (Delivery delivery = draws.read(owner, name, Draw.of(query), format)) {
            writer.write(delivery, format, request, response);
        }
    }

    @PostMapping("/values")
    void readDefinition(Query query, JsonBody body, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Format format = onlyFormat(query, request);
        Arguments fields = body.check(BARE_FIELDS);
        try (Delivery delivery = draws.read(definitions.read(fields.get(DEFINITION)), null, Draw.of(fields), format)) {
            writer.write(delivery, format, request, response);
        }
    }

    @GetMapping("/streams/{name}/bytes")
    void readBytes(
            Owner owner,
            @PathVariable String name,
            Query query,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Negotiation.choose(request, List.of(MediaType.APPLICATION_OCTET_STREAM));
        try (ByteReads.Bytes bytes = byteReads.open(owner, name, query.check(ByteReads.PARAMETERS))) {
            writer.writeBytes(bytes, request, response);
        }
    }

    private static Format onlyFormat(Query query, HttpServletRequest request) {
        query.allowOnly(List.of(Format.PARAMETER.name()));
        return Format.of(query, request);
    }
}
