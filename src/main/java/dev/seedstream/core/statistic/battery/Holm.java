package dev.seedstream.core.statistic.battery;

import static java.util.Objects.requireNonNull;

import dev.seedstream.core.statistic.Statistic;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Holm's step-down correction (1979), which holds however the statistics depend on each other. */
final class Holm {
    private Holm() {}

    /**
     * Each statistic's adjusted p-value.
     *
     * @param logP gives the p-value that counts
     * @param others statistics of the same family that are not in the list
     */
    static ToDoubleFunction<Statistic> adjust(
            List<Statistic> statistics, ToDoubleFunction<Statistic> logP, int others) {
        Map<Statistic, Double> adjusted = new HashMap<>();
        int remaining = statistics.size() + others;
        double largest = 0;
        for (Statistic statistic :
                statistics.stream().sorted(Comparator.comparingDouble(logP)).toList()) {
            largest = Math.max(largest, Math.min(1, remaining-- * Math.exp(logP.applyAsDouble(statistic))));
            adjusted.put(statistic, largest);
        }
        return statistic -> requireNonNull(adjusted.get(statistic));
    }
}
