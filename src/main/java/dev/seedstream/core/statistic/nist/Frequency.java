package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;

/** The balance of ones and zeros. */
public final class Frequency extends NistProcedure {
    public Frequency() {
        super("frequency", 1, "Tests whether ones and zeros are equally common.", "biased bits");
    }

    @Override
    long recommended(Arguments parameters) {
        return 100;
    }

    @Override
    long computable(Arguments parameters) {
        return 1;
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        long ones = bits.ones(n);
        return Finding.of(n, Statistic.normal("z", (2 * ones - n) / Math.sqrt((double) n)))
                .with("ones", ones)
                .with("sum", 2 * ones - n);
    }
}
