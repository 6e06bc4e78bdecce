package dev.seedstream.core.statistic;

import dev.seedstream.core.catalog.Warning;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A test's result, as callers see it.
 *
 * @param n the values or bits that the test used
 * @param log10PValue null where there is no p-value, or it is exactly 0
 * @param adjustedPValue within a battery, the p-value corrected for all its statistics; otherwise null
 */
public record Result(
        String test,
        long n,
        Map<String, Object> parameters,
        double alpha,
        @Nullable Double statistic,
        @Nullable Double pValue,
        @Nullable Double log10PValue,
        @Nullable Double adjustedPValue,
        @Nullable Double criticalValue,
        @Nullable Long degreesOfFreedom,
        String verdict,
        String explanation,
        Map<String, Object> details,
        List<Part> parts,
        List<Warning> warnings) {

    public static final String PASS = "pass";
    public static final String FAIL = "fail";
    public static final String NOT_APPLICABLE = "not-applicable";
    public static final String DESCRIPTIVE = "descriptive";

    /** The defect behind too good a fit. */
    public static final String TOO_GOOD = "values that are more even than chance allows";

    private static final double TOO_REGULAR = 0.999;

    /** One of several statistics of a test. */
    public record Part(
            String name,
            double statistic,
            double pValue,
            @Nullable Double log10PValue,
            @Nullable Double adjustedPValue,
            @Nullable Long degreesOfFreedom,
            Map<String, Object> details) {}

    /**
     * Judges a trial.
     *
     * @param adjusted within a battery, gives each statistic's corrected p-value, which then decides
     * @param convention gives the logarithm of the p-value to be shown
     */
    public static Result of(
            Trial trial,
            double alpha,
            @Nullable ToDoubleFunction<Statistic> adjusted,
            ToDoubleFunction<Statistic> convention) {
        Finding finding = trial.finding();
        String id = trial.procedure().id();
        String summary = trial.procedure().description().summary();
        List<Statistic> statistics = finding.statistics();
        if (statistics.isEmpty()) {
            return new Result(
                    id,
                    finding.used(),
                    trial.parameters().plain(),
                    alpha,
                    finding.measure(),
                    null,
                    null,
                    null,
                    null,
                    null,
                    finding.measure() == null ? NOT_APPLICABLE : DESCRIPTIVE,
                    summary + " " + finding.remark(),
                    finding.details(),
                    List.of(),
                    finding.warnings());
        }
        boolean single = statistics.size() == 1;
        Statistic worst = Collections.min(
                statistics, Comparator.comparingDouble(adjusted == null ? Statistic::logP : Statistic::logBothTails));
        double logP = single
                ? convention.applyAsDouble(worst)
                : Math.min(
                        0,
                        statistics.stream().mapToDouble(Statistic::logP).min().orElseThrow()
                                + Math.log(statistics.size()));
        Double adjustedP = adjusted == null
                ? null
                : statistics.stream().mapToDouble(adjusted).min().orElseThrow();
        boolean fails = (adjustedP != null ? adjustedP : Math.exp(logP)) < alpha;
        DoubleUnaryOperator critical = single && adjusted == null ? worst.critical() : null;
        List<Part> parts = single
                ? List.of()
                : statistics.stream()
                        .map(part -> new Part(
                                part.name(),
                                part.value(),
                                Math.exp(convention.applyAsDouble(part)),
                                log10(convention.applyAsDouble(part)),
                                adjusted == null ? null : adjusted.applyAsDouble(part),
                                part.degreesOfFreedom(),
                                part.details()))
                        .toList();
        Map<String, Object> details = single ? finding.with(worst.details()).details() : finding.details();
        String explanation = summary + " " + evidence(worst, statistics.size(), logP, adjustedP, alpha, fails) + " "
                + meaning(trial, worst, fails, adjusted != null);
        return new Result(
                id,
                finding.used(),
                trial.parameters().plain(),
                alpha,
                worst.value(),
                Math.exp(logP),
                log10(logP),
                adjustedP,
                critical == null ? null : critical.applyAsDouble(alpha),
                single ? worst.degreesOfFreedom() : null,
                fails ? FAIL : PASS,
                explanation,
                details,
                parts,
                warnings(finding));
    }

    private static List<Warning> warnings(Finding finding) {
        Statistic first = finding.statistics().get(0);
        boolean regular = finding.statistics().size() == 1
                && first.degreesOfFreedom() != null
                && Math.exp(first.logUpper()) > TOO_REGULAR;
        return regular
                ? finding.warning(
                                "too-regular",
                                "The fit is closer than chance gives in 999 of 1000 samples. Quasi-random points and whole periods look like this.")
                        .warnings()
                : finding.warnings();
    }

    private static String evidence(
            Statistic worst, int count, double logP, @Nullable Double adjustedP, double alpha, boolean fails) {
        String found = count == 1
                ? "Here " + worst.name() + " = " + number(worst.value()) + " and p = " + probability(logP)
                : "Of " + count + " statistics the most extreme is " + worst.name() + ", at " + number(worst.value())
                        + "; together they give p = " + probability(logP);
        String corrected = adjustedP == null
                ? ""
                : ". Corrected for the whole battery, that is " + (adjustedP == 0 ? "under 1e-300" : number(adjustedP));
        return found + corrected + (fails ? ", below" : ", not below") + " alpha = " + number(alpha) + ".";
    }

    private static String meaning(Trial trial, Statistic worst, boolean fails, boolean inBattery) {
        if (!fails) {
            return inBattery ? "It passes." : "The test finds nothing wrong, which does not prove the numbers random.";
        }
        boolean tooGood = inBattery && worst.kind() == Statistic.Kind.UPPER && worst.logLower() < worst.logUpper();
        String cause =
                "That points to " + (tooGood ? TOO_GOOD : trial.procedure().defect()) + ".";
        return cause
                + (isCoarse(trial.finding().warnings())
                        ? " But the values are rounded too coarsely for this test, which may be the whole cause."
                        : "");
    }

    public static boolean isCoarse(List<Warning> warnings) {
        return warnings.stream().anyMatch(warning -> warning.code().equals(Trial.COARSE));
    }

    private static @Nullable Double log10(double logP) {
        return Double.isFinite(logP) ? logP / Math.log(10) + 0.0 : null;
    }

    private static String probability(double logP) {
        return logP > -690 || !Double.isFinite(logP) ? number(Math.exp(logP)) : "1e" + Math.round(logP / Math.log(10));
    }

    /** Four significant digits, for a sentence. */
    public static String number(double x) {
        BigDecimal rounded = new BigDecimal(x, new MathContext(x == Math.rint(x) ? 15 : 4)).stripTrailingZeros();
        return rounded.scale() > 8 ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
    }
}
