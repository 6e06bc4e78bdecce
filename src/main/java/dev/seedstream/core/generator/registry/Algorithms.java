package dev.seedstream.core.generator.registry;

import dev.seedstream.core.catalog.Catalog;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.congruential.CombinedLcg;
import dev.seedstream.core.generator.congruential.JavaUtilRandom;
import dev.seedstream.core.generator.congruential.LinearCongruential;
import dev.seedstream.core.generator.congruential.Mrg32k3a;
import dev.seedstream.core.generator.congruential.MultipleRecursive;
import dev.seedstream.core.generator.congruential.MultiplyWithCarry;
import dev.seedstream.core.generator.congruential.WichmannHill;
import dev.seedstream.core.generator.counter.Pcg64;
import dev.seedstream.core.generator.counter.Philox4x64;
import dev.seedstream.core.generator.counter.SplitMix64;
import dev.seedstream.core.generator.entropy.Entropy;
import dev.seedstream.core.generator.nonlinear.Gpss;
import dev.seedstream.core.generator.nonlinear.Inversive;
import dev.seedstream.core.generator.nonlinear.Midsquare;
import dev.seedstream.core.generator.nonlinear.Quadratic;
import dev.seedstream.core.generator.quasi.Halton;
import dev.seedstream.core.generator.quasi.Sobol;
import dev.seedstream.core.generator.shiftregister.Lfsr113;
import dev.seedstream.core.generator.shiftregister.MersenneTwister;
import dev.seedstream.core.generator.shiftregister.Tausworthe;
import dev.seedstream.core.generator.shiftregister.Xoshiro256PlusPlus;
import java.util.ArrayList;
import java.util.List;

/** The catalogue of algorithms. */
public final class Algorithms {
    /** Every algorithm, with {@code entropy} drawn from the system. */
    public static final Catalog<Algorithm> CATALOG = withEntropy(Entropy.fromSystem());

    private Algorithms() {}

    public static Catalog<Algorithm> withEntropy(Entropy entropy) {
        List<Algorithm> all = new ArrayList<>(List.of(
                new Pcg64(),
                new Philox4x64(),
                new Xoshiro256PlusPlus(),
                new Mrg32k3a(),
                new SplitMix64(),
                MersenneTwister.reference(),
                MersenneTwister.python(),
                MersenneTwister.r(),
                new JavaUtilRandom(),
                new Lfsr113(),
                CombinedLcg.lecuyer88(),
                CombinedLcg.general(),
                new WichmannHill(),
                LinearCongruential.general()));
        all.addAll(LinearCongruential.presets());
        all.addAll(List.of(
                MultipleRecursive.general(),
                MultipleRecursive.fibonacci(),
                new MultiplyWithCarry(),
                new Tausworthe(),
                new Quadratic(),
                new Inversive(),
                new Midsquare(),
                new Gpss(),
                new Sobol(),
                new Halton(),
                entropy));
        return new Catalog<>("algorithm", all);
    }
}
