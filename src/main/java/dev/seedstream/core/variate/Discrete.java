package dev.seedstream.core.variate;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import java.util.stream.DoubleStream;

/** A scalar distribution on the integers. */
public interface Discrete extends Model {
    /** Gives, for each uniform u, the smallest k with F(k) above u. */
    void invert(double[] uniforms, long[] out, int count, double halfStep);

    double cdf(long k);

    long min();

    /** The top of the support; 2^53 - 1 where it has none. */
    long max();

    default boolean isPossible(long k) {
        return k >= min() && k <= max();
    }

    /** This distribution on a part of its support that is not empty. */
    Discrete within(long min, long max);

    @Override
    default Model truncate(double lower, double upper) {
        if (DoubleStream.of(lower, upper)
                .anyMatch(bound -> Math.abs(bound) > Integers.MAX_SAFE && bound >= min() && bound <= max())) {
            throw new InvalidInputException(
                    "lower",
                    "'lower' and 'upper' are doubles, and cannot name an integer past 2^53-1. Narrow 'min' and 'max' in their place.");
        }
        long min = Math.max(min(), (long) Math.ceil(lower));
        long max = Math.min(max(), (long) Math.floor(upper));
        if (min > max || lower >= 0x1p63 || upper < -0x1p63) {
            throw Model.emptyRange();
        }
        return within(min, max);
    }

    @Override
    default Sampler sampler(String method, Uniforms uniforms) {
        return uniforms.sampler(
                Layout.integers(min(), max()),
                (block, count) -> invert(block.reals, block.integers, count, uniforms.halfStep()));
    }
}
