package dev.seedstream.catalog;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Traits;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.battery.Battery;
import dev.seedstream.core.variate.Distribution;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What each catalogue adds to a {@link CatalogItem}. */
final class Items {
    private static final Map<String, Object> SOUND_SOURCE = Map.of("definition", Map.of("seed", 42));

    private Items() {}

    record AlgorithmItem(
            @JsonUnwrapped CatalogItem item,
            String kind,
            String advice,
            String seed,
            @Nullable String substreamSpacing,
            @Nullable String weakness) {
        static AlgorithmItem of(Algorithm algorithm) {
            Traits traits = algorithm.traits();
            Map<String, Object> example = new HashMap<>(Map.of(
                    "name",
                    algorithm.id() + "-example",
                    "algorithm",
                    algorithm.id(),
                    "parameters",
                    algorithm.description().example()));
            if (traits.kind() != Traits.Kind.TRUE) {
                example.put("seed", traits.exampleSeed());
            }
            return new AlgorithmItem(
                    CatalogItem.of(algorithm, example),
                    traits.kind().name().toLowerCase(Locale.ROOT),
                    traits.advice().name().toLowerCase(Locale.ROOT),
                    traits.seed(),
                    Objects.toString(traits.spacing(), null),
                    traits.weakness());
        }
    }

    record DistributionItem(
            @JsonUnwrapped CatalogItem item,
            List<String> methods,
            @JsonUnwrapped Distribution.Notes notes) {
        static DistributionItem of(Distribution distribution) {
            return new DistributionItem(
                    CatalogItem.of(
                            distribution,
                            Map.of(
                                    "count",
                                    5,
                                    "distribution",
                                    distribution.id(),
                                    "parameters",
                                    distribution.description().example())),
                    distribution.methods(),
                    distribution.notes());
        }
    }

    /** The unit is what {@code count} and {@code n} count: values or bits. */
    record TestItem(@JsonUnwrapped CatalogItem item, String unit, String detects) {
        static TestItem of(Procedure procedure) {
            return new TestItem(
                    CatalogItem.of(procedure, Map.of("source", SOUND_SOURCE)),
                    procedure.readsBits() ? "bits" : "values",
                    procedure.defect());
        }
    }

    record BatteryItem(@JsonUnwrapped CatalogItem item, String unit, List<String> tests) {
        static BatteryItem of(Battery battery) {
            return new BatteryItem(
                    CatalogItem.of(battery, Map.of("source", SOUND_SOURCE)),
                    battery.readsBits() ? "bits" : "values",
                    battery.tests());
        }
    }
}
