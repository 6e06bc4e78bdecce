package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.knuth.RunCounts;
import java.util.ArrayList;
import java.util.List;

/** Knuth's run statistic on sequences of 10,000 values, up and down, with the p-values tested in two sets. */
public final class UpDownRuns extends DiehardProcedure {
    private static final int LENGTH = 10_000;

    public UpDownRuns() {
        super(
                "runs",
                "Counts rising and falling runs in sequences of 10,000 values, in two sets.",
                "runs that are too long or too short",
                count("sequences in each set", 100),
                10,
                0);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return 2 * LENGTH;
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 5;
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        List<Statistic> parts = new ArrayList<>();
        for (String set : List.of("first set", "second set")) {
            List<Statistic> ups = new ArrayList<>();
            List<Statistic> downs = new ArrayList<>();
            for (int sequence = 0; sequence < n; sequence++) {
                RunCounts up = new RunCounts();
                RunCounts down = new RunCounts();
                double previous = Double.NaN;
                for (int i = 0; i < LENGTH; i++) {
                    double current = values.next();
                    up.add(current > previous);
                    down.add(current <= previous);
                    previous = current;
                }
                ups.add(up.finish("up"));
                downs.add(down.finish("down"));
            }
            parts.add(overall(set + ", up", ups));
            parts.add(overall(set + ", down", downs));
        }
        return Finding.of(values.consumed(), parts);
    }
}
