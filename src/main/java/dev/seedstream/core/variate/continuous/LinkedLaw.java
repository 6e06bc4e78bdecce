package dev.seedstream.core.variate.continuous;

import dev.seedstream.core.variate.Continuous;
import dev.seedstream.core.variate.Model;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A continuous distribution given as a law and a link, and inverted through a table. */
public final class LinkedLaw implements Continuous {
    /** The standard form of each location-scale family has one table for all parameters. */
    private static final Map<Law, InverseTable> STANDARD_TABLES = new ConcurrentHashMap<>();

    private final Law law;
    private final Link link;
    private final Quantiles quantiles;
    private final InverseTable table;
    /** Applied to what the table gives. */
    private final Link.Affine rescaling;

    private LinkedLaw(Law law, Link link, Quantiles quantiles, InverseTable table, Link.Affine rescaling) {
        this.law = law;
        this.link = link;
        this.quantiles = quantiles;
        this.table = table;
        this.rescaling = rescaling;
    }

    public static LinkedLaw of(Law law, Link link) {
        return between(law, link, link.value(lowest(law)), link.value(Double.POSITIVE_INFINITY));
    }

    /** A member of a location-scale family. The law must be one of the constants, as its table is kept for good. */
    public static LinkedLaw shifted(Law law, double location, double scale) {
        InverseTable table = STANDARD_TABLES.computeIfAbsent(law, standard -> of(standard, Link.Affine.IDENTITY).table);
        Link.Affine link = new Link.Affine(location, scale);
        return new LinkedLaw(
                law, link, new Quantiles(law, link, link.value(lowest(law)), Double.POSITIVE_INFINITY), table, link);
    }

    private static LinkedLaw between(Law law, Link link, double min, double max) {
        Quantiles quantiles = new Quantiles(law, link, min, max);
        return new LinkedLaw(law, link, quantiles, new InverseTable(quantiles), Link.Affine.IDENTITY);
    }

    private static double lowest(Law law) {
        return law == ClosedLaw.EXPONENTIAL ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void invert(double[] values, int count, double halfStep) {
        table.invert(values, count, halfStep, rescaling.location(), rescaling.scale());
    }

    /** One quantile, equal to what {@link #invert} gives. */
    public double quantile(double u, double halfStep) {
        return rescaling.value(table.invertOne(u, halfStep));
    }

    @Override
    public double cdf(double x) {
        return quantiles.cdf(x);
    }

    @Override
    public double survival(double x) {
        return quantiles.survival(x);
    }

    @Override
    public boolean spans(double x) {
        return x >= quantiles.min() && x <= quantiles.max();
    }

    @Override
    public Model truncate(double lower, double upper) {
        double min = Math.max(lower, quantiles.min());
        double max = Math.min(upper, quantiles.max());
        return min == quantiles.min() && max == quantiles.max() ? this : between(law, link, min, max);
    }

    @Override
    public long bytes() {
        return InverseTable.BYTES;
    }
}
