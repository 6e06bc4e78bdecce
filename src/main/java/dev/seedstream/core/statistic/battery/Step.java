package dev.seedstream.core.statistic.battery;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.registry.Procedures;
import java.util.HashMap;
import java.util.Map;

/** One test of a battery, with its parameters completed for the part of the sample that it reads. */
record Step(Procedure procedure, Arguments parameters, long size) {
    /** The most values that a battery sorts at once, so that two such tests fit a small heap. */
    static final long MOST_SORTED = 1L << 23;

    /** The names and values of the parameters alternate. */
    static Step of(String test, long size, Grain grain, Object... parameters) {
        Map<String, Object> given = new HashMap<>();
        for (int i = 0; i < parameters.length; i += 2) {
            given.put((String) parameters[i], parameters[i + 1]);
        }
        Procedure procedure = Procedures.CATALOG.get(test);
        return new Step(procedure, procedure.complete(procedure.description().check(given), size, grain), size);
    }

    /** About how much it will read. */
    long work() {
        return parameters.plain().containsKey("n") ? Math.min(size, procedure.minimum(parameters)) : size;
    }

    long memory() {
        return procedure.minimum(parameters) > size ? 0 : procedure.memory(parameters, size);
    }
}
