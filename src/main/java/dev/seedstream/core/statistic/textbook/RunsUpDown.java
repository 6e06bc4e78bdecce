package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;

/** The number of rising and falling runs (Levene and Wolfowitz, 1944). A tie counts as down. */
public final class RunsUpDown extends Procedure {
    public RunsUpDown() {
        super(
                Description.of(
                        "runs-up-down",
                        "Counts how often the values turn from rising to falling or back.",
                        Books.BANKS),
                "trends, or values that zigzag");
    }

    @Override
    public long minimum(Arguments parameters) {
        return 10;
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        Values values = window.values();
        long n = window.size();
        double previous = values.next();
        long direction = -1;
        long runs = 0;
        long ties = 0;
        for (long i = 1; i < n; i++) {
            double current = values.next();
            long up = current > previous ? 1 : 0;
            runs += (up ^ direction) == 0 ? 0 : 1;
            ties += current == previous ? 1 : 0;
            direction = up;
            previous = current;
        }
        double mean = (2.0 * n - 1) / 3;
        double variance = (16.0 * n - 29) / 90;
        return Finding.of(n, Statistic.normal("z", (runs - mean) / Math.sqrt(variance)))
                .with("runs", runs)
                .with("mean", mean)
                .with("variance", variance)
                .withTies(ties);
    }
}
