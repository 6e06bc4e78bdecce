package dev.seedstream.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * The body of every error (RFC 9457).
 *
 * @param field the field or parameter at fault, where there is one
 * @param line the line of an unreadable sample, from 1
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String field,
        @Nullable Long line) {
    public static final String MEDIA_TYPE = "application/problem+json";

    static Problem of(ProblemType type, String detail, @Nullable String field, @Nullable Long line) {
        return new Problem(
                "/problems/" + type.slug(),
                HttpStatus.valueOf(type.status()).getReasonPhrase(),
                type.status(),
                detail,
                field,
                line);
    }
}
