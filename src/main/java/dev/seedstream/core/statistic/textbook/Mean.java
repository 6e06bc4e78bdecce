package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;

/** z = (mean - 1/2) sqrt(12 n). */
public final class Mean extends Procedure {
    public Mean() {
        super(Description.of("mean", "Tests whether the mean is 1/2.", Books.BANKS), "values that run high or low");
    }

    @Override
    public long minimum(Arguments parameters) {
        return 2;
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        Values values = window.values();
        long n = window.size();
        double sum = 0;
        for (long i = 0; i < n; i++) {
            sum += values.next() - 0.5;
        }
        return Finding.of(n, Statistic.normal("z", sum / n * Math.sqrt(12.0 * n)))
                .with("mean", 0.5 + sum / n)
                .with("standardError", Math.sqrt(1 / (12.0 * n)));
    }
}
