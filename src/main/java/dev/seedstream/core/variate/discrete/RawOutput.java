package dev.seedstream.core.variate.discrete;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.variate.Block;
import dev.seedstream.core.variate.Layout;
import dev.seedstream.core.variate.Model;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.Uniforms;

/** The generator's own integers. */
public final class RawOutput implements Model {
    @Override
    public Sampler sampler(String method, Uniforms uniforms) {
        if (uniforms.antithetic()) {
            throw new InvalidInputException("antithetic", "'antithetic' applies to uniforms, so raw does not take it.");
        }
        Layout layout = new Layout(
                Layout.Kind.UNSIGNED,
                1,
                false,
                uniforms.output().range().value().compareTo(Integers.twoTo(53)) > 0);
        return new Sampler() {
            @Override
            public Layout layout() {
                return layout;
            }

            @Override
            public long fill(Generator generator, Block block, int count) {
                generator.fillRaw(block.integers, count);
                return count;
            }

            @Override
            public long steps(long count) {
                return count;
            }
        };
    }
}
