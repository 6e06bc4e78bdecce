package dev.seedstream.core.statistic.knuth;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Values;
import java.util.stream.IntStream;

/** How often each relative order of t successive values occurs (Knuth, 3.3.2 G). */
public final class Orderings extends GroupedProcedure {
    private static final Parameter<Long> LENGTH = Parameter.integer("length", 2, 9, 3, "The values in a group.");
    private static final Parameter<Long> GROUPS = count("groups");

    public Orderings() {
        super(
                Description.of(
                        "permutation",
                        "Counts each order in which a group of successive values can come.",
                        "Knuth, TAOCP vol. 2, 3.3.2 G",
                        LENGTH,
                        GROUPS,
                        DROP_BITS),
                "a rule that ties each value to those before it",
                GROUPS);
    }

    /** The number of the order of some values, from 0 for rising, in dictionary order. A tie counts as rising. */
    public static int index(double[] values, int from, int length) {
        int index = 0;
        for (int i = 0; i < length; i++) {
            index *= length - i;
            for (int j = i + 1; j < length; j++) {
                index += values[from + j] < values[from + i] ? 1 : 0;
            }
        }
        return index;
    }

    private static int orders(Arguments parameters) {
        return IntStream.rangeClosed(1, parameters.getInt(LENGTH)).reduce(1, (a, b) -> a * b);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return parameters.get(LENGTH);
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 5L * orders(parameters);
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        double[] group = new double[parameters.getInt(LENGTH)];
        long[] counts = new long[orders(parameters)];
        long ties = 0;
        for (long i = 0; i < n; i++) {
            for (int j = 0; j < group.length; j++) {
                group[j] = values.next();
                ties += j > 0 && group[j] == group[j - 1] ? 1 : 0;
            }
            counts[index(group, 0, group.length)]++;
        }
        return Classes.equal(counts).finding(values.consumed()).withTies(ties);
    }
}
