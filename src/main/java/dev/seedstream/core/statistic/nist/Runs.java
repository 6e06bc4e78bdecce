package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;

/** The number of runs of equal bits. */
public final class Runs extends NistProcedure {
    public Runs() {
        super(
                "runs",
                3,
                "Counts how often the bits change.",
                "bits that change too often or too seldom, or are biased");
    }

    @Override
    long recommended(Arguments parameters) {
        return 100;
    }

    @Override
    long computable(Arguments parameters) {
        return 2;
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        int previous = bits.next();
        long ones = previous;
        long runs = 1;
        for (long i = 1; i < n; i++) {
            int bit = bits.next();
            runs += bit ^ previous;
            ones += bit;
            previous = bit;
        }
        double share = (double) ones / n;
        double spread = 2 * share * (1 - share);
        double root = Math.sqrt((double) n);
        // The standard sets p to 0 when its frequency prerequisite fails. One sound sequence in 16,000 does so.
        boolean balanced = Math.abs(share - 0.5) <= 2 / root && spread > 0;
        Statistic statistic = balanced
                ? Statistic.normal("z", (runs - n * spread) / (spread * root))
                : Statistic.withLogP("the share of ones", share, Double.NEGATIVE_INFINITY);
        return Finding.of(n, statistic).with("runs", runs).with("shareOfOnes", share);
    }
}
