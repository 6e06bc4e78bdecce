package dev.seedstream.stream;

import java.time.Duration;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A request to move a cursor.
 *
 * @param range gives the range from where the cursor stands. It runs within the transaction, and may refuse by throwing
 * @param moves whether the cursor goes to the range's end
 */
record Claim(long streamId, long substream, @Nullable Key key, LongFunction<Range> range, boolean moves) {

    /** An idempotency key, and the digest of the request that it came with. */
    record Key(String text, String fingerprint) {
        static final Duration LIFETIME = Duration.ofHours(24);
    }

    /** The stream has been deleted. */
    static final class StreamGone extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
