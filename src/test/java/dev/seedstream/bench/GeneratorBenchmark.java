package dev.seedstream.bench;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.generator.Generator;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source32.MersenneTwister;
import org.apache.commons.rng.core.source64.Philox4x64;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Uniforms a second, filled in blocks: ours, and each Java peer that has the same generator. Each runs in a JVM of its own. */
@State(Scope.Thread)
public class GeneratorBenchmark {
    static final int BLOCK = 2048;

    @Param({
        "pcg64",
        "philox4x64",
        "philox4x64:commons",
        "xoshiro256pp",
        "xoshiro256pp:commons",
        "xoshiro256pp:jdk",
        "mrg32k3a",
        "mrg32k3a:ssj",
        "splitmix64",
        "splitmix64:commons",
        "splitmix64:jdk",
        "mt19937",
        "mt19937:commons",
        "mt19937-r",
        "mt19937-r:ssj",
        "java-util-random",
        "java-util-random:jdk",
        "lfsr113",
        "lfsr113:ssj",
        "sobol",
        "sobol:hipparchus",
        "halton",
        "halton:hipparchus"
    })
    public String subject;

    private final double[] block = new double[BLOCK];
    private Consumer<double[]> fill;

    static Consumer<double[]> oneByOne(DoubleSupplier next) {
        return out -> {
            for (int i = 0; i < out.length; i++) {
                out[i] = next.getAsDouble();
            }
        };
    }

    private static Consumer<double[]> commons(UniformRandomProvider peer) {
        return oneByOne(peer::nextDouble);
    }

    /** The peer counts its points in an int, so it starts afresh now and then. */
    private static Consumer<double[]> points(Supplier<org.hipparchus.random.RandomVectorGenerator> start) {
        org.hipparchus.random.RandomVectorGenerator[] peer = {null};
        int[] blocks = {0};
        return out -> {
            peer[0] = blocks[0]++ % 1_000_000 == 0 ? start.get() : peer[0];
            for (int i = 0; i < out.length; i += 8) {
                System.arraycopy(peer[0].nextVector(), 0, out, i, 8);
            }
        };
    }

    @Setup
    public void choose() {
        fill = switch (subject) {
            case "philox4x64:commons" -> commons(new Philox4x64(new long[] {1, 2}));
            case "xoshiro256pp:commons" -> commons(new XoShiRo256PlusPlus(1, 2, 3, 4));
            case "xoshiro256pp:jdk" -> oneByOne(java.util.random.RandomGenerator.of("Xoshiro256PlusPlus")::nextDouble);
            case "mrg32k3a:ssj" -> oneByOne(new umontreal.ssj.rng.MRG32k3a()::nextDouble);
            case "splitmix64:commons" -> commons(new SplitMix64(1L));
            case "splitmix64:jdk" -> oneByOne(new SplittableRandom(1)::nextDouble);
            case "mt19937:commons" -> commons(new MersenneTwister(new int[] {1}));
            case "mt19937-r:ssj" ->
                oneByOne(new umontreal.ssj.rng.MT19937(new umontreal.ssj.rng.LFSR113())::nextDouble);
            case "java-util-random:jdk" -> oneByOne(new Random(1)::nextDouble);
            case "lfsr113:ssj" -> oneByOne(new umontreal.ssj.rng.LFSR113()::nextDouble);
            case "sobol:hipparchus" -> points(() -> new org.hipparchus.random.SobolSequenceGenerator(8));
            case "halton:hipparchus" -> points(() -> new org.hipparchus.random.HaltonSequenceGenerator(8));
            default -> {
                Generator generator = Fixtures.define(
                                subject,
                                subject.matches("sobol|halton") ? "{'dimension': 8, 'scramble': false}" : "{}",
                                1)
                        .open(0, 0);
                yield out -> generator.fillUniform(out, out.length);
            }
        };
    }

    @Benchmark
    @OperationsPerInvocation(BLOCK)
    public double[] fill() {
        fill.accept(block);
        return block;
    }
}
