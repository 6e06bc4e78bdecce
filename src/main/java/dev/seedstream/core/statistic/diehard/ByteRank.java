package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.math.BinaryRank;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Values;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The ranks of 6 x 8 matrices, whose rows are one 8-bit field of six words, for each field. */
public final class ByteRank extends DiehardProcedure {
    private static final int ROWS = 6;

    public ByteRank() {
        super(
                "rank-6x8",
                "Tests the ranks of 6 x 8 binary matrices, for each 8-bit field of the words.",
                "fields of the words that are linearly dependent",
                count("matrices"),
                100_000,
                Byte.SIZE);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return ROWS;
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 200;
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        int width = parameters.getInt(WORD_BITS);
        long[][] counts = new long[width - Byte.SIZE + 1][ROWS + 1];
        long[] words = new long[ROWS];
        long[] matrix = new long[ROWS];
        for (long i = 0; i < n; i++) {
            Arrays.setAll(words, row -> values.leading(width));
            for (int offset = 0; offset < counts.length; offset++) {
                for (int row = 0; row < ROWS; row++) {
                    matrix[row] = (words[row] >>> (width - Byte.SIZE - offset)) & 0xFF;
                }
                counts[offset][BinaryRank.of(matrix, 1)]++;
            }
        }
        double[] probabilities = BinaryRank.probabilities(ROWS, Byte.SIZE);
        return Finding.of(
                values.consumed(),
                IntStream.range(0, counts.length)
                        .mapToObj(offset ->
                                Classes.pooled(counts[offset], probabilities).part(field(offset, Byte.SIZE)))
                        .toList());
    }
}
