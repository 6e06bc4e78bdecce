package dev.seedstream.core.statistic.knuth;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.fit.SortedUniforms;

/** The largest of t values, raised to the power t, is uniform (Knuth, 3.3.2 I). */
public final class MaximumOfT extends GroupedProcedure {
    public static final String ANDERSON_DARLING = "anderson-darling";

    private static final Parameter<Long> LENGTH = Parameter.integer("length", 2, 100, 5, "t, the values in a group.");
    private static final Parameter<Long> BINS = Parameter.optional(
            "bins", ValueType.integer(2, 1_000_000), "Bins for the chi-square. Left out, they suit the sample.");
    private static final Parameter<Long> GROUPS = count("groups");

    public MaximumOfT() {
        super(
                Description.of(
                        "maximum-of-t",
                        "Tests the distribution of the largest value in each group.",
                        "Knuth, TAOCP vol. 2, 3.3.2 I",
                        LENGTH,
                        BINS,
                        GROUPS,
                        DROP_BITS),
                "large values that come together, or a coarse lattice",
                GROUPS);
    }

    @Override
    public Arguments complete(Arguments given, long size, Grain grain) {
        Arguments counted = super.complete(given, size, grain);
        return counted.withDefault(BINS, Math.max(2, Math.min(100, counted.get(GROUPS) / 20)));
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return parameters.get(LENGTH);
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 10 * parameters.getOr(BINS, 2L);
    }

    @Override
    public long memory(Arguments parameters, long size) {
        return SortedUniforms.memory(parameters.get(GROUPS)) + 16 * parameters.get(BINS);
    }

    @Override
    public double cells(Arguments parameters) {
        // The bins are narrowest at the top, and never fit a decimal grid.
        return parameters.get(BINS) * parameters.get(LENGTH) + 0.5;
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        int length = parameters.getInt(LENGTH);
        long[] counts = new long[parameters.getInt(BINS)];
        SortedUniforms sorted = new SortedUniforms(n, () -> {
            double largest = 0;
            for (int i = 0; i < length; i++) {
                largest = Math.max(largest, values.next());
            }
            double uniform = Math.pow(largest, length);
            counts[Math.min(counts.length - 1, (int) (uniform * counts.length))]++;
            return uniform;
        });
        return Finding.of(
                values.consumed(),
                Classes.equal(counts).part("chi-square"),
                sorted.andersonDarling(ANDERSON_DARLING, 0x1p-53));
    }
}
