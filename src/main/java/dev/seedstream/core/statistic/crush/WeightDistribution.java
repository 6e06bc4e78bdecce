package dev.seedstream.core.statistic.crush;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Values;

/** How many values of each group fall in an interval (Matsumoto and Kurita, 1994). */
public final class WeightDistribution extends GroupedProcedure {
    private static final Parameter<Long> LENGTH = Parameter.integer("length", 2, 4096, 256, "The values in a group.");
    private static final Parameter<Double> UPPER =
            Parameter.withDefault("upper", ValueType.real(0.001, 0.999), 0.125, "The interval is [0, upper).");
    private static final Parameter<Long> GROUPS = count("groups");

    public WeightDistribution() {
        super(
                Description.of(
                        "weight-distribution",
                        "Compares the number of small values in each group with the binomial.",
                        Binomials.TESTU01,
                        LENGTH,
                        UPPER,
                        GROUPS,
                        DROP_BITS),
                "long-range dependence, as shift registers with few taps have",
                GROUPS);
    }

    private static double[] probabilities(Arguments parameters) {
        return Binomials.table(parameters.getInt(LENGTH), parameters.get(UPPER));
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return parameters.get(LENGTH);
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return Classes.fewestToPool(probabilities(parameters));
    }

    @Override
    public double cells(Arguments parameters) {
        return 1 / parameters.get(UPPER);
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        int length = parameters.getInt(LENGTH);
        double upper = parameters.get(UPPER);
        long[] counts = new long[length + 1];
        for (long group = 0; group < n; group++) {
            long weight = 0;
            for (int i = 0; i < length; i++) {
                weight += Double.doubleToRawLongBits(values.next() - upper) >>> 63;
            }
            counts[(int) weight]++;
        }
        return Classes.pooled(counts, probabilities(parameters)).finding(values.consumed());
    }
}
