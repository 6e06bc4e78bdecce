package dev.seedstream.core.statistic.battery;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.Monitor;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Trial;
import dev.seedstream.core.statistic.knuth.MaximumOfT;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** TestU01's SmallCrush. Each test goes on in the sample where the last one stopped. */
final class SmallCrush extends Battery {
    SmallCrush() {
        super(
                Description.of(
                        "smallcrush",
                        "TestU01's SmallCrush, with comparable p-values. It reads about 227 million values of at least 30 bits.",
                        "L'Ecuyer and Simard, TestU01: a C library for empirical testing of random number generators, ACM TOMS 33(4), 2007"));
    }

    /** With room for a faulty source's longer gaps and collections. */
    @Override
    public long suggestedSize(Arguments parameters) {
        return 300_000_000;
    }

    @Override
    List<Step> steps(Arguments parameters, long size, Grain grain) {
        return List.of(
                Step.of("birthday-spacings", size, grain, "n", 5_000_000, "bits", 30, "dimension", 2, "rounds", 1),
                Step.of("collision", size, grain, "n", 5_000_000, "bits", 16, "dimension", 2, "rounds", 1),
                Step.of("gap", size, grain, "n", 200_000, "dropBits", 22, "upper", 1 / 256.0),
                Step.of("poker", size, grain, "n", 400_000, "dropBits", 24, "bins", 64, "cards", 64),
                Step.of("coupon-collector", size, grain, "n", 500_000, "dropBits", 26, "bins", 16),
                Step.of("maximum-of-t", size, grain, "n", 2_000_000, "bins", 100_000, "length", 6),
                Step.of(
                        "weight-distribution",
                        size,
                        grain,
                        "n",
                        200_000,
                        "dropBits",
                        27,
                        "length",
                        256,
                        "upper",
                        0.125),
                Step.of("matrix-rank", size, grain, "n", 20_000, "dropBits", 20, "bits", 10, "size", 60),
                Step.of("hamming-independence", size, grain, "n", 500_000, "dropBits", 20, "bits", 10, "length", 300),
                Step.of("random-walk", size, grain, "n", 1_000_000, "bits", 30, "length", 150));
    }

    @Override
    Summary run(Crew crew, Sample sample, Arguments parameters, double alpha, Monitor monitor) {
        List<Step> steps = steps(parameters, sample);
        monitor.plan(steps.stream().mapToLong(Step::work).sum());
        List<CompletableFuture<Trial>> trials = new ArrayList<>();
        long offset = 0;
        for (Step step : steps) {
            long start = offset;
            long length = step.procedure().minimum(step.parameters());
            if (step.procedure().readsVariably()) {
                // Only its own run shows where the next test starts, so it goes first, here, while the crew works on.
                Trial trial = crew.run(step, start);
                trials.add(CompletableFuture.completedFuture(trial));
                offset += trial.finding().statistics().isEmpty()
                        ? Math.max(length, trial.finding().used())
                        : trial.finding().used();
            } else {
                trials.add(crew.start(() -> crew.run(step, start)));
                offset += length;
            }
        }
        return judge(crew.joinAll(trials), alpha, 0);
    }

    /** TestU01 prints upper tails, so that values near 1 are suspect too. */
    @Override
    double logShown(Statistic statistic) {
        if (statistic.name().equals(MaximumOfT.ANDERSON_DARLING)) {
            // There it prints the upper tail of the p-value itself.
            return Math.log(-Math.expm1(statistic.logUpper()));
        }
        if (statistic.kind() != Statistic.Kind.COUNT || statistic.logUpper() < statistic.logLower()) {
            return statistic.logUpper();
        }
        return Math.log(Math.max(0.5, -Math.expm1(statistic.logLower())));
    }
}
