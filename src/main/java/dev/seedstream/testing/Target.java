package dev.seedstream.testing;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Trial;
import dev.seedstream.core.statistic.battery.Battery;
import java.util.function.ToLongBiFunction;

/**
 * The test or battery that a request is for.
 *
 * @param suggestedSize how much of a stream to read, where the request does not say
 */
record Target(
        Description description,
        boolean readsBits,
        double defaultAlpha,
        ToLongBiFunction<Arguments, Grain> suggestedSize,
        ToLongBiFunction<Arguments, Sample> memory) {

    static Target of(Procedure procedure) {
        return new Target(
                procedure.description(), procedure.readsBits(), 0.05, procedure::suggestedSize, (given, sample) -> {
                    long size = Trial.sizeOf(sample, procedure.readsBits());
                    Arguments parameters = procedure.complete(given, size, sample.grain());
                    return procedure.minimum(parameters) > size ? 0 : procedure.memory(parameters, size);
                });
    }

    static Target of(Battery battery) {
        return new Target(
                battery.description(),
                battery.readsBits(),
                0.001,
                (parameters, grain) -> battery.suggestedSize(parameters),
                battery::memory);
    }
}
