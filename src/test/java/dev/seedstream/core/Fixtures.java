package dev.seedstream.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.seedstream.core.data.Hypothesis;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.data.StreamSample;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Traits;
import dev.seedstream.core.generator.registry.Algorithms;
import dev.seedstream.core.statistic.Monitor;
import dev.seedstream.core.statistic.Result;
import dev.seedstream.core.statistic.Trial;
import dev.seedstream.core.statistic.battery.Batteries;
import dev.seedstream.core.statistic.battery.Battery;
import dev.seedstream.core.statistic.battery.Summary;
import dev.seedstream.core.statistic.registry.Procedures;
import dev.seedstream.core.variate.Distribution;
import dev.seedstream.core.variate.Layout;
import dev.seedstream.core.variate.Models;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.ValueReader;
import dev.seedstream.core.variate.Variate;
import dev.seedstream.core.variate.registry.Distributions;
import dev.seedstream.web.Json;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Short ways to make definitions, values and samples in tests. */
public final class Fixtures {
    private Fixtures() {}

    /** From JSON in which single quotes stand for double ones. */
    public static Map<String, Object> json(String text) {
        return Json.readObject(new ByteArrayInputStream(text.replace('\'', '"').getBytes(UTF_8)));
    }

    public static Definition define(String algorithm, String parameters, Object seed) {
        return Definition.of(Algorithms.CATALOG.get(algorithm), json(parameters), seed, null);
    }

    public static Definition define(String algorithm, Object seed) {
        return define(algorithm, "{}", seed);
    }

    /** The catalogue's example. */
    public static Definition example(Algorithm algorithm) {
        return Definition.of(
                algorithm, algorithm.description().example(), algorithm.traits().exampleSeed(), null);
    }

    public static List<Algorithm> replayable() {
        return Algorithms.CATALOG.entries().stream()
                .filter(algorithm -> algorithm.traits().kind() != Traits.Kind.TRUE)
                .toList();
    }

    public static long[] raw(Generator generator, int count) {
        long[] out = new long[count];
        generator.fillRaw(out, count);
        return out;
    }

    public static double[] uniforms(Generator generator, int count) {
        double[] out = new double[count];
        generator.fillUniform(out, count);
        return out;
    }

    public static Variate variate(String distribution, String parameters, String method) {
        Distribution entry = Distributions.CATALOG.get(distribution);
        return new Variate(entry, entry.check(json(parameters)), method, false, null, null);
    }

    /** All the numbers of so many values, integers as doubles. */
    public static double[] values(Sampler sampler, Generator generator, long count) {
        DoubleStream.Builder all = DoubleStream.builder();
        ValueReader reader = new ValueReader(sampler, generator, count);
        for (int n = reader.next(); n > 0; n = reader.next()) {
            for (int i = 0; i < n * sampler.layout().width(); i++) {
                all.add(
                        sampler.layout().kind() == Layout.Kind.REAL
                                ? reader.block().reals[i]
                                : (double) reader.block().integers[i]);
            }
        }
        return all.build().toArray();
    }

    public static double[] values(Variate variate, Definition definition, long count) {
        return values(variate.bind(definition).sampler(), definition.open(0, 0), count);
    }

    public static Result test(String id, String parameters, Sample sample) {
        return Trial.run(Procedures.CATALOG.get(id), json(parameters), sample).judge(0.05);
    }

    public static Summary battery(String id, String parameters, Sample sample) {
        Battery battery = Batteries.CATALOG.get(id);
        return battery.run(sample, battery.description().check(json(parameters)), 0.001, new Monitor());
    }

    public static Sample stream(Definition definition, long size) {
        return new StreamSample(definition, 0, 0, size);
    }

    public static Sample against(String distribution, String parameters, double... values) {
        Variate variate = variate(distribution, parameters, null);
        return Hypothesis.against(Sample.of(values), Models.get(variate.distribution(), variate.parameters()));
    }
}
