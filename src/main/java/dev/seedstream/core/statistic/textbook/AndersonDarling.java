package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.data.Fit;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Result;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Window;
import dev.seedstream.core.statistic.fit.SortedTails;
import dev.seedstream.core.statistic.fit.SortedUniforms;

/** The squared distance between the distribution functions, weighted towards the tails. */
public final class AndersonDarling extends Procedure {
    /** JSON has no infinity. */
    private static final double FOR_INFINITY = 1e9;

    public AndersonDarling() {
        super(
                Description.of(
                        "anderson-darling",
                        "Compares the sample's distribution function with the expected one, with weight on the tails.",
                        "Marsaglia and Marsaglia, Evaluating the Anderson-Darling distribution, J. Stat. Softw. 9(2), 2004"),
                "a distribution of the wrong shape, often in its tails");
    }

    @Override
    public long minimum(Arguments parameters) {
        return 3;
    }

    @Override
    public long memory(Arguments parameters, long size) {
        return SortedUniforms.memory(size);
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        return window.sample().fit().map(fit -> against(window, fit)).orElseGet(() -> onUniforms(window));
    }

    private static Finding against(Window window, Fit fit) {
        SortedTails sorted = new SortedTails(window, fit);
        if (sorted.impossible() > 0) {
            return Finding.of(window.size(), Statistic.withLogP("A^2", FOR_INFINITY, Double.NEGATIVE_INFINITY))
                    .warning(
                            "boundary-values",
                            sorted.impossible()
                                    + " value(s) have no probability beyond them, or less than a double can hold. That makes A^2 infinite, which is shown as 1e9.");
        }
        Finding finding =
                Finding.of(window.size(), sorted.andersonDarling("A^2")).withTies(sorted.ties());
        return sorted.moved() > 0
                ? finding.warning(
                        "boundary-values",
                        sorted.moved()
                                + " value(s) on a bound of the distribution would make A^2 infinite, so they were moved inward, within their rounding.")
                : finding;
    }

    private static Finding onUniforms(Window window) {
        SortedUniforms sorted = new SortedUniforms(window.size(), window.values()::next);
        double margin = window.sample().grain().step() / 4;
        Finding finding =
                Finding.of(window.size(), sorted.andersonDarling("A^2", margin)).withTies(sorted.ties());
        return sorted.touchesEnds()
                ? finding.warning(
                        "boundary-values",
                        "Values of exactly 0 or 1 would make A^2 infinite, so they were moved inward by "
                                + Result.number(margin) + ", a quarter of the sample's step.")
                : finding;
    }
}
