package dev.seedstream.core.statistic.battery;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.statistic.Statistic;
import java.util.List;
import java.util.function.BiFunction;

/** Marsaglia's battery at its original sizes, less OPSO, OQSO, DNA and overlapping sums. As there, each test starts at the sample's start. */
final class Diehard extends Battery {
    Diehard() {
        super(
                Description.of(
                        "diehard",
                        "Marsaglia's tests, less those known to be unsound. They need 2.4 million words, or 10 MB.",
                        "Marsaglia, The Marsaglia Random Number CDROM, including the Diehard battery of tests of randomness, 1995"));
    }

    /** With room for a faulty source's longer squeezes. */
    @Override
    public long suggestedSize(Arguments parameters) {
        return 5_000_000;
    }

    @Override
    List<Step> steps(Arguments parameters, long size, Grain grain) {
        BiFunction<String, Integer, Step> step = (name, n) -> Step.of("diehard-" + name, size, grain, "n", n);
        return List.of(
                step.apply("birthday-spacings", 500),
                step.apply("overlapping-permutations", 1_000_000),
                step.apply("rank-31x31", 40_000),
                step.apply("rank-32x32", 40_000),
                step.apply("rank-6x8", 100_000),
                step.apply("bitstream", 20),
                step.apply("count-ones-stream", 640_000),
                step.apply("count-ones-bytes", 256_000),
                step.apply("parking-lot", 10),
                step.apply("minimum-distance", 100),
                step.apply("3d-spheres", 20),
                step.apply("squeeze", 100_000),
                step.apply("runs", 10),
                step.apply("craps", 200_000));
    }

    /** Diehard prints the distribution function, so that a large statistic gives a p near 1. */
    @Override
    double logShown(Statistic statistic) {
        return Math.log(0 - Math.expm1(statistic.logUpper()));
    }
}
