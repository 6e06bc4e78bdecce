package dev.seedstream.testing;

import static dev.seedstream.web.ProblemType.BUSY;
import static dev.seedstream.web.ProblemType.NOT_FOUND;
import static dev.seedstream.web.ProblemType.UNAVAILABLE;
import static dev.seedstream.web.ProblemType.UNREADABLE_SAMPLE;
import static dev.seedstream.web.openapi.RouteDoc.Example.json;

import dev.seedstream.core.catalog.Catalog;
import dev.seedstream.core.catalog.Entry;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.statistic.battery.Batteries;
import dev.seedstream.core.statistic.registry.Procedures;
import dev.seedstream.sample.ReadOptions;
import dev.seedstream.stream.StreamDocs;
import dev.seedstream.web.Entries;
import dev.seedstream.web.openapi.RouteDoc;
import dev.seedstream.web.openapi.Schemas;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Describes the routes for tests, batteries and reports. */
@Component
class TestDocs implements RouteDoc.Source {
    private static final String TAG = "Tests";
    private static final String BODIES =
            " The body is JSON with `values` or a `source`; anything else is a file: text, CSV, xlsx, npy, bits or raw bytes, plain or gzipped. For a file, the options go in the query.";
    private static final Parameter<String> REPORT_ID =
            Parameter.required("id", ValueType.text(), "The id that a battery returned.");

    @Override
    public List<RouteDoc> routes(Schemas schemas) {
        Map<String, Object> report = schemas.response(Report.class);
        Map<String, Map<String, Object>> reportFormats = new TreeMap<>(
                Map.of(MediaType.APPLICATION_JSON_VALUE, report, MediaType.TEXT_HTML_VALUE, RouteDoc.TEXT));
        return List.of(
                submission(
                                new RouteDoc(
                                        "runTest", TAG, "Run one test", "Gives a verdict, with the working." + BODIES),
                                Procedures.CATALOG,
                                "kolmogorov-smirnov",
                                schemas)
                        .returns(200, "The result.", schemas.response(TestResult.class)),
                submission(
                                new RouteDoc(
                                        "runBattery",
                                        TAG,
                                        "Run a battery",
                                        "Runs many tests, corrects for their number, and stores a report." + BODIES),
                                Batteries.CATALOG,
                                "basic",
                                schemas)
                        .parameter(
                                "header",
                                Parameter.optional(
                                        "Prefer",
                                        ValueType.choice("respond-async"),
                                        "Answers at once, and runs the battery in the background."),
                                null)
                        .returns(200, "The finished report.", report)
                        .returns(202, "The report, still running. Location is its address.", report),
                new RouteDoc("listReports", TAG, "List reports", "The newest " + ReportService.MOST_LISTED + ".")
                        .returns(200, "The reports.", schemas.response(Report.ReportList.class))
                        .refuses(UNAVAILABLE),
                new RouteDoc(
                                "getReport",
                                TAG,
                                "Read a report",
                                "Its status and progress, and its results once it is done. Run a battery first, and paste its id here.")
                        .parameter("path", REPORT_ID, null)
                        .parameter("query", ReportController.FORMAT, null)
                        .returns(200, "The report.", reportFormats, Map.of())
                        .refuses(NOT_FOUND, UNAVAILABLE),
                new RouteDoc(
                                "deleteReport",
                                TAG,
                                "Cancel and delete a report",
                                "A running battery stops promptly, on whichever replica it runs.")
                        .parameter("path", REPORT_ID, null)
                        .returnsNothing(204, "Deleted.")
                        .refuses(NOT_FOUND, UNAVAILABLE));
    }

    private static RouteDoc submission(
            RouteDoc route, Catalog<? extends Entry> catalog, String example, Schemas schemas) {
        Map<String, Object> source = schemas.request(
                "Source", TestFields.OF_SOURCE, Map.of("definition", StreamDocs.definitionSchema(schemas)));
        Map<String, Object> body = schemas.request(
                "TestRequest",
                TestFields.BODY,
                Map.of("source", source, "against", schemas.request("Against", TestFields.OF_AGAINST, Map.of())));
        return route.parameter(
                        "path", Parameter.required("id", Entries.idOf(catalog), "Its id in the catalogue."), example)
                .query(List.of(TestFields.ALPHA, TestFields.AGAINST_ID, TestFields.PARAMETERS), Map.of())
                .query(ReadOptions.PARAMETERS, Map.of())
                .json(
                        body,
                        json("A sound generator", "{'source': {'definition': {'algorithm': 'pcg64', 'seed': 42}}}"),
                        json("RANDU", "{'source': {'definition': {'algorithm': 'randu', 'seed': 1}}}"),
                        json("The stream demo", "{'source': {'stream': 'demo', 'count': 100000}}"),
                        json("Five numbers from a textbook", "{'values': [0.44, 0.81, 0.14, 0.05, 0.93]}"),
                        json(
                                "Waiting times, against an exponential",
                                "{'values': [5.9, 2.3, 0.4, 7.7, 1.2, 3.6, 0.9, 11.5], 'against': {'distribution': 'exponential', 'parameters': {'mean': 4}}}"))
                .body(
                        MediaType.TEXT_PLAIN_VALUE,
                        RouteDoc.TEXT,
                        new RouteDoc.Example("A column of numbers", "value\n0.44\n0.81\n0.14\n0.05\n0.93\n"))
                .body(MediaType.APPLICATION_OCTET_STREAM_VALUE, RouteDoc.BINARY)
                .body(
                        MediaType.MULTIPART_FORM_DATA_VALUE,
                        Map.of(
                                "type",
                                "object",
                                "required",
                                List.of("file"),
                                "properties",
                                Map.of("file", RouteDoc.BINARY)))
                .refuses(UNREADABLE_SAMPLE, NOT_FOUND, BUSY, UNAVAILABLE);
    }
}
