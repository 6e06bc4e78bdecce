package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;

/** The number of runs on either side of 1/2, given how many values lie on each (Wald and Wolfowitz, 1940). 1/2 counts as above. */
public final class RunsAboveBelow extends Procedure {
    public RunsAboveBelow() {
        super(
                Description.of("runs-above-below", "Counts how often the values cross 1/2.", Books.BANKS),
                "values that stay on one side of 1/2 too long, or cross it too often");
    }

    @Override
    public long minimum(Arguments parameters) {
        return 10;
    }

    @Override
    public double cells(Arguments parameters) {
        return 2;
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        Values values = window.values();
        long n = window.size();
        long side = values.leading(1);
        long above = side;
        long runs = 1;
        for (long i = 1; i < n; i++) {
            long next = values.leading(1);
            runs += next ^ side;
            above += next;
            side = next;
        }
        double pairs = 2.0 * above * (n - above);
        double mean = pairs / n + 1;
        double variance = pairs * (pairs - n) / ((double) n * n * (n - 1));
        // With every value on one side z is 0 / 0, and the chance of that itself is the p-value.
        Statistic statistic = pairs == 0
                ? Statistic.withLogP("runs", 1, (1 - n) * Math.log(2))
                : Statistic.normal("z", (runs - mean) / Math.sqrt(variance));
        return Finding.of(n, statistic)
                .with("runs", runs)
                .with("above", above)
                .with("below", n - above)
                .with("mean", mean)
                .with("variance", variance + 0.0);
    }
}
