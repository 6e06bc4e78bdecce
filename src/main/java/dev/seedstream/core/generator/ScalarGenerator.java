package dev.seedstream.core.generator;

/** A generator that is defined one step at a time, with uniforms raw / m. */
public abstract class ScalarGenerator implements Generator {
    protected final Output output;

    protected ScalarGenerator(Output output) {
        this.output = output;
    }

    protected abstract long next();

    @Override
    public void fillRaw(long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = next();
        }
    }

    @Override
    public void fillUniform(double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = output.uniform(next());
        }
    }
}
