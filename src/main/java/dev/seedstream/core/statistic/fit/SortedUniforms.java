package dev.seedstream.core.statistic.fit;

import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.math.PagedKeys;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Tails;
import dev.seedstream.core.statistic.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** Values of [0, 1] in rising order, and their distances from the uniform distribution. */
public final class SortedUniforms {

    private static final long MOST = Integer.MAX_VALUE - 8;

    /** Doubles that are not negative sort as their bit patterns do. */
    private final PagedKeys keys = new PagedKeys();

    public SortedUniforms(long n, DoubleSupplier source) {
        checkSize(n);
        for (int i = 0; i < n; i++) {
            keys.add(Double.doubleToRawLongBits(source.getAsDouble()) & Long.MAX_VALUE);
        }
        keys.sort();
    }

    static void checkSize(long n) {
        if (n > MOST) {
            throw new InvalidInputException("count", "A test that sorts takes a 'count' of at most " + MOST + ".");
        }
    }

    /** Anderson and Darling's statistic for some p-values, which Diehard prints as its "KS test". */
    public static Statistic combine(String name, double[] uniforms) {
        return new SortedUniforms(uniforms.length, DoubleStream.of(uniforms).iterator()::nextDouble)
                .andersonDarling(name, 0x1p-53);
    }

    public static long memory(long n) {
        return PagedKeys.memory(n);
    }

    private double at(int i) {
        return Double.longBitsToDouble(keys.get(i));
    }

    public int ties() {
        return keys.repeats();
    }

    public boolean touchesEnds() {
        return at(0) == 0 || at(keys.size() - 1) >= Values.TOP;
    }

    public Statistic kolmogorovSmirnov() {
        int n = keys.size();
        double above = 0;
        double below = 0;
        for (int i = 0; i < n; i++) {
            double ahead = (i + 1.0) / n - at(i);
            double behind = at(i) - (double) i / n;
            above = ahead > above ? ahead : above;
            below = behind > below ? behind : below;
        }
        double d = Math.max(above, below);
        double logTail = KolmogorovDistribution.logTail(n, d);
        // With one value, D = 1/2 is no feat; the lower tail allows for values typed to a few digits.
        double logLower = n < 10 ? 0 : Tails.complement(logTail);
        Map<String, Object> sides = new LinkedHashMap<>(Map.of("dPlus", above));
        sides.put("dMinus", below);
        return new Statistic(
                "D",
                d,
                logTail,
                logLower,
                Statistic.Kind.UPPER,
                null,
                alpha -> KolmogorovDistribution.critical(n, alpha),
                sides);
    }

    /** Values of exactly 0 or 1 would make A^2 infinite, so they move inward by the margin. */
    public Statistic andersonDarling(String name, double margin) {
        IntToDoubleFunction inside =
                i -> at(i) == 0 ? margin : at(i) >= Values.TOP ? 1 - Math.max(margin, 0x1p-53) : at(i);
        return AndersonDarlingDistribution.statistic(
                name, keys.size(), i -> Math.log(inside.applyAsDouble(i)), i -> Math.log(1 - inside.applyAsDouble(i)));
    }
}
