package dev.seedstream.core.statistic;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.Sample;
import java.util.Locale;
import java.util.Map;

/** One test, run with certain parameters on part of a sample. */
public record Trial(Procedure procedure, Arguments parameters, Finding finding) {
    public static final String COARSE = "coarse-values";
    public static final String ROUGH = "rough-p-value";

    /** The values of a sample, or its bits for a test on bits. */
    public static long sizeOf(Sample sample, boolean asBits) {
        return asBits ? sample.bitCount() : sample.size();
    }

    /** Runs a test on a whole sample. */
    public static Trial run(Procedure procedure, Map<String, ?> parameters, Sample sample) {
        long size = sizeOf(sample, procedure.readsBits());
        Arguments complete = procedure.complete(procedure.description().check(parameters), size, sample.grain());
        return run(procedure, complete, sample, 0, size, new Monitor(), size);
    }

    /**
     * Runs a test on part of a sample.
     *
     * @param parameters as {@link Procedure#complete} gave them
     * @param work its share of what the monitor has planned
     */
    public static Trial run(
            Procedure procedure,
            Arguments parameters,
            Sample sample,
            long offset,
            long size,
            Monitor monitor,
            long work) {
        return new Trial(
                procedure,
                parameters,
                monitor.run(work, progress -> find(procedure, parameters, new Window(sample, offset, size, progress))));
    }

    private static Finding find(Procedure procedure, Arguments parameters, Window window) {
        long minimum = procedure.minimum(parameters);
        if (window.size() < minimum) {
            String unit = procedure.readsBits() ? " bits" : " values";
            String after = window.offset() > 0 && !procedure.readsBits()
                    ? " after the " + window.offset() + " that earlier tests take"
                    : "";
            return Finding.notApplicable(
                    window.size(),
                    "It needs " + (procedure.readsVariably() ? "about " : "at least ") + minimum + unit + after
                            + ", and there are " + window.size() + ".");
        }
        Finding finding = procedure.run(window, parameters);
        Grain grain = window.sample().grain();
        Grain seen = new Grain(Math.scalb(grain.step(), Procedure.dropBits(parameters)), true);
        if (!grain.rounded()
                || procedure.readsBits()
                || finding.statistics().isEmpty()
                || !seen.distorts(finding.used(), procedure.cells(parameters))) {
            return finding;
        }
        return finding.warning(
                COARSE,
                String.format(
                        Locale.ROOT,
                        "The values come in steps of about %.2g, too coarse for this test on %d of them. Rounding alone can make it fail: supply more digits.",
                        grain.step(),
                        finding.used()));
    }

    /** The result of this test on its own. */
    public Result judge(double alpha) {
        return Result.of(this, alpha, null, Statistic::logP);
    }
}
