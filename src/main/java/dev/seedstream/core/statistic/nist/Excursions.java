package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The two tests on the cycles of the bits' walk between its returns to zero. */
public final class Excursions extends NistProcedure {
    private static final int MOST_VISITS = 5;

    private final boolean variant;
    private final int reach;

    private Excursions(String name, int section, String summary, boolean variant) {
        super(name, section, summary, "a walk that lingers at some heights");
        this.variant = variant;
        reach = variant ? 9 : 4;
    }

    public static Excursions perCycle() {
        return new Excursions(
                "random-excursions",
                14,
                "Counts the visits to each height near zero within each cycle of the bits' walk.",
                false);
    }

    public static Excursions variant() {
        return new Excursions(
                "random-excursions-variant", 15, "Counts all visits of the bits' walk to each height near zero.", true);
    }

    /** The real condition is on the cycles, and is checked once they are counted. */
    @Override
    long recommended(Arguments parameters) {
        return 1000;
    }

    @Override
    long computable(Arguments parameters) {
        return 2;
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        long[] visits = new long[2 * reach + 1];
        long[] totals = new long[visits.length];
        long[][] cyclesByVisits = new long[visits.length][MOST_VISITS + 1];
        long height = 0;
        for (long i = 1; i <= n; i++) {
            height += 2L * bits.next() - 1;
            if (Math.abs(height) <= reach) {
                visits[(int) height + reach]++;
            }
            for (int x = 0; (height == 0 || i == n) && x < visits.length; x++) {
                cyclesByVisits[x][(int) Math.min(MOST_VISITS, visits[x])]++;
                totals[x] += visits[x];
                visits[x] = 0;
            }
        }
        long cycles = LongStream.of(cyclesByVisits[0]).sum();
        long needed = (long) Math.ceil(Math.max(500, 0.005 * Math.sqrt((double) n)));
        if (cycles < needed && !allowsShort(parameters)) {
            return Finding.notApplicable(
                            n,
                            "It needs " + needed + " cycles, and these bits have " + cycles
                                    + ". A million sound bits have enough about 6 times in 10.")
                    .with("cycles", cycles);
        }
        return Finding.of(
                        n,
                        IntStream.rangeClosed(-reach, reach)
                                .filter(x -> x != 0)
                                .mapToObj(x -> variant
                                        ? Statistic.normal(
                                                "x = " + x,
                                                (totals[x + reach] - cycles)
                                                        / Math.sqrt(cycles * (4.0 * Math.abs(x) - 2)))
                                        : Classes.of(cyclesByVisits[x + reach], visitProbabilities(x))
                                                .part("x = " + x))
                                .toList())
                .with("cycles", cycles);
    }

    private static double[] visitProbabilities(int x) {
        double escape = 1 / (2.0 * Math.abs(x));
        return IntStream.rangeClosed(0, MOST_VISITS)
                .mapToDouble(k ->
                        k == 0 ? 1 - escape : escape * Math.pow(1 - escape, k - 1) * (k < MOST_VISITS ? escape : 1))
                .toArray();
    }
}
