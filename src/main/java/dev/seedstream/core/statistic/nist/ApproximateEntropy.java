package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Tails;

/** The entropy of the next bit, given the m before it (Pincus, 1991). */
public final class ApproximateEntropy extends NistProcedure {
    private static final Parameter<Long> LENGTH = Parameter.integer("blockLength", 1, 19, 10, "m, the bits in a word.");

    public ApproximateEntropy() {
        super(
                "approximate-entropy",
                12,
                "Measures how well the bits before predict the next one.",
                "bits that can be predicted from those just before",
                LENGTH);
    }

    @Override
    long recommended(Arguments parameters) {
        return 64L << parameters.get(LENGTH);
    }

    /** The statistic's mean is too high by about 4^m / 2n (Williams, 1976). This keeps that under a twentieth of its deviation. */
    @Override
    long calibrated(Arguments parameters) {
        return 8L << ((3 * parameters.get(LENGTH) + 1) / 2);
    }

    @Override
    long computable(Arguments parameters) {
        return parameters.get(LENGTH) + 1;
    }

    @Override
    public long memory(Arguments parameters, long size) {
        return 16L << parameters.get(LENGTH);
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        long[] counts = WordCounts.of(bits, n, parameters.getInt(LENGTH) + 1);
        // 2n (ln 2 - ApEn), summed word by word, where nothing cancels.
        double sum = 0;
        for (int word = 0; word < counts.length; word++) {
            sum += counts[word] == 0
                    ? 0
                    : 2 * counts[word] * Math.log(2.0 * counts[word] / (counts[word] + counts[word ^ 1]));
        }
        int degrees = counts.length / 2;
        Statistic statistic = Statistic.chiSquare("chi-square", sum, degrees, 2.0 * counts.length / n);
        if (n < calibrated(parameters)) {
            double unbiased = Math.max(0, sum) / (1 + degrees / (2.0 * n));
            statistic = statistic.withSmallSampleP(Tails.gammaUpper(degrees / 2.0, unbiased / 2));
        }
        return Finding.of(n, statistic).with("approximateEntropy", Math.log(2) - sum / (2.0 * n));
    }
}
