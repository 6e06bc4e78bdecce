package dev.seedstream.core.statistic.knuth;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;
import java.util.LinkedHashMap;
import java.util.Map;

/** The lengths of rising or falling runs (Knuth, 3.3.2 H). A tie counts as down. */
public final class RunLength extends Procedure {
    private static final Parameter<String> DIRECTION =
            Parameter.withDefault("direction", ValueType.choice("up", "down"), "up", "Which runs to count.");

    public RunLength() {
        super(
                Description.of(
                        "run-length",
                        "Counts rising or falling runs by their length.",
                        "Knuth, TAOCP vol. 2, 3.3.2 H",
                        DIRECTION,
                        DROP_BITS),
                "runs that are too long or too short, as a small multiplier gives");
    }

    @Override
    public long minimum(Arguments parameters) {
        return 4000;
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        boolean up = parameters.get(DIRECTION).equals("up");
        Values values = window.values(dropBits(parameters));
        RunCounts runs = new RunCounts();
        double previous = Double.NaN;
        long ties = 0;
        for (long i = 0; i < window.size(); i++) {
            double current = values.next();
            runs.add((current > previous) == up);
            ties += current == previous ? 1 : 0;
            previous = current;
        }
        return Finding.of(window.size(), forSize(runs.finish("V"), window.size()))
                .withTies(ties);
    }

    /** The book's chi-square tail is too light: on 5,000 values, its p is under 0.001 for one sound sample in 220. */
    private static Statistic forSize(Statistic book, long n) {
        Map<String, Object> details = new LinkedHashMap<>(book.details());
        details.put("chiSquarePValue", Math.exp(book.logUpper()));
        if (n >= RunLengthDistribution.CHI_SQUARE_FROM) {
            return book.withDetails(details);
        }
        RunLengthDistribution distribution = new RunLengthDistribution(n);
        return new Statistic(
                book.name(),
                book.value(),
                distribution.logTail(book.value()),
                book.logLower(),
                book.kind(),
                book.degreesOfFreedom(),
                distribution::critical,
                details);
    }
}
