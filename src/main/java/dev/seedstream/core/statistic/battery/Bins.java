package dev.seedstream.core.statistic.battery;

import dev.seedstream.core.data.Grain;
import java.util.stream.LongStream;

/** Chooses bins that suit a sample. */
final class Bins {
    /** Each divides a power of ten, so that values rounded to decimals fill the bins equally. */
    private static final long[] CHOICES = {1000, 500, 200, 100, 50, 20, 10, 5, 2};

    private static final double EXPECTED = 20;

    private Bins() {}

    /** The most bins along each axis that leave every cell well filled, and that the sample's rounding does not distort. */
    static long suitedTo(long size, int dimension, Grain grain) {
        return LongStream.of(CHOICES)
                .filter(bins -> Math.pow((double) bins, dimension) <= Math.min(1e6, size / (EXPECTED * dimension))
                        && !(grain.rounded() && grain.distorts(size, (double) bins)))
                .findFirst()
                .orElse(2);
    }
}
