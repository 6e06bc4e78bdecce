package dev.seedstream.core.data;

import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.ByteSource;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Output;
import java.math.BigInteger;
import java.util.List;

/**
 * A stretch of a stream, made as it is read.
 *
 * @param size uniforms, or bits for a test on bits
 */
public record StreamSample(Definition definition, long substream, long position, long size) implements Sample {

    public StreamSample {
        definition.requireReplayable("a test in place");
        definition.checkSubstream(substream);
        definition.checkStart(substream, position);
    }

    /** The position after the last value, or the last bit. */
    public long end(boolean asBits) {
        return position
                + (asBits
                        ? ByteSource.steps(definition.output(), (size + 7) / Byte.SIZE)
                        : size * definition.output().stepsPerUniform());
    }

    private Generator open(long steps) {
        Generator generator = definition.open(substream, position);
        generator.skip(BigInteger.valueOf(steps));
        return generator;
    }

    @Override
    public ValueSource values(long offset) {
        return open(offset * definition.output().stepsPerUniform())::fillUniform;
    }

    @Override
    public Grain grain() {
        return new Grain(1 / definition.output().resolution(), false);
    }

    @Override
    public long bitCount() {
        return size;
    }

    @Override
    public ByteReader bytes(long offset) {
        Output output = definition.output();
        long step = ByteSource.steps(output, offset + 1) - 1;
        ByteSource source = new ByteSource(open(step), output);
        source.read(new byte[Long.BYTES], (int) (offset % output.bytesPerStep()));
        return source::read;
    }

    @Override
    public List<Warning> warnings(boolean asBits) {
        return definition.warningsFor(substream, position, end(asBits));
    }
}
