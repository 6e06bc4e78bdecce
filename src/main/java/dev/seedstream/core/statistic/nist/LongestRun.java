package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The longest run of ones in each block. */
public final class LongestRun extends NistProcedure {
    /** The standard's tables. That for blocks of 10,000 is only approximate, and is kept so that results agree. */
    private static final double[] SHORT = {0.21484375, 0.3671875, 0.23046875, 0.1875};

    private static final double[] MEDIUM = {0.1174035788, 0.242955959, 0.249363483, 0.17517706, 0.102701071, 0.112398847
    };
    private static final double[] LONG = {0.0882, 0.2092, 0.2483, 0.1933, 0.1208, 0.0675, 0.0727};
    /** Past this many blocks, that table's error would begin to fail sound bits. */
    private static final long MOST_APPROXIMATE_BLOCKS = 1000;

    public LongestRun() {
        super(
                "longest-run",
                4,
                "Tests the longest run of ones in each block.",
                "ones that cluster, or avoid each other");
    }

    @Override
    long recommended(Arguments parameters) {
        return 128;
    }

    @Override
    long computable(Arguments parameters) {
        return 8;
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        if (n < 750_000) {
            return n < 6272 ? count(bits, n, 8, 1, SHORT) : count(bits, n, 128, 4, MEDIUM);
        }
        return count(
                bits, n, 10_000, 10, n / 10_000 <= MOST_APPROXIMATE_BLOCKS ? LONG : exact(10_000, 10, LONG.length));
    }

    private static Finding count(Bits bits, long n, int length, int shortest, double[] probabilities) {
        long[] counts = new long[probabilities.length];
        for (long block = 0; block < n / length; block++) {
            int longest = 0;
            int run = 0;
            for (int i = 0; i < length; i++) {
                run = (run + 1) * bits.next();
                longest = Math.max(longest, run);
            }
            counts[Math.max(0, Math.min(counts.length - 1, longest - shortest))]++;
        }
        return Classes.of(counts, probabilities).finding(n / length * length).with("blockLength", length);
    }

    private static double[] exact(int length, int shortest, int classes) {
        return IntStream.range(0, classes)
                .mapToDouble(i -> (i == classes - 1 ? 1 : noRunOver(shortest + i, length))
                        - (i == 0 ? 0 : noRunOver(shortest + i - 1, length)))
                .toArray();
    }

    /** A first run that is too long ends at bit i with the chance of none before it, a zero, and then the run. */
    private static double noRunOver(int longest, int length) {
        double[] none = new double[length + 1];
        Arrays.fill(none, 1);
        for (int i = longest + 1; i <= length; i++) {
            none[i] = none[i - 1] - Math.scalb(i == longest + 1 ? 2 : none[i - longest - 2], -longest - 2);
        }
        return none[length];
    }
}
