package dev.seedstream.core.variate;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.seedstream.core.catalog.Arguments;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Keeps the set-up of recently used distributions, within a bound on memory. */
public final class Models {
    private static final long CACHE_BYTES =
            Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 10);
    private static final Cache<Key, Model> CACHE = Caffeine.newBuilder()
            .executor(Runnable::run)
            // Java 17 never moves a large table, so it must be free to drop one that splits the room a test needs.
            .softValues()
            .maximumWeight(CACHE_BYTES)
            .weigher((Key key, Model model) -> (int) model.bytes())
            .build();
    /** Few set-ups of one distribution run at once, and a crowd of those does not hold up any other's. */
    private static final Map<String, Semaphore> BUILDERS = new ConcurrentHashMap<>();

    private record Key(Distribution distribution, Arguments parameters, double lower, double upper) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && distribution.factory().equals(that.distribution.factory())
                    && parameters.equals(that.parameters)
                    && Double.compare(lower, that.lower) == 0
                    && Double.compare(upper, that.upper) == 0;
        }

        /** Hashing the whole entry, with its texts and declarations, would cost more than a small draw. */
        @Override
        public int hashCode() {
            return Objects.hash(distribution.id(), parameters, lower, upper);
        }
    }

    private Models() {}

    public static Model get(Distribution distribution, Arguments parameters) {
        return get(distribution, parameters, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public static Model get(Distribution distribution, Arguments parameters, double lower, double upper) {
        Key key = new Key(distribution, parameters, lower, upper);
        Model model = CACHE.getIfPresent(key);
        if (model == null) {
            Semaphore builders = BUILDERS.computeIfAbsent(distribution.id(), id -> new Semaphore(2, true));
            builders.acquireUninterruptibly();
            try {
                Model whole = distribution.factory().apply(parameters);
                model = Double.isInfinite(lower) && Double.isInfinite(upper) ? whole : whole.truncate(lower, upper);
            } finally {
                builders.release();
            }
            CACHE.put(key, model);
        }
        return model;
    }
}
