package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Window;
import dev.seedstream.core.statistic.fit.SortedUniforms;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Diehard test of fixed-size groups. It reads each value as a word of as many bits as the source has, up to 32. */
abstract class DiehardProcedure extends GroupedProcedure {
    static final String REFERENCE =
            "Marsaglia, The Marsaglia Random Number CDROM, including the Diehard battery of tests of randomness, 1995";
    static final Parameter<Long> WORD_BITS = Parameter.optional(
            "wordBits", ValueType.integer(1, 32), "The bits in a word. Left out, as many as the source has, up to 32.");

    private final long originalGroups;
    private final int leastBits;

    /** A test with {@code leastBits} of 0 reads the values as numbers, and has no word size. */
    DiehardProcedure(
            String name, String summary, String defect, Parameter<Long> groups, long originalGroups, int leastBits) {
        super(
                new Description(
                        "diehard-" + name,
                        summary,
                        REFERENCE,
                        leastBits == 0 ? List.of(groups) : List.of(groups, WORD_BITS),
                        Map.of()),
                defect,
                groups);
        this.originalGroups = originalGroups;
        this.leastBits = leastBits;
    }

    @Override
    protected final long usualGroups() {
        return originalGroups;
    }

    @Override
    public final Arguments complete(Arguments given, long size, Grain grain) {
        return super.complete(
                leastBits == 0 ? given : given.withDefault(WORD_BITS, Math.min(32L, grain.evenBits())), size, grain);
    }

    @Override
    public double cells(Arguments parameters) {
        return leastBits == 0 ? 0 : Math.scalb(1.0, parameters.getInt(WORD_BITS));
    }

    @Override
    public final Finding run(Window window, Arguments parameters) {
        if (leastBits > 0 && parameters.get(WORD_BITS) < leastBits) {
            return Finding.notApplicable(
                    window.size(),
                    "It needs words of " + leastBits + " bits, and these have " + parameters.get(WORD_BITS) + ".");
        }
        return super.run(window, parameters);
    }

    /** Names a field of a word as Diehard does, counting from 1 at the left. */
    static String field(int offset, int width) {
        return "bits " + (offset + 1) + " to " + (offset + width);
    }

    /** The statistics of repeated runs, followed by a test of their p-values where there are enough. */
    static List<Statistic> withOverall(List<Statistic> runs) {
        return runs.size() < 5
                ? runs
                : Stream.concat(runs.stream(), Stream.of(overall("all runs", runs)))
                        .toList();
    }

    static Statistic overall(String name, List<Statistic> runs) {
        return SortedUniforms.combine(
                name,
                runs.stream().mapToDouble(run -> -Math.expm1(run.logUpper())).toArray());
    }
}
