package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * How often a run of ones occurs in each block, overlaps included. The reference program's class probabilities are
 * approximate, and fail sound bits in long samples (Hamano and Kaneko, 2007), so they are computed exactly here.
 */
public final class OverlappingTemplate extends NistProcedure {
    private static final int BLOCK = 1032;
    private static final int CLASSES = 6;
    private static final Parameter<Long> LENGTH =
            Parameter.integer("templateLength", 7, 11, 9, "m, the ones in the template.");

    public OverlappingTemplate() {
        super(
                "overlapping-template",
                8,
                "Counts runs of ones of a given length, overlaps included.",
                "too many or too few long runs of ones",
                LENGTH);
    }

    @Override
    long recommended(Arguments parameters) {
        return BLOCK
                * (long) Math.ceil(5
                        / DoubleStream.of(probabilities(parameters.getInt(LENGTH)))
                                .min()
                                .orElseThrow());
    }

    @Override
    long computable(Arguments parameters) {
        return BLOCK;
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        int m = parameters.getInt(LENGTH);
        long[] counts = new long[CLASSES];
        for (long block = 0; block < n / BLOCK; block++) {
            int run = 0;
            int matches = 0;
            for (int i = 0; i < BLOCK; i++) {
                run = (run + 1) * bits.next();
                matches += (m - 1 - run) >>> 31;
            }
            counts[Math.min(CLASSES - 1, matches)]++;
        }
        return Classes.of(counts, probabilities(m)).finding(n / BLOCK * BLOCK);
    }

    /** A Markov chain on the matches so far and the ones just seen. */
    private static double[] probabilities(int m) {
        double[][] state = new double[CLASSES][m];
        state[0][0] = 1;
        for (int bit = 0; bit < BLOCK; bit++) {
            double[][] next = new double[CLASSES][m];
            for (int matches = 0; matches < CLASSES; matches++) {
                for (int run = 0; run < m; run++) {
                    next[matches][0] += state[matches][run] / 2;
                    next[run == m - 1 ? Math.min(CLASSES - 1, matches + 1) : matches][Math.min(m - 1, run + 1)] +=
                            state[matches][run] / 2;
                }
            }
            state = next;
        }
        return Arrays.stream(state)
                .mapToDouble(row -> DoubleStream.of(row).sum())
                .toArray();
    }
}
