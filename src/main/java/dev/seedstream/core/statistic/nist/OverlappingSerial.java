package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import java.util.stream.DoubleStream;

/** The first and second differences of the chi-squares of overlapping words (Good, 1953). */
public final class OverlappingSerial extends NistProcedure {
    private static final Parameter<Long> LENGTH = Parameter.integer("blockLength", 2, 20, 16, "m, the bits in a word.");

    public OverlappingSerial() {
        super(
                "serial",
                11,
                "Tests whether all words of m bits are equally common.",
                "some words being too common or too rare",
                LENGTH);
    }

    @Override
    long recommended(Arguments parameters) {
        return 8L << parameters.get(LENGTH);
    }

    @Override
    long computable(Arguments parameters) {
        return parameters.get(LENGTH);
    }

    @Override
    public long memory(Arguments parameters, long size) {
        return 24L << parameters.get(LENGTH);
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        long[] counts = WordCounts.of(bits, n, parameters.getInt(LENGTH));
        long words = counts.length;
        double[] psi = new double[3];
        for (int i = 0; i < psi.length; i++, counts = WordCounts.shortened(counts)) {
            psi[i] = Classes.equal(counts).pearson();
        }
        double granularity = 2.0 * words / n;
        return Finding.of(
                        n,
                        Statistic.chiSquare("first difference", psi[0] - psi[1], words / 2, granularity),
                        Statistic.chiSquare("second difference", psi[0] - 2 * psi[1] + psi[2], words / 4, granularity))
                .with("psiSquared", DoubleStream.of(psi).boxed().toList());
    }
}
