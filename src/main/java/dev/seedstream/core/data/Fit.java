package dev.seedstream.core.data;

import dev.seedstream.core.generator.SplitMix;
import dev.seedstream.core.variate.Continuous;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Numbers, the continuous distribution that they should follow, and what their rounding means under it. */
public final class Fit {
    private static final int AVERAGED = 256;

    private final Sample observed;
    private final Continuous distribution;
    private final DoubleUnaryOperator stepAt;
    private final double[] first;

    Fit(Sample observed, Continuous distribution) {
        this.observed = observed;
        this.distribution = distribution;
        double[] head = Grain.head(observed);
        first = Arrays.copyOf(head, Math.min(AVERAGED, head.length));
        Rounding rounding = new Rounding(head);
        double fixed = observed instanceof StoredSample
                ? Grain.fixedStep(head, rounding)
                : observed.grain().step();
        // Values that lie on no grid are as fine as their size allows, which near 0 is far finer than 2^-53.
        stepAt = x -> Math.max(fixed > Grain.FULL.step() ? fixed : 0, rounding.stepAt(x));
    }

    public Sample observed() {
        return observed;
    }

    /** F of the number at an index. Where F jumps, a place in the jump is drawn, as for a discrete distribution. */
    public double below(double x, long index) {
        double jump = distribution.jump(x);
        return jump == 0 ? distribution.cdf(x) : Math.max(0, distribution.cdf(x) - jump * Hypothesis.chance(index));
    }

    /** The rest of the probability, with its digits far out. */
    public double above(double x, long index) {
        return distribution.jump(x) == 0 ? distribution.survival(x) : 1 - below(x, index);
    }

    private double lowEdge(double x) {
        return Math.min(x - stepAt.applyAsDouble(x) / 2, Math.nextDown(x));
    }

    private double highEdge(double x) {
        return Math.max(x + stepAt.applyAsDouble(x) / 2, Math.nextUp(x));
    }

    /** The most probability that can have lain beyond a number before it was rounded. On a bound, that is never 0. */
    public double roundedTail(double x, boolean upper) {
        double tail = upper ? distribution.survival(lowEdge(x)) : distribution.cdf(highEdge(x));
        boolean onBound = distribution.spans(x) && !distribution.spans(upper ? Math.nextUp(x) : Math.nextDown(x));
        return onBound ? Math.max(tail, Grain.FULL.step()) : tail;
    }

    private double massOfStep(double x) {
        return distribution.cdf(highEdge(x)) - distribution.cdf(lowEdge(x));
    }

    /** The chance that two of the numbers are equal. */
    public double tieProbability() {
        return DoubleStream.of(first).map(this::massOfStep).average().orElse(0);
    }

    /** The probability that one step of the numbers spans, on average. */
    Grain grain() {
        double step = tieProbability()
                - DoubleStream.of(first).map(distribution::jump).average().orElse(0);
        boolean written = observed instanceof StoredSample || observed.grain().rounded();
        return new Grain(Math.max(Grain.FULL.step(), step), written && step > 0x1p-31);
    }

    /** A value of [0, 1) for each number, equal only where the numbers are, even far out where F is not. */
    public Sample marks() {
        return Hypothesis.mapped(
                observed,
                new Grain(Math.max(Grain.FULL.step(), tieProbability()), false),
                (x, index) -> (SplitMix.output(Double.doubleToLongBits(x + 0.0), 0) >>> 11) * 0x1p-53);
    }
}
