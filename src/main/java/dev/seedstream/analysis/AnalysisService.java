package dev.seedstream.analysis;

import dev.seedstream.core.analysis.Analysis;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.registry.Algorithms;
import dev.seedstream.stream.Definitions;
import dev.seedstream.web.Capacity;
import java.util.List;
import org.springframework.stereotype.Service;

/** Analyses a definition, as heavy work: factoring and cycle searches can take a second or two. */
@Service
class AnalysisService {
    static final List<Parameter<?>> FIELDS = List.of(Definitions.ALGORITHM, Definitions.PARAMETERS, Definitions.SEED);

    private final Capacity capacity;

    AnalysisService(Capacity capacity) {
        this.capacity = capacity;
    }

    AnalysisView analyse(Arguments fields) {
        return analyse(Definition.toAnalyse(
                Algorithms.CATALOG.get(fields.get(Definitions.ALGORITHM)),
                fields.get(Definitions.PARAMETERS),
                fields.find(Definitions.SEED)));
    }

    AnalysisView analyse(Definition definition) {
        return capacity.runHeavy(
                0,
                () -> AnalysisView.of(
                        definition, Analysis.of(definition.sequence().theory())));
    }
}
