package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Window;
import dev.seedstream.core.statistic.fit.SortedUniforms;

/** The largest distance between the empirical and the uniform distribution function. */
public final class KolmogorovSmirnov extends Procedure {
    public KolmogorovSmirnov() {
        super(
                Description.of(
                        "kolmogorov-smirnov",
                        "Measures the largest gap between the sample's distribution function and the expected one.",
                        "Simard and L'Ecuyer, Computing the two-sided Kolmogorov-Smirnov distribution, J. Stat. Softw. 39(11), 2011"),
                "a distribution of the wrong shape");
    }

    @Override
    public long minimum(Arguments parameters) {
        return 1;
    }

    @Override
    public long memory(Arguments parameters, long size) {
        return SortedUniforms.memory(size);
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        SortedUniforms sorted = new SortedUniforms(window.size(), window.values()::next);
        return Finding.of(window.size(), sorted.kolmogorovSmirnov()).withTies(sorted.ties());
    }
}
