package dev.seedstream.core.statistic.crush;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Values;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Five statistics of a walk whose steps are bits: H, the steps up; M, the highest point; J, half the time spent above
 * zero; R, the returns to zero; C, the changes of sign. Their laws are in Feller, vol. 1, chapter 3.
 */
public final class RandomWalk extends GroupedProcedure {
    private static final List<String> NAMES = List.of("H", "M", "J", "R", "C");
    private static final Parameter<Long> LENGTH =
            Parameter.integer("length", 4, 10_000, 150, "The steps in a walk; even.");
    private static final Parameter<Long> BITS =
            Parameter.integer("bits", 2, 52, 10, "Leading bits taken from each value; even.");
    private static final Parameter<Long> WALKS = count("walks");

    public RandomWalk() {
        super(
                Description.of(
                        "random-walk",
                        "Tests five statistics of random walks whose steps are the values' bits.",
                        Binomials.TESTU01,
                        LENGTH,
                        BITS,
                        WALKS,
                        DROP_BITS),
                "bits that are biased or depend on each other",
                WALKS);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        require(parameters.get(LENGTH) % 2 == 0, LENGTH, "be even");
        require(parameters.get(BITS) % 2 == 0, BITS, "be even");
        return (parameters.get(LENGTH) + parameters.get(BITS) - 1) / parameters.get(BITS);
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 50;
    }

    @Override
    public double cells(Arguments parameters) {
        return Math.scalb(1.0, parameters.getInt(BITS));
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        int length = parameters.getInt(LENGTH);
        int bits = parameters.getInt(BITS);
        long[][] counts = new long[NAMES.size()][length + 1];
        for (long i = 0; i < n; i++) {
            walk(values, length, bits, counts);
        }
        int half = length / 2;
        List<IntToDoubleFunction> laws = List.of(
                k -> Binomials.fair(length, k),
                k -> Binomials.fair(length, half + (k + 1) / 2),
                k -> k > half ? 0 : Binomials.fair(2 * k, k) * Binomials.fair(length - 2 * k, half - k),
                k -> Binomials.fair(length - k, half),
                k -> 2 * Binomials.fair(length - 1, half + k));
        return Finding.of(
                values.consumed(),
                IntStream.range(0, NAMES.size())
                        .mapToObj(s -> Classes.pooled(
                                        counts[s],
                                        IntStream.rangeClosed(0, length)
                                                .mapToDouble(laws.get(s))
                                                .toArray())
                                .part(NAMES.get(s)))
                        .toList());
    }

    /** Two steps at a time: the walk is off zero after each odd step, and can be on it only after an even one. */
    private static void walk(Values values, int length, int bits, long[][] counts) {
        int height = 0;
        int lastOdd = 0;
        int highest = 0;
        int above = 0;
        int returns = 0;
        int crossings = 0;
        for (int left = length; left > 0; left -= bits) {
            int width = Math.min(bits, left);
            long steps = values.leading(width);
            for (int shift = width - 2; shift >= 0; shift -= 2) {
                int pair = (int) (steps >>> shift);
                int odd = height + (pair & 2) - 1;
                height = odd + 2 * (pair & 1) - 1;
                highest = Math.max(highest, odd + (pair & 1));
                above += -odd >>> 31;
                crossings += (odd * lastOdd) >>> 31;
                returns += Integer.numberOfLeadingZeros(height) >>> 5;
                lastOdd = odd;
            }
        }
        counts[0][(length + height) / 2]++;
        counts[1][highest]++;
        counts[2][above]++;
        counts[3][returns]++;
        counts[4][crossings]++;
    }
}
