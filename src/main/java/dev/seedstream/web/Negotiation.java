package dev.seedstream.web;

import dev.seedstream.core.catalog.Names;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Comparator;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** Picks a media type by the Accept header (RFC 9110, 12.5.1). */
public final class Negotiation {
    private Negotiation() {}

    /** The offer that the client likes best. Ties go to the one that it names outright, and then to the first. */
    public static MediaType choose(HttpServletRequest request, List<MediaType> offers) {
        String header = request.getHeader(HttpHeaders.ACCEPT);
        if (header == null || header.isBlank() || header.equals(MediaType.ALL_VALUE)) {
            return offers.get(0);
        }
        List<MediaType> accepted = parse(header);
        MediaType best = null;
        double bestScore = 0;
        for (MediaType offer : offers) {
            double score = accepted.stream()
                    .filter(range -> range.includes(offer))
                    .max(Comparator.comparingInt(Negotiation::precision))
                    .map(range -> range.getQualityValue() * (1 + 1e-6 * precision(range)))
                    .orElse(0.0);
            if (score > bestScore) {
                best = offer;
                bestScore = score;
            }
        }
        if (best == null) {
            throw ProblemType.NOT_ACCEPTABLE.because(
                    "Accept allows none of this route's types: " + MediaType.toString(offers) + ".");
        }
        return best;
    }

    private static int precision(MediaType range) {
        return range.isWildcardType() ? 0 : range.isWildcardSubtype() ? 1 : 2;
    }

    private static List<MediaType> parse(String header) {
        try {
            return MediaType.parseMediaTypes(header);
        } catch (InvalidMediaTypeException e) {
            throw ProblemType.NOT_ACCEPTABLE.because("The Accept header " + Names.quote(header) + " cannot be read.");
        }
    }
}
