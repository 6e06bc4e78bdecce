package dev.seedstream.core.statistic.crush;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Whether the Hamming weights of successive blocks of bits are independent (L'Ecuyer and Simard, 1999). */
public final class HammingIndependence extends GroupedProcedure {
    private static final Parameter<Long> LENGTH = Parameter.integer("length", 2, 1000, 30, "The bits in a block.");
    private static final Parameter<Long> BITS =
            Parameter.integer("bits", 1, 53, 10, "Leading bits taken from each value.");
    private static final Parameter<Long> PAIRS = count("pairs of blocks");

    public HammingIndependence() {
        super(
                Description.of(
                        "hamming-independence",
                        "Tests whether the numbers of ones in successive blocks of bits are independent.",
                        Binomials.TESTU01,
                        LENGTH,
                        BITS,
                        PAIRS,
                        DROP_BITS),
                "a multiplier or recurrence that mixes bits too little",
                PAIRS);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return 2 * ((parameters.get(LENGTH) + parameters.get(BITS) - 1) / parameters.get(BITS));
    }

    /** Enough for the likeliest pair of weights to be a class. */
    @Override
    protected long fewestGroups(Arguments parameters) {
        int length = parameters.getInt(LENGTH);
        return 1 + (long) (Classes.WELL_FILLED / Math.pow(Binomials.fair(length, length / 2), 2));
    }

    @Override
    public long memory(Arguments parameters, long size) {
        return 8 * parameters.get(LENGTH) * parameters.get(LENGTH);
    }

    @Override
    public double cells(Arguments parameters) {
        return Math.scalb(1.0, parameters.getInt(BITS));
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        int length = parameters.getInt(LENGTH);
        int bits = parameters.getInt(BITS);
        long[] counts = new long[(length + 1) * (length + 1)];
        for (long pair = 0; pair < n; pair++) {
            counts[weight(values, length, bits) * (length + 1) + weight(values, length, bits)]++;
        }
        double[] single = Binomials.table(length, 0.5);
        IntToDoubleFunction probability = cell -> single[cell / single.length] * single[cell % single.length];
        // As in TestU01, each well-filled cell is a class, and all the others together make one more.
        int[] full = IntStream.range(0, counts.length)
                .filter(cell -> n * probability.applyAsDouble(cell) >= Classes.WELL_FILLED)
                .toArray();
        long[] observed =
                Arrays.copyOf(IntStream.of(full).mapToLong(cell -> counts[cell]).toArray(), full.length + 1);
        double[] probabilities =
                Arrays.copyOf(IntStream.of(full).mapToDouble(probability).toArray(), full.length + 1);
        observed[full.length] = n - LongStream.of(observed).sum();
        probabilities[full.length] = 1 - DoubleStream.of(probabilities).sum();
        Statistic statistic = Classes.pooled(observed, probabilities).statistic("chi-square");
        return Finding.of(values.consumed(), statistic)
                .with("wellFilledCells", full.length)
                .with("inOtherCells", observed[full.length]);
    }

    private static int weight(Values values, int length, int bits) {
        int weight = 0;
        for (int left = length; left > 0; left -= bits) {
            weight += Long.bitCount(values.leading(Math.min(bits, left)));
        }
        return weight;
    }
}
