package dev.seedstream.core.statistic.battery;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Entry;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.Monitor;
import dev.seedstream.core.statistic.Result;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A catalogue entry that runs many tests on one sample, and gives one verdict. */
public abstract class Battery implements Entry {
    private final Description description;

    Battery(Description description) {
        this.description = description;
    }

    @Override
    public final Description description() {
        return description;
    }

    /** Whether sizes count bits, and not values. */
    public boolean readsBits() {
        return false;
    }

    /** How much to read from a stream, where the caller does not say. */
    public abstract long suggestedSize(Arguments parameters);

    /** The tests for a sample of this size, in order. */
    abstract List<Step> steps(Arguments parameters, long size, Grain grain);

    /** The ids of its tests, in order. */
    public final List<String> tests() {
        Arguments defaults = description.check(Map.of());
        return steps(defaults, suggestedSize(defaults), Grain.FULL).stream()
                .map(step -> step.procedure().id())
                .distinct()
                .toList();
    }

    /** The most memory that a run takes at once. */
    public final long memory(Arguments parameters, Sample sample) {
        return steps(parameters, sample).stream()
                .map(Step::memory)
                .sorted(Comparator.reverseOrder())
                .limit(Crew.THREADS)
                .mapToLong(Long::longValue)
                .sum();
    }

    final List<Step> steps(Arguments parameters, Sample sample) {
        return steps(parameters, Trial.sizeOf(sample, readsBits()), sample.grain());
    }

    /** Throws a {@link CancellationException} if the monitor is cancelled. */
    public final Summary run(Sample sample, Arguments parameters, double alpha, Monitor monitor) {
        try (Crew crew = new Crew(sample, monitor)) {
            return run(crew, sample, parameters, alpha, monitor);
        }
    }

    /** By default every test reads the sample from its start. */
    Summary run(Crew crew, Sample sample, Arguments parameters, double alpha, Monitor monitor) {
        List<Step> steps = steps(parameters, sample);
        monitor.plan(steps.stream().mapToLong(Step::work).sum());
        List<Trial> trials = new ArrayList<>(crew.runAll(steps));
        for (int i = 0; i < steps.size(); i++) {
            Trial trial = trials.get(i);
            if (steps.get(i).size() < sample.size()) {
                trials.set(
                        i,
                        new Trial(
                                trial.procedure(),
                                trial.parameters(),
                                trial.finding()
                                        .warning(
                                                "sample-capped",
                                                "This test sorts, so in a battery it reads only the first "
                                                        + steps.get(i).size() + " values. On its own it reads all.")));
            }
        }
        return judge(trials, alpha, 0);
    }

    /** The logarithm of the p-value that the original program would print. */
    double logShown(Statistic statistic) {
        return statistic.logP();
    }

    /** The logarithm of the p-value that is corrected and decides: by default, too good a fit counts too. */
    double logDecisive(Statistic statistic) {
        return statistic.logBothTails();
    }

    final Summary judge(List<Trial> trials, double alpha, int otherStatistics) {
        ToDoubleFunction<Statistic> adjusted = Holm.adjust(
                trials.stream()
                        .flatMap(trial -> trial.finding().statistics().stream())
                        .toList(),
                this::logDecisive,
                otherStatistics);
        return Summary.of(trials.stream()
                .map(trial -> Result.of(trial, alpha, adjusted, this::logShown))
                .toList());
    }
}
