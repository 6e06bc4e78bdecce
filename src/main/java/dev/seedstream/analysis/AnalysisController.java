package dev.seedstream.analysis;

import static dev.seedstream.web.openapi.RouteDoc.Example.json;

import dev.seedstream.stream.StreamDocs;
import dev.seedstream.stream.StreamService;
import dev.seedstream.web.JsonBody;
import dev.seedstream.web.Owner;
import dev.seedstream.web.ProblemType;
import dev.seedstream.web.openapi.RouteDoc;
import dev.seedstream.web.openapi.Schemas;
import java.util.List;
import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Tests that need no numbers. */
@RestController
@RequestMapping(path = "/v1", produces = MediaType.APPLICATION_JSON_VALUE)
class AnalysisController implements RouteDoc.Source {
    private final AnalysisService analyses;
    private final StreamService streams;

    AnalysisController(AnalysisService analyses, StreamService streams) {
        this.analyses = analyses;
        this.streams = streams;
    }

    @PostMapping("/analyses")
    AnalysisView analyse(JsonBody body) {
        return analyses.analyse(body.check(AnalysisService.FIELDS));
    }

    @GetMapping("/streams/{name}/analysis")
    AnalysisView analyseStream(Owner owner, @PathVariable String name) {
        return analyses.analyse(streams.definition(owner, name));
    }

    @Override
    public List<RouteDoc> routes(Schemas schemas) {
        String description =
                "The exact period and tail, the conditions for a full period, safe sample sizes, and the spectral test in 2 to 8 dimensions.";
        Map<String, Object> view = schemas.response(AnalysisView.class);
        return List.of(
                new RouteDoc("analyse", "Analysis", "Analyse a generator", description)
                        .json(
                                schemas.request("AnalysisRequest", AnalysisService.FIELDS, Map.of()),
                                json("RANDU's 15 planes", "{'algorithm': 'randu', 'seed': 1}"),
                                json(
                                        "Hull-Dobell's third condition fails",
                                        "{'algorithm': 'lcg', 'parameters': {'a': 7, 'c': 13, 'm': 32}, 'seed': 20}"),
                                json("Midsquare dies", "{'algorithm': 'midsquare', 'seed': 7182}"))
                        .returns(200, "The analysis.", view)
                        .refuses(ProblemType.BUSY),
                StreamDocs.named("analyseStream", "Analysis", "Analyse a stream's generator", description)
                        .returns(200, "The analysis.", view)
                        .refuses(ProblemType.BUSY));
    }
}
