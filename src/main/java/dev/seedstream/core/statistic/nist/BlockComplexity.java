package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.math.BerlekampMassey;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;

/** The linear complexity of each block. The reference program has 0.01047 for the first class's probability, which is 1/96. */
public final class BlockComplexity extends NistProcedure {
    private static final double[] PROBABILITIES = {1 / 96.0, 1 / 32.0, 1 / 8.0, 1 / 2.0, 1 / 4.0, 1 / 16.0, 1 / 48.0};
    private static final Parameter<Long> LENGTH =
            Parameter.integer("blockLength", 10, 5000, 500, "M, the bits in a block.");

    public BlockComplexity() {
        super(
                "linear-complexity",
                10,
                "Finds the shortest linear recurrence that gives each block.",
                "a short shift register",
                LENGTH);
    }

    @Override
    long recommended(Arguments parameters) {
        return 200 * parameters.get(LENGTH);
    }

    @Override
    long computable(Arguments parameters) {
        return parameters.get(LENGTH);
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        int length = parameters.getInt(LENGTH);
        long[] counts = new long[PROBABILITIES.length];
        for (long block = 0; block < n / length; block++) {
            int complexity = new BerlekampMassey(length, i -> bits.next() == 1).linearComplexity();
            // The standard's T, rounded: its mean and its 2/9 cancel to leave this whole number.
            int deviation = length % 2 == 0 ? complexity - length / 2 : (length + 1) / 2 - complexity;
            counts[Math.max(-3, Math.min(3, deviation)) + 3]++;
        }
        return Classes.of(counts, PROBABILITIES).finding(n / length * length);
    }
}
