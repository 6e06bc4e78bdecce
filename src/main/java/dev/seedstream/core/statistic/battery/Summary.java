package dev.seedstream.core.statistic.battery;

import static java.util.Objects.requireNonNull;

import dev.seedstream.core.statistic.Result;
import dev.seedstream.core.statistic.registry.Procedures;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A battery's verdict and results.
 *
 * @param details facts about the whole run, such as the length at which it stopped
 */
public record Summary(String verdict, String explanation, List<Result> results, Map<String, Object> details) {

    /** Gives the verdict of some results, and explains it. */
    static Summary of(List<Result> results) {
        List<Result> failed = withVerdict(results, Result.FAIL);
        List<Result> skipped = withVerdict(results, Result.NOT_APPLICABLE);
        int run = results.size() - skipped.size();
        if (run == 0) {
            return new Summary(
                    Result.NOT_APPLICABLE,
                    "The sample is too small for any test of this battery. Each result says how much it needs.",
                    results,
                    Map.of());
        }
        String notRun = skipped.isEmpty()
                ? ""
                : " " + skipped.size() + " more did not apply (" + names(skipped) + "); each result says why.";
        if (failed.isEmpty()) {
            return new Summary(
                    Result.PASS,
                    "All " + run
                            + " tests that ran found nothing wrong. That is no proof of randomness: other tests, or more data, may find a defect."
                            + notRun,
                    results,
                    Map.of());
        }
        List<Result> coarse = failed.stream()
                .filter(result -> Result.isCoarse(result.warnings()))
                .toList();
        String rounding = coarse.isEmpty()
                ? ""
                : " But the values are rounded too coarsely for " + names(coarse) + ", so "
                        + (coarse.size() == failed.size()
                                ? "rounding may be the whole cause."
                                : "rounding may explain those.");
        return new Summary(
                Result.FAIL,
                failed.size() + " of " + run + " tests failed: " + names(failed) + ". That points to " + defects(failed)
                        + "." + rounding + notRun,
                results,
                Map.of());
    }

    private static List<Result> withVerdict(List<Result> results, String verdict) {
        return results.stream()
                .filter(result -> result.verdict().equals(verdict))
                .toList();
    }

    private static String names(List<Result> results) {
        return results.stream()
                .collect(Collectors.groupingBy(Result::test, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(test -> test.getKey() + (test.getValue() > 1 ? " (" + test.getValue() + ")" : ""))
                .collect(Collectors.joining(", "));
    }

    /** The defects behind the three clearest failures. */
    private static String defects(List<Result> failed) {
        return failed.stream()
                .sorted(Comparator.comparingDouble(result -> requireNonNull(result.adjustedPValue())))
                .map(result -> result.explanation().contains(Result.TOO_GOOD)
                        ? Result.TOO_GOOD
                        : Procedures.CATALOG.get(result.test()).defect())
                .distinct()
                .limit(3)
                .collect(Collectors.joining("; and to "));
    }
}
