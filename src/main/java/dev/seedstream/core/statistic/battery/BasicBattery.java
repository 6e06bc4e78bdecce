package dev.seedstream.core.statistic.battery;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.data.Grain;
import java.util.List;

/** The textbook tests. */
final class BasicBattery extends Battery {
    BasicBattery() {
        super(Description.of(
                "basic",
                "The textbook tests, with bins suited to the sample. Useful from a few dozen values.",
                "Banks, Carson, Nelson and Nicol, Discrete-Event System Simulation, chapter 7"));
    }

    @Override
    public long suggestedSize(Arguments parameters) {
        return 1_000_000;
    }

    @Override
    List<Step> steps(Arguments parameters, long size, Grain grain) {
        long sorted = Math.min(size, Step.MOST_SORTED);
        return List.of(
                Step.of("mean", size, grain),
                Step.of("variance", size, grain),
                Step.of("kolmogorov-smirnov", sorted, grain),
                Step.of("anderson-darling", sorted, grain),
                Step.of("chi-square", size, grain, "bins", Bins.suitedTo(size, 1, grain)),
                Step.of("serial", size, grain, "dimension", 2, "bins", Bins.suitedTo(size, 2, grain)),
                Step.of("serial", size, grain, "dimension", 3, "bins", Bins.suitedTo(size, 3, grain)),
                Step.of("autocorrelation", size, grain),
                Step.of("correlogram", size, grain, "lags", Math.max(1, Math.min(10, size / 50))),
                Step.of("runs-up-down", size, grain),
                Step.of("runs-above-below", size, grain),
                Step.of("cycle", size, grain));
    }
}
