package dev.seedstream.core.statistic.knuth;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.EpisodicProcedure;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Values;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The lengths of the gaps between visits to an interval (Knuth, 3.3.2 D). */
public final class Gap extends EpisodicProcedure {
    private static final Parameter<Double> LOWER =
            Parameter.withDefault("lower", ValueType.real(0, 1), 0.0, "The interval's lower end, which is included.");
    private static final Parameter<Double> UPPER =
            Parameter.withDefault("upper", ValueType.real(0, 1), 0.5, "Its upper end, which is not.");
    private static final Parameter<Long> GAPS = GroupedProcedure.count("gaps");

    public Gap() {
        super(
                Description.of(
                        "gap",
                        "Counts the gaps between values that fall in an interval.",
                        "Knuth, TAOCP vol. 2, 3.3.2 D",
                        LOWER,
                        UPPER,
                        GAPS,
                        DROP_BITS),
                "values that cluster in time, or come back too regularly",
                GAPS);
    }

    private static double width(Arguments parameters) {
        double width = parameters.get(UPPER) - parameters.get(LOWER);
        require(width >= 1e-4 && width <= 0.99, UPPER, "lie from 0.0001 to 0.99 above 'lower'");
        return width;
    }

    @Override
    protected double meanLength(Arguments parameters) {
        return 1 / width(parameters);
    }

    @Override
    protected long fewestEpisodes(Arguments parameters) {
        return 1 + (long) (Classes.WELL_FILLED / Math.min(width(parameters), 1 - width(parameters)));
    }

    @Override
    public double cells(Arguments parameters) {
        return 1 / width(parameters);
    }

    @Override
    protected Tally tally(Arguments parameters) {
        double lower = parameters.get(LOWER);
        double upper = parameters.get(UPPER);
        double p = width(parameters);
        double logMiss = Math.log1p(-p);
        long[] counts = new long[(int) (-60 / logMiss) + 2];
        long endless = Math.max(counts.length, parameters.getOr(GAPS, 0L));
        return new Tally() {
            @Override
            public void episode(Values values) {
                long length = 0;
                for (double u = values.next(); u >= upper || u < lower; u = values.next()) {
                    if (++length == endless) {
                        throw new Endless(length, length * logMiss);
                    }
                }
                counts[(int) Math.min(length, counts.length - 1)]++;
            }

            @Override
            public Finding finding(long n, long used) {
                // The last class starts where either it or the class before would expect under 10.
                int last = Math.max(
                        1,
                        Math.min(
                                (int) (Math.log(Classes.WELL_FILLED / n) / logMiss),
                                1 + (int) (Math.log(Classes.WELL_FILLED / (n * p)) / logMiss)));
                long[] observed = Arrays.copyOf(counts, last + 1);
                observed[last] = Arrays.stream(counts, last, counts.length).sum();
                return Classes.of(
                                observed,
                                IntStream.rangeClosed(0, last)
                                        .mapToDouble(k -> Math.exp(k * logMiss) * (k < last ? p : 1))
                                        .toArray())
                        .finding(used);
            }
        };
    }
}
