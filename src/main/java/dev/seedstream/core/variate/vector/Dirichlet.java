package dev.seedstream.core.variate.vector;

import dev.seedstream.core.variate.Layout;
import dev.seedstream.core.variate.Model;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.Uniforms;
import dev.seedstream.core.variate.continuous.Link;
import dev.seedstream.core.variate.continuous.LinkedLaw;
import dev.seedstream.core.variate.continuous.LogConcaveLaw;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Gammas divided by their sum. They are kept as logarithms, since for small shapes all of them may underflow. */
public final class Dirichlet implements Model {
    private final LinkedLaw[] logGammas;
    private final long bytes;

    public Dirichlet(double[] shapes) {
        Map<Double, LinkedLaw> byShape = new HashMap<>();
        logGammas = DoubleStream.of(shapes)
                .mapToObj(shape -> byShape.computeIfAbsent(
                        shape, a -> LinkedLaw.of(LogConcaveLaw.gamma(a), new Link.Affine(StrictMath.log(a), 1))))
                .toArray(LinkedLaw[]::new);
        bytes = byShape.values().stream().mapToLong(LinkedLaw::bytes).sum();
    }

    @Override
    public Sampler sampler(String method, Uniforms uniforms) {
        return uniforms.sampler(Layout.REAL.vectorOf(logGammas.length), (block, count) -> {
            for (int value = 0; value < count; value++) {
                transform(block.reals, value * logGammas.length, uniforms.halfStep());
            }
        });
    }

    private void transform(double[] values, int from, double halfStep) {
        int end = from + logGammas.length;
        // A uniform of 0 gives a gamma of 0, unless all do: then each moves inward, to leave a sum to divide by.
        boolean allZero = true;
        for (int i = from; i < end && allZero; i++) {
            allZero = values[i] == 0;
        }
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = from; i < end; i++) {
            values[i] = values[i] == 0 && !allZero
                    ? Double.NEGATIVE_INFINITY
                    : logGammas[i - from].quantile(values[i], halfStep);
            largest = Math.max(largest, values[i]);
        }
        double sum = 0;
        for (int i = from; i < end; i++) {
            values[i] = StrictMath.exp(values[i] - largest);
            sum += values[i];
        }
        for (int i = from; i < end; i++) {
            values[i] /= sum;
        }
    }

    @Override
    public long bytes() {
        return bytes;
    }
}
