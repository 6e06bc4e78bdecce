package dev.seedstream.core.statistic.battery;

import static java.util.Objects.requireNonNull;

import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Tails;
import dev.seedstream.core.statistic.Trial;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** One NIST test over several sequences: the share that pass, and the uniformity of their p-values (SP 800-22, 4.2). */
final class SecondLevel {
    private static final double LEVEL = 0.01;
    private static final int BINS = 10;
    private static final int FEWEST_FOR_UNIFORMITY = 55;
    /** Shorter sequences give p-values in steps so coarse that their uniformity would fail sound bits. */
    private static final long SHORTEST_FOR_UNIFORMITY = 100_000;

    private final String name;
    private final long[] histogram = new long[BINS];
    private int sequences;
    private int failures;
    private int cautiousFailures;
    private double logSmallest;

    private SecondLevel(String name) {
        this.name = name;
    }

    static Trial run(Crew crew, Step step, long sequences) {
        List<SecondLevel> statistics = new ArrayList<>();
        Trial last = null;
        long used = 0;
        for (long sequence = 0; sequence < sequences; sequence++) {
            last = crew.run(step, sequence * step.size());
            List<Statistic> found = last.finding().statistics();
            for (int i = 0; i < found.size(); i++) {
                if (i == statistics.size()) {
                    statistics.add(new SecondLevel(
                            found.size() == 1
                                    ? "the pass proportion (judged with the spread of the p-values)"
                                    : found.get(i).name()));
                }
                statistics.get(i).add(found.get(i));
            }
            used += found.isEmpty() ? 0 : last.finding().used();
        }
        if (statistics.isEmpty()) {
            return requireNonNull(last);
        }
        boolean rough = requireNonNull(last).finding().warnings().stream()
                .anyMatch(warning -> warning.code().equals(Trial.ROUGH));
        boolean evenWhenSound = step.size() >= SHORTEST_FOR_UNIFORMITY && !rough;
        Finding finding = Finding.of(
                used,
                statistics.stream()
                        .map(statistic -> statistic.combined(evenWhenSound))
                        .toList());
        return new Trial(
                step.procedure(),
                step.parameters(),
                !rough
                        ? finding
                        : finding.warning(
                                Trial.ROUGH,
                                "The sequences are too short for the standard's p-values to be uniform. Their uniformity is not judged, and the proportion is judged by p-values that hold at this length."));
    }

    private void add(Statistic statistic) {
        double logP = statistic.logP();
        sequences++;
        failures += Math.exp(logP) < LEVEL ? 1 : 0;
        cautiousFailures += Math.exp(statistic.logCautiousP()) < LEVEL ? 1 : 0;
        histogram[Math.min(BINS - 1, (int) (Math.exp(logP) * BINS))]++;
        // An exact 0 is the runs test's prerequisite, which sound bits miss now and then. The frequency test covers it.
        logSmallest = Double.isFinite(logP) ? Math.min(logSmallest, statistic.logCautiousP()) : logSmallest;
    }

    /** A Bonferroni bound over the proportion, the uniformity and the smallest p-value, which alone can decide when sequences are few. */
    private Statistic combined(boolean evenWhenSound) {
        double proportion = 1 - (double) failures / sequences;
        double logProportion = Tails.binomial(sequences, LEVEL, cautiousFailures);
        double logUniformity = Classes.equal(histogram).statistic("uniformity").logP();
        boolean uniformityCounts = sequences >= FEWEST_FOR_UNIFORMITY && evenWhenSound;
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("sequences", sequences);
        details.put("passProportion", proportion);
        details.put("leastPassProportion", 1 - LEVEL - 3 * Math.sqrt(LEVEL * (1 - LEVEL) / sequences));
        details.put("proportionPValue", Math.exp(logProportion));
        details.put("uniformityPValue", Math.exp(logUniformity));
        details.put("uniformityIsJudged", uniformityCounts);
        details.put("histogram", LongStream.of(histogram).boxed().toList());
        details.put("smallestPValue", Math.exp(logSmallest));
        double logLeast = Math.min(
                Math.min(logProportion, logSmallest + Math.log(sequences)), uniformityCounts ? logUniformity : 0);
        return Statistic.withLogP(name, proportion, logLeast + Math.log(3)).withDetails(details);
    }
}
