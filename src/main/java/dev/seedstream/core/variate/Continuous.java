package dev.seedstream.core.variate;

/** A scalar distribution on the reals. */
public interface Continuous extends Model {
    /** Replaces each uniform by its quantile. Where 0 or 1 would give an infinity, it moves inward by the half step. */
    void invert(double[] values, int count, double halfStep);

    double cdf(double x);

    /** 1 - F. Where a tail goes on for ever, it is computed directly, and keeps its digits far out. */
    default double survival(double x) {
        return 1 - cdf(x);
    }

    /** The probability of x itself. */
    default double jump(double x) {
        return 0;
    }

    /** Whether x lies within the support's bounds. */
    boolean spans(double x);

    @Override
    default Sampler sampler(String method, Uniforms uniforms) {
        return uniforms.sampler(Layout.REAL, (block, count) -> invert(block.reals, count, uniforms.halfStep()));
    }
}
