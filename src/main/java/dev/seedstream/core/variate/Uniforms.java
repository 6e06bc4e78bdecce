package dev.seedstream.core.variate;

import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Output;
import java.util.List;

/** The uniforms that inversion reads from a generator: u, or 1 - u for antithetic values. */
public record Uniforms(Output output, boolean antithetic) {

    public void fill(Generator generator, double[] out, int count) {
        generator.fillUniform(out, count);
        for (int i = 0; antithetic && i < count; i++) {
            out[i] = 1 - out[i];
        }
    }

    public long steps(long uniforms) {
        return uniforms * output.stepsPerUniform();
    }

    /** How far 0 or 1 moves inward where it would give an infinity. */
    public double halfStep() {
        return 0.5 / output.resolution();
    }

    /** The double for 29 / 100 lies just under 0.29, and still means it. A lift past rounding puts it on the right side of that step of F. */
    private static void liftOverSteps(double[] uniforms, int count) {
        for (int i = 0; i < count; i++) {
            uniforms[i] += uniforms[i] > 0 && uniforms[i] < 1 - 0x1p-50 ? 0x1p-51 : 0;
        }
    }

    /** A sampler that turns one uniform for each number of the layout into values. */
    public Sampler sampler(Layout layout, Transform transform, Warning... warnings) {
        return new Sampler() {
            @Override
            public Layout layout() {
                return layout;
            }

            @Override
            public long fill(Generator generator, Block block, int count) {
                Uniforms.this.fill(generator, block.reals, count * layout.width());
                if (layout.kind() != Layout.Kind.REAL && output.hasRoundedUniforms()) {
                    liftOverSteps(block.reals, count * layout.width());
                }
                transform.apply(block, count);
                return steps(count);
            }

            @Override
            public long steps(long count) {
                return Uniforms.this.steps(count * layout.width());
            }

            @Override
            public List<Warning> warningsFor(long count) {
                return List.of(warnings);
            }
        };
    }

    /** Turns the uniforms in {@link Block#reals} into {@code count} values. */
    public interface Transform {
        void apply(Block block, int count);
    }
}
