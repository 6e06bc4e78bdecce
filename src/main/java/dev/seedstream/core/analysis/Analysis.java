package dev.seedstream.core.analysis;

import static java.util.Objects.requireNonNull;

import dev.seedstream.core.catalog.Integers;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** All that theory says about a generator and seed, with a few plain sentences. */
public record Analysis(
        @Nullable Cycle cycle,
        @Nullable String reason,
        @Nullable BigInteger maxPeriod,
        List<Condition> conditions,
        List<Lattice.Figure> spectral) {

    /** Knuth (3.3.4) passes a generator whose figures lie above about this merit. */
    private static final double POOR_MERIT = 0.3;

    public static Analysis of(Theory theory) {
        Cycle cycle = theory.cycle(SearchedTheory.MAX_BUDGET).orElse(null);
        return new Analysis(
                cycle,
                cycle == null ? theory.whyUnknown() : null,
                theory.maxPeriod().orElse(null),
                theory.conditions(),
                theory.lattice().map(Lattice::spectralFigures).orElse(List.of()));
    }

    public @Nullable Boolean fullPeriod() {
        return (cycle == null || maxPeriod == null) ? null : cycle.period().equals(maxPeriod);
    }

    /** Knuth's advice: use at most a thousandth of the period. */
    public static BigInteger knuthSampleSize(BigInteger period) {
        return period.divide(BigInteger.valueOf(1000));
    }

    /** The stricter advice, after Ripley: stay under its square root. */
    public static BigInteger ripleySampleSize(BigInteger period) {
        return period.sqrt();
    }

    public String explanation() {
        StringJoiner text = new StringJoiner(" ");
        if (cycle == null) {
            text.add(requireNonNull(reason));
        } else {
            String period = Integers.describe(cycle.period());
            text.add(
                    cycle.tail().signum() == 0
                            ? "The sequence repeats every " + period + " steps."
                            : "After a tail of " + cycle.tail() + ", the sequence falls into a cycle of length "
                                    + period + ".");
            if (maxPeriod != null) {
                text.add(
                        cycle.period().equals(maxPeriod)
                                ? "That is the longest period possible for this family and modulus."
                                : "The longest possible is " + Integers.describe(maxPeriod) + ".");
            }
            conditions.stream()
                    .filter(condition -> !condition.holds())
                    .forEach(condition -> text.add(condition.explanation()));
            text.add(
                    knuthSampleSize(cycle.period()).signum() == 0
                            ? "That is too short for anything but study."
                            : "Use at most " + roughly(knuthSampleSize(cycle.period())) + " values by Knuth's rule, or "
                                    + roughly(ripleySampleSize(cycle.period())) + " by Ripley's.");
        }
        spectral.stream()
                .min(Comparator.comparingDouble(Lattice.Figure::merit))
                .ifPresent(worst -> text.add(String.format(
                        Locale.ROOT,
                        "The lattice is %s: at its worst, in %d dimensions, all points lie on %s (merit %.3g, where 1 is ideal).",
                        worst.merit() < POOR_MERIT ? "poor" : "reasonably even for its modulus",
                        worst.dimension(),
                        worst.planes().equals(BigInteger.ONE)
                                ? "one hyperplane"
                                : Integers.describe(worst.planes()) + " parallel hyperplanes",
                        worst.merit())));
        return text.toString();
    }

    private static String roughly(BigInteger size) {
        return size.bitLength() > 50 && size.bitCount() > 1
                ? "about 2^" + size.add(size.shiftRight(1)).shiftRight(1).bitLength()
                : Integers.describe(size);
    }
}
