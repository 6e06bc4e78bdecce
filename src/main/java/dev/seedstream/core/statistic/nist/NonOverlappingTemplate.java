package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Tails;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How often each aperiodic word occurs in each of eight blocks. */
public final class NonOverlappingTemplate extends NistProcedure {
    private static final int BLOCKS = 8;

    /** Under so many matches expected in a block, their skew shows at a battery's far smaller level. */
    private static final int SKEWED_BELOW = 200;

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
        List<Statistic> statistics = new ArrayList<>();
        for (int word :
                IntStream.range(0, 1 << m).filter(word -> isAperiodic(word, m)).toArray()) {
            long[] matches =
                    Arrays.stream(counts).mapToLong(block -> block[word]).toArray();
            double squares = LongStream.of(matches)
                    .mapToDouble(count -> Math.pow(count - mean, 2))
                    .sum();
            Statistic statistic = Statistic.chiSquare(
                    Integer.toBinaryString(word | 1 << m).substring(1), squares / variance, BLOCKS, 1 / variance);
            statistics.add(
                    mean < SKEWED_BELOW
                            ? statistic.withSmallSampleP(logTailOfDeviance(matches, mean, variance))
                            : statistic);
        }
        return Finding.of(length * BLOCKS, statistics).with("mean", mean).with("variance", variance);
    }

    /** The scaled Poisson deviance allows for the counts' skew, so its chi-square tail holds far out (Wedderburn, 1974). */
    private static double logTailOfDeviance(long[] matches, double mean, double variance) {
        double half = LongStream.of(matches)
                .mapToDouble(count -> mean - count + (count == 0 ? 0 : count * Math.log(count / mean)))
                .sum();
        return Tails.gammaUpper(BLOCKS / 2.0, Math.max(0, half) * mean / variance);
    }

    private static boolean isAperiodic(int word, int m) {
        return IntStream.range(1, m).noneMatch(shift -> word >>> shift == (word & ((1 << (m - shift)) - 1)));
    }
}
