package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;

/** Pearson's test on non-overlapping tuples. */
public final class Serial extends Procedure {
    private static final int MOST_CELLS = 1 << 22;
    private static final Parameter<Long> DIMENSION = Parameter.integer("dimension", 1, 22, 2, "The values in a tuple.");
    private static final Parameter<Long> BINS =
            Parameter.integer("bins", 2, MOST_CELLS, 10, "Bins along each axis. bins^dimension is at most 2^22.");

    public Serial() {
        super(
                Description.of(
                        "serial",
                        "Counts successive tuples in a grid of equal cells.",
                        Books.LAW,
                        DIMENSION,
                        BINS,
                        DROP_BITS),
                "dependence between successive values, such as the lattice of an LCG");
    }

    private static int gridCells(Arguments parameters) {
        double cells = Math.pow((double) parameters.get(BINS), (double) parameters.get(DIMENSION));
        require(
                cells <= MOST_CELLS,
                BINS,
                "give at most 2^22 = " + MOST_CELLS + " cells when raised to the power 'dimension'");
        return (int) cells;
    }

    @Override
    public long minimum(Arguments parameters) {
        return ChiSquare.LEAST_EXPECTED * parameters.get(DIMENSION) * gridCells(parameters);
    }

    @Override
    public long memory(Arguments parameters, long size) {
        return 16L * gridCells(parameters);
    }

    @Override
    public double cells(Arguments parameters) {
        return (double) parameters.get(BINS);
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        int dimension = parameters.getInt(DIMENSION);
        int bins = parameters.getInt(BINS);
        long tuples = window.size() / dimension;
        Values values = window.values(dropBits(parameters));
        long[] counts = new long[gridCells(parameters)];
        for (long i = 0; i < tuples; i++) {
            int cell = 0;
            for (int axis = 0; axis < dimension; axis++) {
                cell = cell * bins + values.cell(bins);
            }
            counts[cell]++;
        }
        return Classes.equal(counts).finding(tuples * dimension).with("tuples", tuples);
    }
}
