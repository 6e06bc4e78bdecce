package dev.seedstream.bench;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.variate.Variate;
import dev.seedstream.core.variate.registry.Distributions;
import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Far seeks, and first draws with parameters that are never the same twice: each a second. */
@State(Scope.Thread)
public class LatencyBenchmark {
    @Param({
        "seek pcg64",
        "seek xoshiro256pp",
        "seek mrg32k3a",
        "seek lfsr113",
        "seek mt19937",
        "set-up gamma",
        "set-up beta",
        "set-up poisson"
    })
    public String subject;

    private final Map<String, Definition> definitions = new HashMap<>();
    private long turn;

    @Benchmark
    public Object once() {
        String id = subject.substring(subject.indexOf(' ') + 1);
        turn++;
        if (subject.startsWith("seek")) {
            return definitions
                    .computeIfAbsent(id, algorithm -> Fixtures.define(algorithm, 1))
                    .open(1_000_000 + turn, 1L << 52);
        }
        Map<String, Object> parameters = switch (id) {
            case "gamma" -> Map.of("shape", 2.5 + 1e-6 * turn);
            case "beta" -> Map.of("shape1", 2 + 1e-6 * turn, "shape2", 5);
            default -> Map.of("mean", 1e9 + turn);
        };
        return Fixtures.values(
                Variate.of(Distributions.CATALOG.get(id), parameters),
                definitions.computeIfAbsent("pcg64", algorithm -> Fixtures.define(algorithm, 1)),
                10);
    }
}
