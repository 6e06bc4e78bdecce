package dev.seedstream.stream;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.ValueReader;
import dev.seedstream.web.Capacity;
import dev.seedstream.web.ProblemType;
import dev.seedstream.web.Refusal;
import dev.seedstream.web.Settings;
import java.lang.ref.Reference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds the range of positions that a draw takes, and makes it durable. */
@Component
class Reservations {
    /** Up to this many numbers, a rejection method's steps can be counted within the transaction. */
    private static final long QUICK_COUNT = 4096;

    /** From this many numbers on, their steps are first estimated from a few, and counting them is heavy work. */
    private static final long LONG_COUNT = 1 << 22;

    private static final long STEPS_PER_VALUE = 8;
    private static final int ATTEMPTS = 10;

    private final Ledger ledger;
    private final StreamRepository repository;
    private final Checkpoints checkpoints;
    private final Capacity capacity;
    private final long mostSteps;
    /** A long count holds its cursor's lock alone, so that this replica's other draws cannot keep spoiling it. */
    private final LoadingCache<Cursor, ReadWriteLock> locks =
            Caffeine.newBuilder().executor(Runnable::run).weakValues().build(cursor -> new ReentrantReadWriteLock());

    private record Cursor(long streamId, long substream) {}

    private static final class CursorMoved extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Reservations(
            Ledger ledger, StreamRepository repository, Checkpoints checkpoints, Capacity capacity, Settings settings) {
        this.ledger = ledger;
        this.repository = repository;
        this.checkpoints = checkpoints;
        this.capacity = capacity;
        mostSteps =
                STEPS_PER_VALUE * Math.min(Integers.MAX_SAFE, settings.limits().binaryValues());
    }

    /** The range from a position. A rejection method runs once for this, which also shows that it can finish. */
    Range measure(Definition definition, Draw draw, Sampler sampler, long position) {
        definition.checkStart(draw.substream(), position);
        Range least = Range.of(position, sampler.steps(draw.count()));
        if (!needsCounting(definition, sampler)) {
            return least;
        }
        LongUnaryOperator steps = count ->
                ValueReader.countSteps(sampler, checkpoints.open(definition, draw.substream(), position), count);
        if (draw.count() * sampler.layout().width() < LONG_COUNT) {
            return Range.of(position, steps.applyAsLong(draw.count()));
        }
        long pilot = Math.min(draw.count(), QUICK_COUNT);
        double stepsEach = (double) steps.applyAsLong(pilot) / pilot;
        if (stepsEach * draw.count() > mostSteps) {
            throw new InvalidInputException(
                    "count",
                    "A rejection method may take at most " + mostSteps + " steps, and this one takes about "
                            + Math.round(stepsEach) + " for each value. Use a smaller 'count', or inversion.");
        }
        return Range.of(position, capacity.runHeavy(0, () -> steps.applyAsLong(draw.count())));
    }

    /** True randomness cannot be read twice, so its cursor counts the least steps that a draw takes. */
    private static boolean needsCounting(Definition definition, Sampler sampler) {
        return sampler.rejects() && definition.isReplayable();
    }

    Range reserve(long streamId, Definition definition, Draw draw, Sampler sampler, Claim.@Nullable Key key) {
        LongFunction<Range> measure = position -> measure(definition, draw, sampler, position);
        Long replay = draw.position();
        if (replay != null) {
            Range range = measure.apply(replay);
            return ledger.settle(new Claim(streamId, draw.substream(), key, cursor -> range, false));
        }
        boolean counts = needsCounting(definition, sampler);
        boolean slow = counts && draw.count() * sampler.layout().width() > QUICK_COUNT;
        ReadWriteLock cursorLock = requireNonNull(locks.get(new Cursor(streamId, draw.substream())));
        Lock lock = slow ? cursorLock.writeLock() : cursorLock.readLock();
        capacity.await(
                lock,
                "A large draw by a rejection method is holding this cursor. Try again, or use another substream.");
        try {
            Claim claim = new Claim(streamId, draw.substream(), key, measure, true);
            return counts ? countThenSettle(claim, slow) : ledger.settle(claim);
        } finally {
            lock.unlock();
            Reference.reachabilityFence(cursorLock);
        }
    }

    /** Counts outside the transaction. If the cursor has moved by then, a quick count is redone within it, and a slow one starts over. */
    private Range countThenSettle(Claim claim, boolean slow) {
        for (int attempt = 1; ; attempt++) {
            long expected = repository.cursor(claim.streamId(), claim.substream());
            Supplier<Range> counted = attempt(claim.range(), expected);
            try {
                return ledger.settle(new Claim(
                        claim.streamId(),
                        claim.substream(),
                        claim.key(),
                        cursor -> {
                            if (cursor != expected && slow) {
                                throw new CursorMoved();
                            }
                            return cursor == expected
                                    ? counted.get()
                                    : claim.range().apply(cursor);
                        },
                        true));
            } catch (CursorMoved e) {
                if (attempt == ATTEMPTS) {
                    throw ProblemType.BUSY.because(
                            "Other draws keep moving this cursor while the steps of the rejection method are counted. Use another substream, or a smaller count.");
                }
            }
        }
    }

    /** A refusal is held back, since the draw may turn out to be a repeat whose range is already recorded. */
    private static Supplier<Range> attempt(LongFunction<Range> measure, long position) {
        try {
            Range range = measure.apply(position);
            return () -> range;
        } catch (InvalidInputException | Refusal e) {
            return () -> {
                throw e;
            };
        }
    }
}
