package dev.seedstream.bench;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.variate.Block;
import dev.seedstream.core.variate.Distribution;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.Variate;
import dev.seedstream.core.variate.registry.Distributions;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Values a second on one thread, with the catalogue's example parameters and pcg64 included. */
@State(Scope.Thread)
public class VariateBenchmark {
    @Param({"normal", "normal:ssj", "exponential", "gamma", "beta", "poisson", "binomial", "categorical"})
    public String subject;

    private final Block block = new Block(GeneratorBenchmark.BLOCK);
    private Consumer<double[]> fill;

    @Setup
    public void choose() {
        if (subject.equals("normal:ssj")) {
            umontreal.ssj.rng.RandomStream stream = new umontreal.ssj.rng.MRG32k3a();
            fill = GeneratorBenchmark.oneByOne(() -> umontreal.ssj.probdist.NormalDist.inverseF01(stream.nextDouble()));
            return;
        }
        Definition definition = Fixtures.define("pcg64", 1);
        Distribution distribution = Distributions.CATALOG.get(subject);
        Sampler sampler = Variate.of(distribution, distribution.description().example())
                .bind(definition)
                .sampler();
        Generator generator = definition.open(0, 0);
        fill = out -> sampler.fill(generator, block, out.length);
    }

    @Benchmark
    @OperationsPerInvocation(GeneratorBenchmark.BLOCK)
    public Block fill() {
        fill.accept(block.reals);
        return block;
    }
}
