package dev.seedstream.core.statistic;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.data.Grain;

/** A test that reads n groups of values, all of one size. */
public abstract class GroupedProcedure extends Procedure {
    private final Parameter<Long> groups;

    /** The description declares {@code groups} among its parameters. */
    protected GroupedProcedure(Description description, String defect, Parameter<Long> groups) {
        super(description, defect);
        this.groups = groups;
    }

    /** The parameter n, for groups with this name. */
    public static Parameter<Long> count(String groups) {
        return count(groups, Integer.MAX_VALUE);
    }

    public static Parameter<Long> count(String groups, long most) {
        return Parameter.optional(
                "n", ValueType.integer(1, most), "How many " + groups + " to read. Left out, it suits the sample.");
    }

    protected abstract long groupSize(Arguments parameters);

    protected abstract long fewestGroups(Arguments parameters);

    /** The most groups that are read unless more are asked for. */
    protected long usualGroups() {
        return Long.MAX_VALUE;
    }

    protected abstract Finding run(Values values, long n, Arguments parameters);

    @Override
    public Arguments complete(Arguments given, long size, Grain grain) {
        long fewest = fewestGroups(given);
        require(given.getOr(groups, fewest) >= fewest, groups, "be at least " + fewest + " with these parameters");
        return given.withDefault(groups, Math.max(fewest, Math.min(usualGroups(), size / groupSize(given))));
    }

    @Override
    public final long minimum(Arguments parameters) {
        return parameters.get(groups) * groupSize(parameters);
    }

    @Override
    public long suggestedSize(Arguments given, Grain grain) {
        return minimum(complete(given, usualGroups() < Long.MAX_VALUE ? 1L << 25 : 1_000_000, grain));
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        return run(window.values(dropBits(parameters)), parameters.get(groups), parameters);
    }
}
