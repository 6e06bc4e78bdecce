package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;
import java.util.Optional;

/** Pearson's test on equal bins or, against a discrete distribution, on the outcomes themselves. */
public final class ChiSquare extends Procedure {
    static final int LEAST_EXPECTED = 5;

    private static final Parameter<Long> BINS = Parameter.integer(
            "bins",
            2,
            1_000_000,
            10,
            "The number of equal bins. Against a discrete distribution, the outcomes are the classes.");

    public ChiSquare() {
        super(
                Description.of("chi-square", "Compares the counts in each bin with those expected.", Books.BANKS, BINS),
                "some values being more common than they should be");
    }

    /** The true minimum depends on what the sample is tested against, so the run decides. */
    @Override
    public long minimum(Arguments parameters) {
        return 1;
    }

    @Override
    public long suggestedSize(Arguments given, Grain grain) {
        return Math.max(super.suggestedSize(given, grain), 2 * LEAST_EXPECTED * given.get(BINS));
    }

    @Override
    public long memory(Arguments parameters, long size) {
        return 16 * parameters.get(BINS);
    }

    @Override
    public double cells(Arguments parameters) {
        return (double) parameters.get(BINS);
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        Optional<Sample.Outcomes> outcomes = window.sample().outcomes();
        if (outcomes.isPresent()) {
            return new OutcomeCounts(outcomes.get().distribution(), window.size())
                    .test(outcomes.get().observed(), window);
        }
        int bins = parameters.getInt(BINS);
        if (window.size() < (long) LEAST_EXPECTED * bins) {
            return Finding.notApplicable(
                    window.size(),
                    "With 5 expected in each of " + bins + " bins, it needs at least " + LEAST_EXPECTED * bins
                            + " values, and there are " + window.size() + ".");
        }
        Values values = window.values();
        long[] counts = new long[bins];
        for (long i = 0; i < window.size(); i++) {
            counts[values.cell(bins)]++;
        }
        return Classes.equal(counts).finding(window.size());
    }
}
