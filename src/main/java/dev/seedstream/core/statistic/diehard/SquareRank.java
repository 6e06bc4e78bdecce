package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.crush.MatrixRank;

/** The ranks of matrices whose rows are the leading 31 or 32 bits of successive words. */
public final class SquareRank extends DiehardProcedure {
    private final int size;

    public SquareRank(int size) {
        super(
                "rank-" + size + "x" + size,
                "Tests the ranks of " + size + " x " + size + " binary matrices, one word to a row.",
                "bits that are constant, or linear combinations of others",
                count("matrices"),
                40_000,
                size);
        this.size = size;
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return size;
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 100;
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        return MatrixRank.ranks(values, n, size, size);
    }
}
