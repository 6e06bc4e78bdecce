package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;

/** The balance of ones and zeros within blocks. */
public final class BlockFrequency extends NistProcedure {
    private static final Parameter<Long> LENGTH =
            Parameter.integer("blockLength", 2, 1 << 30, 128, "M, the bits in a block.");

    public BlockFrequency() {
        super(
                "block-frequency",
                2,
                "Tests whether each block holds about as many ones as zeros.",
                "a bias that comes and goes",
                LENGTH);
    }

    @Override
    long recommended(Arguments parameters) {
        return 100;
    }

    @Override
    long computable(Arguments parameters) {
        return parameters.get(LENGTH);
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        long length = parameters.get(LENGTH);
        long blocks = n / length;
        double sum = 0;
        for (long i = 0; i < blocks; i++) {
            double excess = 2.0 * bits.ones(length) - length;
            sum += excess * excess;
        }
        return Finding.of(blocks * length, Statistic.chiSquare("chi-square", sum / length, blocks, 4.0 / length))
                .with("blocks", blocks);
    }
}
