package dev.seedstream.core.variate.registry;

import dev.seedstream.core.catalog.Catalog;
import dev.seedstream.core.variate.Distribution;
import java.util.List;
import java.util.stream.Stream;

/** The catalogue of distributions. */
public final class Distributions {
    public static final Catalog<Distribution> CATALOG = new Catalog<>(
            "distribution",
            Stream.of(
                            LocationScaleEntries.all(),
                            ShapeEntries.all(),
                            BoundedEntries.all(),
                            DiscreteEntries.all(),
                            VectorEntries.all())
                    .flatMap(List::stream)
                    .toList());

    private Distributions() {}
}
