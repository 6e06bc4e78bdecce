package dev.seedstream.stream;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Traits;
import dev.seedstream.web.Capacity;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Generator states near where recent draws ended, so that the next draw need not seek. Any of them may be dropped. */
@Component
class Checkpoints {
    /** Stepping this far costs less than a jump does. */
    private static final int NEARBY = 1 << 14;
    /** Concurrent draws finish out of order, so one older state is kept for each stretch of this length. */
    private static final int STRETCH_BITS = 11;

    private static final int MOST_STATES = 6;

    /** From here on, stepping takes long enough to be heavy work. */
    private static final int FAR = 1 << 16;

    private final Capacity capacity;

    private final Cache<Substream, TreeMap<Long, Generator>> states = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(Runtime.getRuntime().maxMemory() / 16)
            .weigher((Substream key, TreeMap<Long, Generator> value) ->
                    1500 + MOST_STATES * key.definition.sequence().stateBytes())
            .build();

    /** A definition is equal only to itself, so a stream that is created anew shares nothing with another. */
    private record Substream(Definition definition, long number) {}

    Checkpoints(Capacity capacity) {
        this.capacity = capacity;
    }

    /** Where a generator cannot jump and has far to step, does that as heavy work, and keeps the state for {@link #open}. */
    void approach(Definition definition, long substream, long position) {
        Algorithm algorithm = definition.algorithm();
        if (algorithm.furthestStart() == null || algorithm.traits().kind() != Traits.Kind.PSEUDO || position < FAR) {
            return;
        }
        definition.checkStart(substream, position);
        Map.Entry<Long, Generator> nearest = nearest(definition, substream, position);
        if (nearest == null || position - nearest.getKey() >= FAR) {
            keep(
                    definition,
                    substream,
                    position,
                    position,
                    capacity.runHeavy(0, () -> open(definition, substream, position)));
        }
    }

    private Map.@Nullable Entry<Long, Generator> nearest(Definition definition, long substream, long position) {
        TreeMap<Long, Generator> known = states.get(new Substream(definition, substream), key -> new TreeMap<>());
        synchronized (known) {
            return known.floorEntry(position);
        }
    }

    /** A generator of the caller's own, at a position. */
    Generator open(Definition definition, long substream, long position) {
        if (!definition.isReplayable()) {
            return definition.open(0, 0);
        }
        definition.checkStart(substream, position);
        Map.Entry<Long, Generator> nearest = nearest(definition, substream, position);
        if (nearest == null) {
            Generator generator = definition.open(substream, position);
            keep(definition, substream, position, position, generator.copy());
            return generator;
        }
        Generator generator = nearest.getValue().copy();
        advance(generator, position - nearest.getKey());
        return generator;
    }

    private static void advance(Generator generator, long steps) {
        if (steps > NEARBY) {
            generator.skip(BigInteger.valueOf(steps));
        } else if (steps > 0) {
            long[] discarded = new long[(int) Math.min(steps, 512)];
            for (long left = steps; left > 0; left -= discarded.length) {
                generator.fillRaw(discarded, (int) Math.min(left, discarded.length));
            }
        }
    }

    /** Takes over a generator that has read from one position to another. Nobody may move it afterwards. */
    void keep(Definition definition, long substream, long from, long position, Generator generator) {
        TreeMap<Long, Generator> known = states.getIfPresent(new Substream(definition, substream));
        if (known == null) {
            return;
        }
        synchronized (known) {
            Long before = known.floorKey(from);
            Long anchor = before == null ? null : known.lowerKey(before);
            if (before != null && anchor != null && anchor >>> STRETCH_BITS == before >>> STRETCH_BITS) {
                known.remove(before);
            }
            known.put(position, generator);
            if (known.size() > MOST_STATES) {
                known.remove(known.firstKey() == position ? known.lastKey() : known.firstKey());
            }
        }
    }
}
