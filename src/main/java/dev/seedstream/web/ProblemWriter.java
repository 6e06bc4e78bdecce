package dev.seedstream.web;

import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Names;
import dev.seedstream.core.generator.SourceUnavailableException;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns every failure into a problem, and counts it. */
@RestControllerAdvice
class ProblemWriter {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemWriter.class);

    private final MeterRegistry meters;

    ProblemWriter(MeterRegistry meters) {
        this.meters = meters;
        Stream.of(ProblemType.values()).forEach(this::refusals);
    }

    private Counter refusals(ProblemType type) {
        return meters.counter("seedstream.refusals", "type", type.slug());
    }

    @ExceptionHandler
    void handle(Exception failure, HttpServletRequest request, HttpServletResponse response) throws Exception {
        if (response.isCommitted() && response.getStatus() >= HttpServletResponse.SC_BAD_REQUEST) {
            // The container has refused a body that stalled or broke off, and writes that problem itself.
            refusals(ProblemType.INVALID_REQUEST).increment();
            return;
        }
        if (response.isCommitted()) {
            // Passing it on makes the container drop the connection, so the client cannot take the part for the whole.
            throw failure;
        }
        response.reset();
        if (failure instanceof InvalidInputException invalid) {
            write(response, ProblemType.INVALID_REQUEST, invalid, invalid.field(), null);
        } else if (failure instanceof Refusal refusal) {
            write(response, refusal.type(), refusal, null, refusal.line());
        } else if (failure instanceof SourceUnavailableException) {
            write(response, ProblemType.UNAVAILABLE, failure, null, null);
        } else if (failure instanceof DataAccessException || failure instanceof UncheckedIOException) {
            LOG.warn(
                    "Storage failed: {}",
                    NestedExceptionUtils.getMostSpecificCause(failure).toString());
            write(response, ProblemType.UNAVAILABLE, "The database or the disk is out of order. Nothing was served.");
        } else if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof OutOfMemoryError) {
            // Java 17 never moves a large array, so admitted work may still find no gap that is wide enough.
            LOG.warn("The heap had no room for a request", failure);
            write(response, ProblemType.BUSY, "The heap has no room for this work just now.");
        } else if (failure instanceof NoResourceFoundException) {
            write(
                    response,
                    ProblemType.NOT_FOUND,
                    "There is no route " + Names.quote(request.getRequestURI())
                            + ". /swagger-ui.html lists the routes.");
        } else if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            ProblemType type = ProblemType.ofStatus(known.getStatusCode().value());
            write(response, type, Objects.requireNonNullElse(known.getBody().getDetail(), type.meaning()));
        } else {
            LOG.error("A request failed", failure);
            write(response, ProblemType.INTERNAL, "The service failed; its log has the cause.");
        }
    }

    void write(HttpServletResponse response, ProblemType type, String detail) throws IOException {
        write(response, type, type.because(detail), null, null);
    }

    private void write(
            HttpServletResponse response,
            ProblemType type,
            Exception cause,
            @Nullable String field,
            @Nullable Long line)
            throws IOException {
        refusals(type).increment();
        byte[] body = Json.MAPPER.writeValueAsBytes(Problem.of(type, String.valueOf(cause.getMessage()), field, line));
        response.setStatus(type.status());
        response.setContentType(Problem.MEDIA_TYPE);
        response.setContentLength(body.length);
        if (type == ProblemType.BUSY || type == ProblemType.UNAVAILABLE) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "2");
        }
        if (type == ProblemType.BUSY) {
            // At capacity there may be no thread to read the rest of the body, without which the connection is useless.
            response.setHeader(HttpHeaders.CONNECTION, "close");
        }
        if (type == ProblemType.UNAUTHORIZED) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        response.getOutputStream().write(body);
    }
}
