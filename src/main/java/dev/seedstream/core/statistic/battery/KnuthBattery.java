package dev.seedstream.core.statistic.battery;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.data.Grain;
import java.util.List;

/** The empirical tests of Knuth, 3.3.2, in the book's order. */
final class KnuthBattery extends Battery {
    KnuthBattery() {
        super(Description.of(
                "knuth",
                "The empirical tests of The Art of Computer Programming. Useful from a few thousand values.",
                "Knuth, TAOCP vol. 2, 3.3.2"));
    }

    @Override
    public long suggestedSize(Arguments parameters) {
        return 10_000_000;
    }

    @Override
    List<Step> steps(Arguments parameters, long size, Grain grain) {
        return List.of(
                Step.of("kolmogorov-smirnov", Math.min(size, Step.MOST_SORTED), grain),
                Step.of("chi-square", size, grain, "bins", Bins.suitedTo(size, 1, grain)),
                Step.of("serial", size, grain, "dimension", 2, "bins", Bins.suitedTo(size, 2, grain)),
                Step.of("serial", size, grain, "dimension", 3, "bins", Bins.suitedTo(size, 3, grain)),
                Step.of("gap", size, grain),
                Step.of("poker", size, grain),
                Step.of("coupon-collector", size, grain),
                Step.of("permutation", size, grain, "length", size < 2000 ? 3 : size < 20_000 ? 4 : 5),
                Step.of("run-length", size, grain, "direction", "up"),
                Step.of("run-length", size, grain, "direction", "down"),
                Step.of("maximum-of-t", Math.min(size, 5 * Step.MOST_SORTED), grain),
                Step.of("collision", size, grain),
                Step.of("birthday-spacings", size, grain),
                Step.of("correlogram", size, grain, "lags", 1));
    }
}
