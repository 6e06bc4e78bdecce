package dev.seedstream.core.statistic.textbook;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import dev.seedstream.core.statistic.Window;

/** The mean product of neighbours among every m-th value, against 1/4 (Schmidt and Taylor, 1970). */
public final class Autocorrelation extends Procedure {
    private static final Parameter<Long> START =
            Parameter.integer("start", 1, Integer.MAX_VALUE, 1, "The first value to use, counted from 1.");
    private static final Parameter<Long> LAG =
            Parameter.integer("lag", 1, Integer.MAX_VALUE, 1, "The distance between the values used.");

    public Autocorrelation() {
        super(
                Description.of(
                        "autocorrelation",
                        "Tests whether values a fixed distance apart are correlated.",
                        Books.BANKS,
                        START,
                        LAG),
                "correlation at that lag, or a mean other than 1/2");
    }

    @Override
    public long minimum(Arguments parameters) {
        return parameters.get(START) + 2 * parameters.get(LAG);
    }

    @Override
    public Finding run(Window window, Arguments parameters) {
        long lag = parameters.get(LAG);
        long products = (window.size() - parameters.get(START)) / lag;
        Values values = window.values();
        double previous = advance(values, parameters.get(START));
        double sum = 0;
        for (long k = 0; k < products; k++) {
            double current = advance(values, lag);
            sum += previous * current - 0.25;
            previous = current;
        }
        long m = products - 1;
        double rho = sum / products;
        double sigma = Math.sqrt(13.0 * m + 7) / (12.0 * products);
        return Finding.of(window.size(), Statistic.normal("z", rho / sigma))
                .with("rho", rho)
                .with("sigma", sigma)
                .with("m", m);
    }

    private static double advance(Values values, long steps) {
        for (long i = 1; i < steps; i++) {
            values.next();
        }
        return values.next();
    }
}
