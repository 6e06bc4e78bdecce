package dev.seedstream.web;

import java.util.Locale;
import java.util.stream.Stream;

/** The stable types of RFC 9457 problems. */
public enum ProblemType {
    INVALID_REQUEST(400, "A field, parameter or value is not allowed."),
    UNREADABLE_SAMPLE(400, "The file cannot be read without guessing."),
    UNAUTHORIZED(401, "API keys are on, and the request has no valid one."),
    FORBIDDEN(403, "Another site's page tried to change something."),
    NOT_FOUND(404, "There is no such stream, report, entry or route."),
    METHOD_NOT_ALLOWED(405, "The route does not take this method."),
    NOT_ACCEPTABLE(406, "The route gives none of the types in Accept."),
    CONFLICT(409, "The name is taken by another definition, or the owner has as many streams as allowed."),
    TOO_LARGE(413, "The body, or the memory that the work needs, is past a limit."),
    UNSUPPORTED_TYPE(415, "The body is of a type that the route does not read."),
    IDEMPOTENCY_KEY_REUSED(422, "The Idempotency-Key was used with another request."),
    BUSY(429, "The service is at capacity. Try again after Retry-After."),
    INTERNAL(500, "A fault in the service."),
    UNAVAILABLE(503, "Storage or the entropy device is out of order. Try again after Retry-After.");

    private final int status;
    private final String meaning;

    ProblemType(int status, String meaning) {
        this.status = status;
        this.meaning = meaning;
    }

    /** The type for a status that the container or the framework chose. */
    static ProblemType ofStatus(int status) {
        return Stream.of(values())
                .filter(type -> type.status == status)
                .findFirst()
                .orElse(status < 500 || status == 501 || status == 505 ? INVALID_REQUEST : INTERNAL);
    }

    public int status() {
        return status;
    }

    public String meaning() {
        return meaning;
    }

    public String slug() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Refusal because(String detail) {
        return new Refusal(this, detail, null);
    }
}
