package dev.seedstream.core.variate.discrete;

import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.math.Modulus;
import dev.seedstream.core.variate.Discrete;
import dev.seedstream.core.variate.Layout;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.Uniforms;

/** Integers from min to max, both included, all equally likely. */
public record UniformInteger(long min, long max) implements Discrete {
    /** With fewer uniforms than this for each integer, inversion's bias passes one part in a million. */
    private static final double FINE_ENOUGH = 0x1p20;

    /** Whether inversion is visibly biased for so many integers. */
    public static boolean isCoarse(Output output, double integers) {
        return output.resolution() < FINE_ENOUGH * integers;
    }

    public static Warning[] inversionWarnings(Output output, double integers) {
        return isCoarse(output, integers)
                ? new Warning[] {
                    new Warning(
                            "coarse-resolution",
                            "The generator has fewer than 2^20 uniforms for each integer, so inversion favours some. The method rejection is exactly unbiased.")
                }
                : new Warning[0];
    }

    /** floor(u (span + 1)), exactly, for an unsigned span. */
    public static long offset(double u, long span) {
        if (u == 1) {
            return span;
        }
        long fraction = u < 0.5 ? (long) (u * 0x1p64) : (long) (u * 0x1p63) << 1;
        return span == -1 ? fraction : Modulus.multiplyHigh(fraction, span + 1);
    }

    private double size() {
        return unsigned(max - min) + 1;
    }

    private static double unsigned(long word) {
        return word >= 0 ? (double) word : 0x1p64 + word;
    }

    @Override
    public void invert(double[] uniforms, long[] out, int count, double halfStep) {
        for (int i = 0; i < count; i++) {
            out[i] = min + offset(uniforms[i], max - min);
        }
    }

    @Override
    public double cdf(long k) {
        return k < min ? 0 : k >= max ? 1 : (unsigned(k - min) + 1) / size();
    }

    @Override
    public Discrete within(long from, long to) {
        return new UniformInteger(from, to);
    }

    @Override
    public String preferredMethod(Output output) {
        return isCoarse(output, size()) ? REJECTION : INVERSION;
    }

    @Override
    public Sampler sampler(String method, Uniforms uniforms) {
        Layout layout = Layout.integers(min, max);
        if (method.equals(INVERSION)) {
            return uniforms.sampler(
                    layout,
                    (block, count) -> invert(block.reals, block.integers, count, uniforms.halfStep()),
                    inversionWarnings(uniforms.output(), size()));
        }
        return UnbiasedIntegers.sampler(layout, uniforms.output(), (source, block, count) -> {
            for (int i = 0; i < count; i++) {
                block.integers[i] = min + source.next(max - min);
            }
        });
    }
}
