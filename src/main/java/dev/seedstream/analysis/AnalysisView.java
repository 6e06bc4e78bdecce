package dev.seedstream.analysis;

import dev.seedstream.core.analysis.Analysis;
import dev.seedstream.core.analysis.Condition;
import dev.seedstream.core.analysis.Cycle;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Definition;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An analysis as callers see it. Integers that may be large are decimal strings.
 *
 * @param reason why the period is unknown, where it is
 */
record AnalysisView(
        String algorithm,
        Map<String, Object> parameters,
        @Nullable Object seed,
        @Nullable String period,
        @Nullable String tail,
        @Nullable String reason,
        @Nullable String maxPeriod,
        @Nullable Boolean fullPeriod,
        List<Condition> conditions,
        @Nullable SafeSampleSize safeSampleSize,
        List<SpectralFigure> spectral,
        String explanation,
        List<Warning> warnings) {

    record SafeSampleSize(String knuth, String ripley) {}

    /** The planes are a number where they fit in 2^53, and otherwise a string. */
    record SpectralFigure(int dimension, String nuSquared, double merit, Object planes) {}

    static AnalysisView of(Definition definition, Analysis analysis) {
        Cycle cycle = analysis.cycle();
        BigInteger maxPeriod = analysis.maxPeriod();
        List<SpectralFigure> spectral = analysis.spectral().stream()
                .map(figure -> new SpectralFigure(
                        figure.dimension(),
                        figure.nuSquared().toString(),
                        figure.merit(),
                        figure.planes().bitLength() <= 53
                                ? figure.planes()
                                : figure.planes().toString()))
                .toList();
        return new AnalysisView(
                definition.algorithm().id(),
                definition.parameters().plain(),
                definition.plainSeed(),
                cycle == null ? null : cycle.period().toString(),
                cycle == null ? null : cycle.tail().toString(),
                analysis.reason(),
                maxPeriod == null ? null : maxPeriod.toString(),
                analysis.fullPeriod(),
                analysis.conditions(),
                cycle == null
                        ? null
                        : new SafeSampleSize(
                                Analysis.knuthSampleSize(cycle.period()).toString(),
                                Analysis.ripleySampleSize(cycle.period()).toString()),
                spectral,
                analysis.explanation(),
                definition.warnings());
    }
}
