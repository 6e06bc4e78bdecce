package dev.seedstream.core.variate.discrete;

import dev.seedstream.core.catalog.InvalidInputException;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/** The probabilities of a distribution, up to a constant factor. */
public interface Weights {
    /** The furthest that a table may reach from its mode. */
    int FURTHEST = 3 << 19;

    /** The weights of successive outcomes from {@code first} on. Those outside are too unlikely for any uniform to reach. */
    Window within(long min, long max);

    /** A run of weights. */
    final class Window {
        final long first;
        final double[] weights;

        Window(long first, double[] weights) {
            this.first = first;
            this.weights = weights;
        }
    }

    /** Each weight by a formula. */
    static Weights byFormula(LongToDoubleFunction weight) {
        return (min, max) -> new Window(
                min, LongStream.rangeClosed(min, max).mapToDouble(weight).toArray());
    }

    /**
     * Weights by their ratios p(k + 1) / p(k), outwards from the mode. That needs no gamma function, and works any
     * distance into a tail.
     */
    static Weights byRatio(double mode, LongToDoubleFunction ratio) {
        return (min, max) -> {
            long peak = Math.max(min, Math.min(max, (long) mode));
            double[] below = fall(peak - min, step -> 1 / ratio.applyAsDouble(peak - 1 - step));
            double[] above = fall(max - peak, step -> ratio.applyAsDouble(peak + step));
            double[] weights = new double[below.length + 1 + above.length];
            for (int i = 0; i < below.length; i++) {
                weights[below.length - 1 - i] = below[i];
            }
            weights[below.length] = 1;
            System.arraycopy(above, 0, weights, below.length + 1, above.length);
            return new Window(peak - below.length, weights);
        };
    }

    private static double[] fall(long mostSteps, LongToDoubleFunction factor) {
        double[] weights = new double[64];
        double weight = 1;
        int length = 0;
        while (length < mostSteps && weight > 0x1p-80) {
            if (length == FURTHEST) {
                throw new InvalidInputException(
                        "parameters",
                        "These 'parameters' spread the distribution too widely: all but 1e-24 of it must lie within "
                                + FURTHEST + " of its mode.");
            }
            weights = length < weights.length ? weights : Arrays.copyOf(weights, 2 * length);
            weight *= factor.applyAsDouble(length);
            weights[length++] = weight;
        }
        return Arrays.copyOf(weights, length);
    }
}
