package dev.seedstream.stream;

import static java.util.Objects.requireNonNull;

import dev.seedstream.core.catalog.Warning;
import dev.seedstream.stream.format.Encoder;
import dev.seedstream.stream.format.Format;
import dev.seedstream.stream.format.ReadAhead;
import dev.seedstream.stream.format.Sink;
import dev.seedstream.web.Digests;
import dev.seedstream.web.Json;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.ServletWebRequest;

/** Streams values or bytes to a response. A client that hangs up fails the next write, which ends the work. */
@Component
class ValueWriter {
    static final String POSITION = "Stream-Position";
    static final String NEXT_POSITION = "Stream-Next-Position";
    static final String WARNINGS = "Stream-Warnings";

    private static final int BYTE_BLOCK = 128 << 10;
    private static final int READ_AHEAD_NUMBERS = 1 << 20;

    private final ReadAhead readAhead = new ReadAhead();
    private final Map<Format, Counter> served = new EnumMap<>(Format.class);
    private final Counter bytesServed;

    ValueWriter(MeterRegistry meters) {
        Stream.of(Format.values())
                .forEach(format ->
                        served.put(format, meters.counter("seedstream.values.served", "format", format.id())));
        bytesServed = meters.counter("seedstream.bytes.served");
    }

    void write(Delivery delivery, Format format, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        DrawResult result = delivery.result();
        describe(response, format, new Range(result.position(), result.nextPosition()), result.warnings());
        response.setHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        if (isCached(
                request,
                response,
                () -> Definitions.store(delivery.definition()) + format + Json.MAPPER.writeValueAsString(result))) {
            return;
        }
        Encoder encoder =
                format.encoder(delivery.layout(), result.count(), () -> Json.MAPPER.writeValueAsString(result));
        encoder.length().ifPresent(response::setContentLengthLong);
        if (isHead(request)) {
            // Without a flush, the container would claim a length of 0.
            response.flushBuffer();
            return;
        }
        long numbers = result.count() * delivery.layout().width();
        ReadAhead.Body body = sink -> encode(delivery, encoder, requireNonNull(served.get(format)), sink);
        // A true random source may run dry, and its error belongs on the request's thread.
        boolean worthACore =
                numbers >= READ_AHEAD_NUMBERS && delivery.definition().isReplayable();
        if (!worthACore || !readAhead.trySend(body, response.getOutputStream())) {
            body.writeTo(Sink.to(response, numbers));
        }
    }

    private static void encode(Delivery delivery, Encoder encoder, Counter counter, Sink sink) throws IOException {
        int width = delivery.layout().width();
        encoder.begin(sink);
        for (int values = delivery.first();
                values > 0;
                values = delivery.reader().next()) {
            encoder.write(delivery.reader().block(), values * width, sink);
            counter.increment(values);
        }
        delivery.completion().run();
        encoder.end(sink);
        sink.finish();
    }

    void writeBytes(ByteReads.Bytes bytes, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        describe(response, Format.BINARY, bytes.range(), bytes.warnings());
        if (isCached(request, response, bytes::identity)) {
            return;
        }
        response.setContentLengthLong(bytes.count());
        byte[] block = new byte[(int) Math.min(BYTE_BLOCK, bytes.count())];
        for (long left = isHead(request) ? 0 : bytes.count(); left > 0; left -= block.length) {
            int length = (int) Math.min(left, block.length);
            bytes.source().read(block, length);
            response.getOutputStream().write(block, 0, length);
            bytesServed.increment(length);
        }
    }

    private static void describe(HttpServletResponse response, Format format, Range range, List<Warning> warnings) {
        response.setContentType(format.mediaType());
        response.setHeader(POSITION, Long.toString(range.position()));
        response.setHeader(NEXT_POSITION, Long.toString(range.nextPosition()));
        if (!warnings.isEmpty()) {
            response.setHeader(WARNINGS, warnings.stream().map(Warning::code).collect(Collectors.joining(", ")));
        }
    }

    private static boolean isHead(HttpServletRequest request) {
        return request.getMethod().equals("HEAD");
    }

    /** Tags a GET by all that decides its body, and answers 304 where the client has that body. */
    private static boolean isCached(
            HttpServletRequest request, HttpServletResponse response, Supplier<String> identity) {
        if (request.getMethod().equals("POST")) {
            return false;
        }
        // The name may be given to another definition, so a cache must ask each time.
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
        return new ServletWebRequest(request, response)
                .checkNotModified('"' + Digests.fingerprint(identity.get()) + '"');
    }
}
