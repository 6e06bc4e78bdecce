package dev.seedstream.core.statistic.crush;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.math.BinaryRank;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Values;
import java.util.Arrays;

/** The ranks over GF(2) of square matrices whose rows are cut from the values (Marsaglia and Tsay, 1985). */
public final class MatrixRank extends GroupedProcedure {
    private static final Parameter<Long> SIZE =
            Parameter.integer("size", 4, 1024, 32, "The rows and columns of a matrix.");
    private static final Parameter<Long> BITS =
            Parameter.integer("bits", 1, 53, 8, "Leading bits taken from each value.");
    private static final Parameter<Long> MATRICES = count("matrices");

    public MatrixRank() {
        super(
                Description.of(
                        "matrix-rank",
                        "Tests the ranks of binary matrices filled from the values.",
                        Binomials.TESTU01,
                        SIZE,
                        BITS,
                        MATRICES,
                        DROP_BITS),
                "bits that are linear combinations of others",
                MATRICES);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return parameters.get(SIZE) * ((parameters.get(SIZE) + parameters.get(BITS) - 1) / parameters.get(BITS));
    }

    /** Enough for 10 matrices of full rank, which 29% are. */
    @Override
    protected long fewestGroups(Arguments parameters) {
        return 35;
    }

    @Override
    public double cells(Arguments parameters) {
        return Math.scalb(1.0, parameters.getInt(BITS));
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        return ranks(values, n, parameters.getInt(SIZE), parameters.getInt(BITS));
    }

    /** Each row starts on a new value, and takes only the bits that it needs from its last. */
    public static Finding ranks(Values values, long n, int size, int bits) {
        int words = (size + 63) / 64;
        long[] matrix = new long[size * words];
        long[] counts = new long[size + 1];
        for (long i = 0; i < n; i++) {
            Arrays.fill(matrix, 0);
            for (int row = 0; row < matrix.length; row += words) {
                for (int column = 0; column < size; column += bits) {
                    int width = Math.min(bits, size - column);
                    long piece = values.leading(width);
                    matrix[row + column / 64] |= piece << column;
                    matrix[row + (column + width - 1) / 64] |= piece >>> 1 >>> ~column;
                }
            }
            counts[BinaryRank.of(matrix, words)]++;
        }
        return Classes.pooled(counts, BinaryRank.probabilities(size, size)).finding(values.consumed());
    }
}
