package dev.seedstream.catalog;

import dev.seedstream.catalog.Items.AlgorithmItem;
import dev.seedstream.catalog.Items.BatteryItem;
import dev.seedstream.catalog.Items.DistributionItem;
import dev.seedstream.catalog.Items.TestItem;
import dev.seedstream.core.catalog.Catalog;
import dev.seedstream.core.catalog.Entry;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.generator.registry.Algorithms;
import dev.seedstream.core.statistic.battery.Batteries;
import dev.seedstream.core.statistic.registry.Procedures;
import dev.seedstream.core.variate.registry.Distributions;
import dev.seedstream.web.Entries;
import dev.seedstream.web.ProblemType;
import dev.seedstream.web.openapi.RouteDoc;
import dev.seedstream.web.openapi.Schemas;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The four catalogues. */
@RestController
@RequestMapping(path = "/v1", produces = MediaType.APPLICATION_JSON_VALUE)
class CatalogController implements RouteDoc.Source {
    @GetMapping("/algorithms")
    Map<String, Object> listAlgorithms() {
        return items(Algorithms.CATALOG, AlgorithmItem::of);
    }

    @GetMapping("/algorithms/{id}")
    AlgorithmItem getAlgorithm(@PathVariable String id) {
        return AlgorithmItem.of(Entries.atPath(Algorithms.CATALOG, id));
    }

    @GetMapping("/distributions")
    Map<String, Object> listDistributions() {
        return items(Distributions.CATALOG, DistributionItem::of);
    }

    @GetMapping("/distributions/{id}")
    DistributionItem getDistribution(@PathVariable String id) {
        return DistributionItem.of(Entries.atPath(Distributions.CATALOG, id));
    }

    @GetMapping("/tests")
    Map<String, Object> listTests() {
        return items(Procedures.CATALOG, TestItem::of);
    }

    @GetMapping("/tests/{id}")
    TestItem getTest(@PathVariable String id) {
        return TestItem.of(Entries.atPath(Procedures.CATALOG, id));
    }

    @GetMapping("/batteries")
    Map<String, Object> listBatteries() {
        return items(Batteries.CATALOG, BatteryItem::of);
    }

    @GetMapping("/batteries/{id}")
    BatteryItem getBattery(@PathVariable String id) {
        return BatteryItem.of(Entries.atPath(Batteries.CATALOG, id));
    }

    private static <T extends Entry> Map<String, Object> items(Catalog<T> catalog, Function<T, Object> view) {
        return Map.of("items", catalog.entries().stream().map(view).toList());
    }

    @Override
    public List<RouteDoc> routes(Schemas schemas) {
        return Stream.of(
                        routes(
                                "Algorithm",
                                "Algorithms",
                                Algorithms.CATALOG,
                                "pcg64",
                                schemas.response(AlgorithmItem.class)),
                        routes(
                                "Distribution",
                                "Distributions",
                                Distributions.CATALOG,
                                "gamma",
                                schemas.response(DistributionItem.class)),
                        routes("Test", "Tests", Procedures.CATALOG, "chi-square", schemas.response(TestItem.class)),
                        routes("Battery", "Batteries", Batteries.CATALOG, "basic", schemas.response(BatteryItem.class)))
                .flatMap(List::stream)
                .toList();
    }

    private static List<RouteDoc> routes(
            String one, String many, Catalog<? extends Entry> catalog, String example, Map<String, Object> item) {
        String description =
                "An item has a summary, a reference, its parameters with their ranges and defaults, and a request body that works as it stands.";
        return List.of(
                new RouteDoc("list" + many, "Catalogues", "List the " + many.toLowerCase(Locale.ROOT), description)
                        .returns(
                                200,
                                "All items.",
                                Map.of(
                                        "type",
                                        "object",
                                        "required",
                                        List.of("items"),
                                        "properties",
                                        Map.of("items", Map.of("type", "array", "items", item)))),
                new RouteDoc("get" + one, "Catalogues", "Describe one " + one.toLowerCase(Locale.ROOT), description)
                        .parameter(
                                "path",
                                Parameter.required("id", Entries.idOf(catalog), "Its id, in any letter case."),
                                example)
                        .returns(200, "The item.", item)
                        .refuses(ProblemType.NOT_FOUND));
    }
}
