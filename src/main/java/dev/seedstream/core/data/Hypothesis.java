package dev.seedstream.core.data;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.SplitMix;
import dev.seedstream.core.variate.Continuous;
import dev.seedstream.core.variate.Discrete;
import dev.seedstream.core.variate.Model;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Checks that a sample can be tested against a distribution, and maps it to U(0,1) through that distribution's F. */
public final class Hypothesis {
    /** Seeds the randomised transform of discrete values. Frozen, so that a sample always gets the same verdict. */
    private static final long TRANSFORM_SEED = 0x5EED57EA4D15C2E7L;

    private static final int BLOCK = 8192;

    private Hypothesis() {}

    /** The sample itself, once every value is known to lie in [0, 1]. */
    public static Sample uniform(Sample sample) {
        refuseFirst(
                sample,
                u -> !(u >= 0 && u <= 1),
                "lies outside [0, 1]. To test against another distribution, name it in 'against', such as ?against=normal&against.mean=5");
        return sample;
    }

    public static Sample against(Sample sample, Model model) {
        if (model instanceof Discrete discrete) {
            refuseFirst(
                    sample,
                    x -> x != Math.rint(x) || Math.abs(x) > Integers.MAX_SAFE || !discrete.isPossible((long) x),
                    "is no possible outcome of the distribution in 'against'");
            double likeliest = DoubleStream.of(Grain.head(sample))
                    .map(x -> discrete.cdf((long) x) - discrete.cdf((long) x - 1))
                    .max()
                    .orElse(1);
            Sample levels = new Transformed(
                    sample,
                    new Grain(likeliest, false),
                    List.of(),
                    Optional.empty(),
                    (x, index) -> discrete.cdf((long) x));
            return new Transformed(
                    sample,
                    Grain.FULL,
                    List.of(),
                    Optional.of(new Sample.Outcomes(sample, levels, discrete)),
                    (x, index) -> {
                        double below = discrete.cdf((long) x - 1);
                        return below
                                + (SplitMix.output(TRANSFORM_SEED, index) >>> 11)
                                        * 0x1p-53
                                        * (discrete.cdf((long) x) - below);
                    });
        }
        if (!(model instanceof Continuous continuous)) {
            throw new InvalidInputException(
                    "against", "'against' must be a scalar distribution, and not raw or a vector.");
        }
        refuseFirst(sample, x -> !Double.isFinite(x), "is not finite");
        List<Warning> warnings = first(sample, x -> !continuous.spans(x)).stream()
                .map(found ->
                        new Warning("outside-support", found + " is impossible under the distribution in 'against'."))
                .toList();
        return new Transformed(
                sample, grainThrough(sample, continuous), warnings, Optional.empty(), (x, index) -> continuous.cdf(x));
    }

    /** The probability that one step of the sample's grid spans, on average. */
    private static Grain grainThrough(Sample sample, Continuous distribution) {
        double half = sample.grain().step() / 2;
        double step = DoubleStream.of(Grain.head(sample))
                .limit(256)
                .map(x -> distribution.cdf(x + half) - distribution.cdf(x - half))
                .average()
                .orElse(0);
        return new Grain(Math.max(Grain.FULL.step(), step), sample.grain().rounded() && step > 0x1p-31);
    }

    private static void refuseFirst(Sample sample, DoublePredicate bad, String problem) {
        first(sample, bad).ifPresent(found -> {
            throw new InvalidInputException("values", found + " " + problem + ".");
        });
    }

    private static Optional<String> first(Sample sample, DoublePredicate wanted) {
        Sample.ValueSource source = sample.values(0);
        double[] block = new double[(int) Math.min(BLOCK, sample.size())];
        for (long done = 0; done < sample.size(); done += BLOCK) {
            int count = (int) Math.min(BLOCK, sample.size() - done);
            source.read(block, count);
            for (int i = 0; i < count; i++) {
                if (wanted.test(block[i])) {
                    return Optional.of("Value number " + (done + i + 1) + " of the sample, " + block[i] + ",");
                }
            }
        }
        return Optional.empty();
    }

    private interface Transform {
        double apply(double x, long index);
    }

    private record Transformed(
            Sample original, Grain grain, List<Warning> notes, Optional<Outcomes> outcomes, Transform transform)
            implements Sample {
        @Override
        public long size() {
            return original.size();
        }

        @Override
        public ValueSource values(long offset) {
            ValueSource source = original.values(offset);
            return new ValueSource() {
                private long index = offset;

                @Override
                public void read(double[] out, int count) {
                    source.read(out, count);
                    for (int i = 0; i < count; i++) {
                        out[i] = transform.apply(out[i], index++);
                    }
                }
            };
        }

        @Override
        public List<Warning> warnings(boolean asBits) {
            return Stream.of(original.warnings(false), notes, Sample.super.warnings(asBits))
                    .flatMap(List::stream)
                    .toList();
        }
    }
}
