package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.data.Fit;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Looks for an earlier copy of the sample's last values, and follows it back to where the repetition starts. */
public final class CycleSearch extends Procedure {
    private static final int PATTERN = 128;
    private static final int INSPECTED = 4096;
    /** The grid of a source is not always visible in its values, so no match counts as rarer than a float's. */
    private static final double RAREST_MATCH = 0x1p-24;

    private static final double CLEAR_CYCLE = Math.log(0.05);

    public CycleSearch() {
        super(
                Description.of(
                        "cycle",
                        "Looks for a cycle that the sample falls into and repeats to its end.",
                        "Knuth, TAOCP vol. 2, 3.1"),
                "a generator that has run through its period");
    }

    @Override
    public long minimum(Arguments parameters) {
        return 4;
    }

    /** Its p-value allows for the sample's step already. */
    @Override
    public double cells(Arguments parameters) {
        return 1;
    }

    @Override
    public Finding run(Window given, Arguments parameters) {
        // The randomised transform of whole numbers would hide their repeats.
        Optional<Sample> levels = given.sample().outcomes().map(Sample.Outcomes::levels);
        Sample compared = levels.or(() -> given.sample().fit().map(Fit::marks)).orElse(given.sample());
        Window window = new Window(compared, given.offset(), given.size(), given.progress());
        double match =
                levels.isPresent() ? Math.max(RAREST_MATCH, levels.get().grain().step()) : matchProbability(window);
        long n = window.size();
        long period = bestPeriod(window);
        long tail = period == 0 ? n : tail(window, period);
        long repeated = n - period - tail;
        double logP = Math.min(0, Math.log((double) n) + repeated * Math.log(match));
        boolean found = logP < CLEAR_CYCLE;
        return Finding.of(n, Statistic.withLogP("the number of repeated values", (double) repeated, logP))
                .with("period", found ? period : null)
                .with("tail", found ? tail : null);
    }

    /** The shortest shift under which the most of the last values match, or 0 if the last value is new. */
    private static long bestPeriod(Window window) {
        long n = window.size();
        int length = (int) Math.min(PATTERN, n);
        double[] ending = DoubleStream.generate(window.skip(n - length).values()::next)
                .limit(length)
                .toArray();
        double[] recent = new double[PATTERN];
        Values values = window.values();
        int longest = 1;
        long period = 0;
        for (long i = 0; i < n - 1; i++) {
            recent[(int) i & (PATTERN - 1)] = values.next();
            int match = 0;
            while (match < length
                    && match <= i
                    && recent[(int) (i - match) & (PATTERN - 1)] == ending[length - 1 - match]) {
                match++;
            }
            if (match >= longest) {
                longest = match;
                period = n - 1 - i;
            }
        }
        return period;
    }

    private static long tail(Window window, long period) {
        Values behind = window.values();
        Values ahead = window.skip(period).values();
        long tail = 0;
        for (long i = 1; i <= window.size() - period; i++) {
            tail = behind.next() == ahead.next() ? tail : i;
        }
        return tail;
    }

    /** The chance that two independent values are equal: by the sample's step, or by its ties if those are more common. */
    private static double matchProbability(Window window) {
        int n = (int) Math.min(INSPECTED, window.size());
        Map<Double, Long> counts = DoubleStream.generate(window.values()::next)
                .limit(n)
                .boxed()
                .collect(Collectors.groupingBy(x -> x, Collectors.counting()));
        double tied = counts.values().stream()
                        .mapToDouble(count -> count * (count - 1.0))
                        .sum()
                / (n * (n - 1.0));
        double step = Math.max(RAREST_MATCH, window.sample().grain().step());
        return Math.min(0.5, counts.size() > n / 2 ? step : Math.max(step, tied));
    }
}
