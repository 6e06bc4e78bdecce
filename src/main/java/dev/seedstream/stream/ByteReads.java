package dev.seedstream.stream;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.ByteSource;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.web.Capacity;
import dev.seedstream.web.Owner;
import dev.seedstream.web.Settings;
import java.util.List;
import org.springframework.stereotype.Service;

/** Checks and admits a read of a stream's bytes. */
@Service
class ByteReads {
    static final Parameter<Long> COUNT = Parameter.withDefault("count", Draw.COUNT.type(), 1L, "How many bytes.");
    static final List<Parameter<?>> PARAMETERS = List.of(COUNT, Draw.POSITION, Draw.SUBSTREAM);

    private static final long SMALL_READ = 1 << 19;

    private final StreamService streams;
    private final Checkpoints checkpoints;
    private final Capacity capacity;
    private final long mostBytes;

    /** Bytes that are ready to be sent. The identity is all that decides them. */
    record Bytes(
            ByteSource source, long count, Range range, List<Warning> warnings, String identity, Capacity.Lease lease)
            implements AutoCloseable {
        @Override
        public void close() {
            lease.close();
        }
    }

    ByteReads(StreamService streams, Checkpoints checkpoints, Capacity capacity, Settings settings) {
        this.streams = streams;
        this.checkpoints = checkpoints;
        this.capacity = capacity;
        mostBytes = settings.limits().bytes();
    }

    Bytes open(Owner owner, String name, Arguments given) {
        long count = ValueType.integer(0, mostBytes).read(COUNT.name(), given.get(COUNT));
        long substream = given.get(Draw.SUBSTREAM);
        Definition definition = streams.definition(owner, name);
        definition.requireReplayable("a pure read of its bytes");
        definition.checkSubstream(substream);
        Range range = Range.of(given.getOr(Draw.POSITION, 0L), ByteSource.steps(definition.output(), count));
        checkpoints.approach(definition, substream, range.position());
        ByteSource source =
                new ByteSource(checkpoints.open(definition, substream, range.position()), definition.output());
        return new Bytes(
                source,
                count,
                range,
                definition.warningsFor(substream, range.position(), range.nextPosition()),
                Definitions.store(definition) + List.of(substream, range.position(), count),
                count <= SMALL_READ ? Capacity.Lease.NONE : capacity.admit(Capacity.Work.TRANSFER, SMALL_READ));
    }
}
