package dev.seedstream.core.statistic;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A test statistic with both its tails.
 *
 * @param logUpper log P(T at least the value)
 * @param logLower log P(T at most the value), or a bound above it
 * @param critical gives the critical value for a level, where that has a meaning
 * @param details more working for this one statistic
 */
public record Statistic(
        String name,
        double value,
        double logUpper,
        double logLower,
        Kind kind,
        @Nullable Long degreesOfFreedom,
        @Nullable DoubleUnaryOperator critical,
        Map<String, Object> details) {

    private static final String SMALL_SAMPLE_P = "smallSamplePValue";

    /** Which values speak against randomness. */
    public enum Kind {
        /** Large ones. In a battery, improbably small ones do too, as too good a fit. */
        UPPER,
        /** Those far out on either side. */
        TWO_SIDED,
        /** As two-sided, for a count. */
        COUNT
    }

    public static Statistic upper(String name, double value, double logUpper, @Nullable DoubleUnaryOperator critical) {
        return new Statistic(name, value, logUpper, Tails.complement(logUpper), Kind.UPPER, null, critical, Map.of());
    }

    /** A statistic that comes with a p-value and has no other tail. */
    public static Statistic withLogP(String name, double value, double logP) {
        return new Statistic(name, value, Math.min(0, logP), 0, Kind.UPPER, null, null, Map.of());
    }

    public static Statistic twoSided(String name, double value, double logUpper, double logLower, Kind kind) {
        return new Statistic(name, value, logUpper, logLower, kind, null, null, Map.of());
    }

    public static Statistic normal(String name, double z) {
        return new Statistic(
                name,
                z,
                Tails.normal(z),
                Tails.normal(-z),
                Kind.TWO_SIDED,
                null,
                alpha -> Tails.normalQuantile(alpha / 2),
                Map.of());
    }

    public static Statistic poisson(String name, long count, double mean) {
        return twoSided(
                name,
                (double) count,
                count == 0 ? 0 : Tails.gammaLower((double) count, mean),
                Tails.gammaUpper(count + 1.0, mean),
                Kind.COUNT);
    }

    /**
     * A chi-square statistic.
     *
     * @param granularity the distance between its possible values. The lower tail allows for that, so that counts
     *     which happen to equal their expectations are not taken for an impossibly good fit
     */
    public static Statistic chiSquare(String name, double value, long degrees, double granularity) {
        double x = Math.max(0, value);
        return new Statistic(
                name,
                value,
                Tails.gammaUpper(degrees / 2.0, x / 2),
                Tails.gammaLower(degrees / 2.0, (x + granularity) / 2),
                Kind.UPPER,
                degrees,
                alpha -> ChiSquaredDistribution.of((double) degrees).inverseSurvivalProbability(alpha),
                Map.of());
    }

    public Statistic withDetails(Map<String, Object> more) {
        return new Statistic(name, value, logUpper, logLower, kind, degreesOfFreedom, critical, more);
    }

    /** Where a standard prescribes a p-value that is too low on few data, this adds one that holds there. */
    public Statistic withSmallSampleP(double logP) {
        Map<String, Object> more = new LinkedHashMap<>(details);
        more.put(SMALL_SAMPLE_P, Math.exp(logP));
        return withDetails(more);
    }

    /** The logarithm of its ordinary p-value, or of its small-sample one if that is higher. */
    public double logCautiousP() {
        return details.get(SMALL_SAMPLE_P) instanceof Double p ? Math.max(logP(), Math.log(p)) : logP();
    }

    /** The logarithm of its ordinary p-value. */
    public double logP() {
        return kind == Kind.UPPER ? logUpper : logBothTails();
    }

    /** The logarithm of a p-value that counts either tail. */
    public double logBothTails() {
        return Math.min(0, Math.log(2) + Math.min(logUpper, logLower));
    }
}
