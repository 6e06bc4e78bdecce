package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.math.BinaryRank;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import java.util.Arrays;

/** The ranks of 32 x 32 matrices. */
public final class Rank extends NistProcedure {
    private static final int SIZE = 32;

    public Rank() {
        super("rank", 5, "Tests the ranks of 32 x 32 binary matrices.", "bits that are linear combinations of others");
    }

    @Override
    long recommended(Arguments parameters) {
        return 38 * SIZE * SIZE;
    }

    @Override
    long computable(Arguments parameters) {
        return SIZE * SIZE;
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        long matrices = n / (SIZE * SIZE);
        long[] matrix = new long[SIZE];
        long[] counts = new long[3];
        for (long i = 0; i < matrices; i++) {
            Arrays.setAll(matrix, row -> bits.take(SIZE));
            counts[Math.min(2, SIZE - BinaryRank.of(matrix, 1))]++;
        }
        double[] p = BinaryRank.probabilities(SIZE, SIZE);
        return Classes.of(counts, p[SIZE], p[SIZE - 1], 1 - p[SIZE] - p[SIZE - 1])
                .finding(matrices * SIZE * SIZE);
    }
}
