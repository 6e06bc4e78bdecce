package dev.seedstream.core.statistic;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Entry;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.data.Grain;

/** A test of randomness, as a catalogue entry. */
public abstract class Procedure implements Entry {
    /** Lets a test look at the lower bits of the values, as TestU01's parameter r does. */
    protected static final Parameter<Long> DROP_BITS = Parameter.integer(
            "dropBits", 0, 52, 0, "Leading bits to drop from each value, so that lower ones are tested.");

    private final Description description;
    private final String defect;

    /** The defect completes the sentence "That points to ...". */
    protected Procedure(Description description, String defect) {
        this.description = description;
        this.defect = defect;
    }

    @Override
    public final Description description() {
        return description;
    }

    public final String defect() {
        return defect;
    }

    /** Whether sizes count bits, and not values. */
    public boolean readsBits() {
        return false;
    }

    /** Whether how much it reads depends on the values. */
    public boolean readsVariably() {
        return false;
    }

    /** Refuses parameters that do not fit together, and fills in the defaults that suit the sample. */
    public Arguments complete(Arguments given, long size, Grain grain) {
        return given;
    }

    /** The least data that it needs, given complete parameters. */
    public abstract long minimum(Arguments parameters);

    /** How much to read from a stream, where the caller does not say. */
    public long suggestedSize(Arguments given, Grain grain) {
        long usual = readsBits() ? 1_000_000 : 100_000;
        return Math.max(usual, minimum(complete(given, usual, grain)));
    }

    /** The memory that a run takes, beyond a few blocks. */
    public long memory(Arguments parameters, long size) {
        return 0;
    }

    /** Into how many equal classes it sorts a value, or 0 if it uses the value as it is. That decides when rounding matters. */
    public double cells(Arguments parameters) {
        return 0;
    }

    /** The window holds at least the minimum. */
    public abstract Finding run(Window window, Arguments parameters);

    protected static int dropBits(Arguments parameters) {
        return parameters.getOr(DROP_BITS, 0L).intValue();
    }

    protected static void require(boolean holds, Parameter<?> parameter, String need) {
        if (!holds) {
            throw new InvalidInputException(parameter.name(), "'" + parameter.name() + "' must " + need + ".");
        }
    }
}
