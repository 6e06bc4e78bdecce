package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;

/** The sample variance against 1/12, with its exact standard error for uniforms. The usual chi-square form holds for normal data only. */
public final class Variance extends Procedure {
    public Variance() {
        super(
                Description.of(
                        "variance",
                        "Tests whether the variance is 1/12.",
                        "Cramér, Mathematical Methods of Statistics, 1946, 27.4"),
                "values that crowd the middle or the ends");
    }

    @Override
    public long minimum(Arguments parameters) {
        return 5;
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        Values values = window.values();
        long n = window.size();
        double sum = 0;
        double squares = 0;
        for (long i = 0; i < n; i++) {
            double centred = values.next() - 0.5;
            sum += centred;
            squares += centred * centred;
        }
        double variance = Math.max(0, squares - sum * sum / n) / (n - 1);
        double error = Math.sqrt((1 / 80.0 - (n - 3) / (144.0 * (n - 1))) / n);
        return Finding.of(n, Statistic.normal("z", (variance - 1 / 12.0) / error))
                .with("variance", variance)
                .with("standardError", error);
    }
}
