package dev.seedstream.core.statistic.knuth;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.math.PagedKeys;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;

/** A test that throws a few points into very many cells, for some rounds, and counts coincidences, which are nearly Poisson. */
abstract class SparseCells extends Procedure {
    static final Parameter<Long> DIMENSION =
            Parameter.optional("dimension", ValueType.integer(1, 62), "The values that make a point.");
    static final Parameter<Long> BITS = Parameter.optional(
            "bits",
            ValueType.integer(1, 53),
            "Leading bits taken from each value. bits times dimension is at most 62.");
    static final Parameter<Long> POINTS = GroupedProcedure.count("points in each round", 1 << 24);
    static final Parameter<Long> ROUNDS = Parameter.optional(
            "rounds",
            ValueType.integer(1, 1000),
            "Rounds, whose counts are added. Left out, as many as the sample gives.");

    SparseCells(String id, String summary, String reference, String defect) {
        super(Description.of(id, summary, reference, DIMENSION, BITS, POINTS, ROUNDS, DROP_BITS), defect);
    }

    /** Fills in the dimension, the bits and the points. */
    abstract Arguments shape(Arguments given, long size, Grain grain);

    /** Whether the Poisson approximation holds for so many points and cells. */
    abstract boolean isSparse(double points, double cells);

    abstract double meanPerRound(double points, double cells);

    /** Counts the coincidences among sorted cell numbers, which it may overwrite. */
    abstract long coincidences(PagedKeys sorted, long cells);

    static long gridCells(Arguments parameters) {
        return 1L << (parameters.get(BITS) * parameters.get(DIMENSION));
    }

    static long ceilingOf(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    @Override
    public final Arguments complete(Arguments given, long size, Grain grain) {
        Arguments shaped = shape(given, size, grain);
        require(shaped.get(BITS) * shaped.get(DIMENSION) <= 62, BITS, "be at most 62 when multiplied by 'dimension'");
        require(
                shaped.get(POINTS) >= 16 && isSparse((double) shaped.get(POINTS), (double) gridCells(shaped)),
                POINTS,
                "be at least 16, and small beside the 2^(bits x dimension) cells, as the catalogue's summary says");
        return shaped.withDefault(
                ROUNDS, Math.max(1, Math.min(1000, size / (shaped.get(POINTS) * shaped.get(DIMENSION)))));
    }

    @Override
    public final long minimum(Arguments parameters) {
        return parameters.get(ROUNDS) * parameters.get(POINTS) * parameters.get(DIMENSION);
    }

    @Override
    public final long suggestedSize(Arguments given, Grain grain) {
        return minimum(complete(given, 1_000_000, grain));
    }

    @Override
    public final long memory(Arguments parameters, long size) {
        return PagedKeys.memory(parameters.get(POINTS));
    }

    @Override
    public final double cells(Arguments parameters) {
        return Math.scalb(1.0, parameters.getInt(BITS));
    }

    @Override
    public final Finding run(Window window, Arguments parameters) {
        Values values = window.values(dropBits(parameters));
        int n = parameters.getInt(POINTS);
        long count = 0;
        for (int round = 0; round < parameters.get(ROUNDS); round++) {
            PagedKeys points = throwPoints(values, n, parameters.getInt(DIMENSION), parameters.getInt(BITS));
            points.sort();
            count += coincidences(points, gridCells(parameters));
        }
        double mean = parameters.get(ROUNDS) * meanPerRound(n, (double) gridCells(parameters));
        return Finding.of(values.consumed(), Statistic.poisson("the count", count, mean))
                .with("observed", count)
                .with("expected", mean);
    }

    private static PagedKeys throwPoints(Values values, int n, int dimension, int bits) {
        PagedKeys points = new PagedKeys();
        for (int i = 0; i < n; i++) {
            long cell = 0;
            for (int axis = 0; axis < dimension; axis++) {
                cell = (cell << bits) | values.leading(bits);
            }
            points.add(cell);
        }
        return points;
    }
}
