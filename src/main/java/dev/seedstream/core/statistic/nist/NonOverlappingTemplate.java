package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How often each aperiodic word occurs in each of eight blocks. */
public final class NonOverlappingTemplate extends NistProcedure {
    private static final int BLOCKS = 8;
    private static final Parameter<Long> LENGTH =
            Parameter.integer("templateLength", 2, 10, 9, "m, the bits in a template.");

    public NonOverlappingTemplate() {
        super(
                "non-overlapping-template",
                7,
                "Counts each word that cannot overlap itself.",
                "some words being too common or too rare",
                LENGTH);
    }

    /** The standard sets no minimum; under 20 matches expected in a block, the chi-square tail is far too light. */
    @Override
    long recommended(Arguments parameters) {
        return BLOCKS * ((20L << parameters.get(LENGTH)) + parameters.get(LENGTH));
    }

    /** The least of so many p-values lies far out in that tail, which needs about 100. */
    @Override
    long calibrated(Arguments parameters) {
        return BLOCKS * (100L << parameters.get(LENGTH));
    }

    @Override
    long computable(Arguments parameters) {
        return BLOCKS * parameters.get(LENGTH);
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        int m = parameters.getInt(LENGTH);
        long length = n / BLOCKS;
        // An aperiodic word never overlaps itself, so one sliding count serves every template.
        long[][] counts = new long[BLOCKS][1 << m];
        for (long[] block : counts) {
            int word = (int) bits.take(m - 1);
            for (long i = m - 1L; i < length; i++) {
                word = (word << 1 | bits.next()) & (block.length - 1);
                block[word]++;
            }
        }
        double mean = Math.scalb(length - m + 1.0, -m);
        double variance = length * (Math.scalb(1.0, -m) - Math.scalb(2.0 * m - 1, -2 * m));
        return Finding.of(
                        length * BLOCKS,
                        IntStream.range(0, 1 << m)
                                .filter(word -> isAperiodic(word, m))
                                .mapToObj(word -> {
                                    double sum = Arrays.stream(counts)
                                            .mapToDouble(block -> Math.pow(block[word] - mean, 2))
                                            .sum();
                                    return Statistic.chiSquare(
                                            Integer.toBinaryString(word | 1 << m)
                                                    .substring(1),
                                            sum / variance,
                                            BLOCKS,
                                            1 / variance);
                                })
                                .toList())
                .with("mean", mean)
                .with("variance", variance);
    }

    private static boolean isAperiodic(int word, int m) {
        return IntStream.range(1, m).noneMatch(shift -> word >>> shift == (word & ((1 << (m - shift)) - 1)));
    }
}
