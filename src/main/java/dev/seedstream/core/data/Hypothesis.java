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
    private static final double FAR_OUT = 1e-16;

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
            Sample levels = mapped(sample, new Grain(likeliest, false), (x, index) -> discrete.cdf((long) x));
            return new Transformed(
                    sample,
                    Grain.FULL,
                    List.of(),
                    Optional.of(new Sample.Outcomes(sample, levels, discrete)),
                    Optional.empty(),
                    (x, index) -> {
                        double below = discrete.cdf((long) x - 1);
                        return below + chance(index) * (discrete.cdf((long) x) - below);
                    });
        }
        if (!(model instanceof Continuous continuous)) {
            throw new InvalidInputException(
                    "against", "'against' must be a scalar distribution, and not raw or a vector.");
        }
        refuseFirst(sample, x -> !Double.isFinite(x), "is not finite");
        Fit fit = new Fit(sample, continuous);
        return new Transformed(
                sample, fit.grain(), strayValues(fit, continuous), Optional.empty(), Optional.of(fit), fit::below);
    }

    /** The uniform that places the value at an index within its jump of F. */
    static double chance(long index) {
        return (SplitMix.output(TRANSFORM_SEED, index) >>> 11) * 0x1p-53;
    }

    static Sample mapped(Sample sample, Grain grain, Transform transform) {
        return new Transformed(sample, grain, List.of(), Optional.empty(), Optional.empty(), transform);
    }

    /** A tail is computed only for a value that is the lowest or the highest so far. */
    private static List<Warning> strayValues(Fit fit, Continuous distribution) {
        Optional<String> outside = first(fit.observed(), x -> !distribution.spans(x));
        if (outside.isPresent()) {
            return List.of(new Warning(
                    "outside-support", outside.get() + " is impossible under the distribution in 'against'."));
        }
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        return first(fit.observed(), x -> {
                    boolean far = (x < range[0] && fit.roundedTail(x, false) < FAR_OUT)
                            || (x > range[1] && fit.roundedTail(x, true) < FAR_OUT);
                    range[0] = Math.min(range[0], x);
                    range[1] = Math.max(range[1], x);
                    return far;
                })
                .stream()
                .map(
                        found -> new Warning(
                                "far-values",
                                found
                                        + " lies so far out that the distribution in 'against' all but rules it out. Check its parameters. Such values all have an F of about 0 or 1, so tests may see ties among them."))
                .toList();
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

    interface Transform {
        double apply(double x, long index);
    }

    private record Transformed(
            Sample original,
            Grain grain,
            List<Warning> notes,
            Optional<Outcomes> outcomes,
            Optional<Fit> fit,
            Transform transform)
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
