package dev.seedstream.core.math;

/** The rank of a matrix over GF(2), and its distribution for a random matrix. */
public final class BinaryRank {
    private BinaryRank() {}

    /** Each row takes {@code words} successive longs. The matrix is destroyed. */
    public static int of(long[] matrix, int words) {
        int rank = 0;
        for (int row = 0; row < matrix.length; row += words) {
            int word = 0;
            while (word < words && matrix[row + word] == 0) {
                word++;
            }
            if (word < words) {
                rank++;
                eliminate(matrix, words, row, word);
            }
        }
        return rank;
    }

    /** Clears the row's first set column in every later row, by masks, as a branch there would be a coin toss. */
    private static void eliminate(long[] matrix, int words, int row, int word) {
        long pivot = matrix[row + word];
        int bit = Long.numberOfTrailingZeros(pivot);
        if (words == 1) {
            for (int other = row + 1; other < matrix.length; other++) {
                matrix[other] ^= pivot & -((matrix[other] >>> bit) & 1);
            }
            return;
        }
        for (int other = row + words; other < matrix.length; other += words) {
            long mask = -((matrix[other + word] >>> bit) & 1);
            for (int w = word; w < words; w++) {
                matrix[other + w] ^= matrix[row + w] & mask;
            }
        }
    }

    /** The probability of each rank from 0: every row raises it, unless it lies in the span of those before. */
    public static double[] probabilities(int rows, int columns) {
        double[] p = new double[Math.min(rows, columns) + 1];
        p[0] = 1;
        for (int row = 0; row < rows; row++) {
            for (int rank = p.length - 1; rank >= 0; rank--) {
                p[rank] = p[rank] * Math.scalb(1.0, rank - columns)
                        + (rank == 0 ? 0 : p[rank - 1] * (1 - Math.scalb(1.0, rank - 1 - columns)));
            }
        }
        return p;
    }
}
