package dev.seedstream.stream;

import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.ValueReader;
import dev.seedstream.core.variate.Variate;
import dev.seedstream.stream.format.Format;
import dev.seedstream.web.Capacity;
import dev.seedstream.web.Owner;
import dev.seedstream.web.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Turns a request for values into a {@link Delivery}. Only the cursor's move is locked; the values are made afterwards. */
@Service
class DrawService {
    /** A draw of up to this many numbers needs no admission. */
    private static final long SMALL_DRAW = 1 << 16;

    private static final long BUFFER_BYTES = 1 << 19;

    private final StreamService streams;
    private final Definitions definitions;
    private final Reservations reservations;
    private final Checkpoints checkpoints;
    private final Capacity capacity;
    private final Settings.Limits limits;
    private final Timer latency;

    /** A draw that has passed every check that does not depend on its position. */
    private record Plan(Definition definition, Draw draw, Variate.Bound bound, Capacity.Lease lease) {}

    /** A draw that must be admitted has no set-up here: while it waits, only the cache may hold that. */
    private record Needs(Variate.@Nullable Bound bound, long bytes) {}

    DrawService(
            StreamService streams,
            Definitions definitions,
            Reservations reservations,
            Checkpoints checkpoints,
            Capacity capacity,
            Settings settings,
            MeterRegistry meters) {
        this.streams = streams;
        this.definitions = definitions;
        this.reservations = reservations;
        this.checkpoints = checkpoints;
        this.capacity = capacity;
        limits = settings.limits();
        latency = Timer.builder("seedstream.draw.latency")
                .description("From a draw's checks until it is durable and its first values are ready")
                .serviceLevelObjectives(LongStream.of(1, 2, 5, 10, 25, 100, 500, 2500)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
    }

    /** Takes the next values, or replays from the draw's position. */
    Delivery draw(Owner owner, String name, Draw draw, Format format, @Nullable String idempotencyKey) {
        if (draw.position() != null && idempotencyKey == null) {
            return read(owner, name, draw, format);
        }
        Claim.Key key = idempotencyKey == null ? null : new Claim.Key(idempotencyKey, draw.fingerprint());
        long start = System.nanoTime();
        Delivery delivery = streams.claiming(owner, name, stream -> {
            Definition definition = definitions.load(stream.definition());
            if (key != null) {
                definition.requireReplayable("an Idempotency-Key");
            }
            return planned(
                    definition,
                    draw,
                    format,
                    plan -> deliver(
                            plan,
                            name,
                            () -> reservations.reserve(stream.id(), definition, draw, plan.bound.sampler(), key)));
        });
        latency.record(System.nanoTime() - start, TimeUnit.NANOSECONDS);
        return delivery;
    }

    Delivery read(Owner owner, String name, Draw draw, Format format) {
        return read(streams.definition(owner, name), name, draw, format);
    }

    /** A pure read, of a stream or, without a name, of a bare definition. */
    Delivery read(Definition definition, @Nullable String name, Draw draw, Format format) {
        definition.requireReplayable("a pure read or a 'position'");
        long position = Objects.requireNonNullElse(draw.position(), 0L);
        return planned(definition, draw, format, plan -> {
            checkpoints.approach(definition, draw.substream(), position);
            return deliver(plan, name, () -> reservations.measure(definition, draw, plan.bound.sampler(), position));
        });
    }

    private Delivery planned(Definition definition, Draw draw, Format format, Function<Plan, Delivery> work) {
        definition.checkSubstream(draw.substream());
        Needs needs = needs(definition, draw, format);
        if (needs.bound != null) {
            return work.apply(new Plan(definition, draw, needs.bound, Capacity.Lease.NONE));
        }
        Capacity.Lease lease = capacity.admit(Capacity.Work.TRANSFER, needs.bytes);
        try {
            return work.apply(new Plan(definition, draw, draw.variate().bind(definition), lease));
        } catch (RuntimeException | Error e) {
            lease.close();
            throw e;
        }
    }

    private Needs needs(Definition definition, Draw draw, Format format) {
        Variate.Bound bound = draw.variate().bind(definition);
        int width = bound.sampler().layout().width();
        long most = (format.isBinary() ? limits.binaryValues() : limits.textValues()) / width;
        if (draw.count() > most) {
            throw new InvalidInputException(
                    "count",
                    "'count' must be at most " + most + " in the format " + format.id()
                            + (width > 1 ? ", for vectors of " + width : "")
                            + (format.isBinary()
                                    ? "."
                                    : "; binary and npy allow " + limits.binaryValues() / width + "."));
        }
        boolean small =
                draw.count() * width <= SMALL_DRAW && bound.setUpBytes() <= Capacity.SMALL_SET_UP && width < 4096;
        return new Needs(small ? bound : null, BUFFER_BYTES + bound.setUpBytes() + 16L * width);
    }

    private Delivery deliver(Plan plan, @Nullable String name, Supplier<Range> reservation) {
        Definition definition = plan.definition;
        Draw draw = plan.draw;
        Sampler sampler = plan.bound.sampler();
        // A true random source may fail, so its first block is read before the cursor moves.
        Range early = definition.isReplayable() ? reservation.get() : null;
        Generator generator = checkpoints.open(definition, draw.substream(), early == null ? 0 : early.position());
        ValueReader reader = new ValueReader(sampler, generator, draw.count());
        int first = reader.next();
        Range range = early != null ? early : reservation.get();

        List<Warning> warnings = new ArrayList<>(name == null ? definition.warnings() : List.of());
        warnings.addAll(definition.warningsFor(draw.substream(), range.position(), range.nextPosition()));
        warnings.addAll(sampler.warningsFor(draw.count()));
        Variate variate = draw.variate();
        DrawResult result = new DrawResult(
                name,
                name == null ? DefinitionView.of(definition) : null,
                draw.substream(),
                range.position(),
                range.nextPosition(),
                draw.count(),
                variate.distribution().id(),
                variate.parameters().plain(),
                plan.bound.method(),
                variate.antithetic(),
                variate.lower(),
                variate.upper(),
                warnings);
        return new Delivery(
                result,
                definition,
                sampler.layout(),
                reader,
                first,
                () -> checkpoints.keep(definition, draw.substream(), range.position(), range.nextPosition(), generator),
                plan.lease);
    }
}
