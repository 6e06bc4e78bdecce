package dev.seedstream.core.statistic.battery;

import dev.seedstream.core.catalog.Catalog;
import java.util.List;

/** The catalogue of batteries. */
public final class Batteries {
    public static final Catalog<Battery> CATALOG = new Catalog<>(
            "battery",
            List.of(
                    new BasicBattery(),
                    new KnuthBattery(),
                    new NistBattery(),
                    new SmallCrush(),
                    new Diehard(),
                    new Deep()));

    private Batteries() {}
}
