package dev.seedstream.core.generator;

import dev.seedstream.core.catalog.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A generator's output as bytes. Full words come little-endian. Any other generator gives, for each step, the leading
 * whole bytes of raw / range, highest first.
 */
public final class ByteSource {
    private static final int BLOCK_STEPS = 4096;

    private final Generator generator;
    private final Output output;
    private final int width;
    private final long[] raw = new long[BLOCK_STEPS];
    private final ByteBuffer pending;

    public ByteSource(Generator generator, Output output) {
        this.generator = generator;
        this.output = output;
        width = width(output);
        pending = ByteBuffer.allocate(BLOCK_STEPS * width)
                .order(ByteOrder.LITTLE_ENDIAN)
                .limit(0);
    }

    /** The steps that so many bytes take. */
    public static long steps(Output output, long bytes) {
        return (bytes + width(output) - 1) / width(output);
    }

    private static int width(Output output) {
        if (output.bytesPerStep() == 0) {
            throw new InvalidInputException(
                    "This generator has only " + output.range().value() + " values; bytes and bits need at least 256.");
        }
        return output.bytesPerStep();
    }

    public void read(byte[] out, int count) {
        for (int done = 0; done < count; ) {
            if (!pending.hasRemaining()) {
                refill((int) Math.min(BLOCK_STEPS, steps(output, count - done)));
            }
            int length = Math.min(pending.remaining(), count - done);
            pending.get(out, done, length);
            done += length;
        }
    }

    private void refill(int steps) {
        generator.fillRaw(raw, steps);
        pending.clear();
        if (width == Long.BYTES) {
            pending.asLongBuffer().put(raw, 0, steps);
        } else if (output.isWords()) {
            for (int i = 0; i < steps; i++) {
                pending.putInt(i * Integer.BYTES, (int) raw[i]);
            }
        } else {
            for (int i = 0; i < steps; i++) {
                long leading = output.range().leadingBits(raw[i], width * Byte.SIZE);
                for (int b = 0; b < width; b++) {
                    pending.put(i * width + b, (byte) (leading >>> ((width - 1 - b) * Byte.SIZE)));
                }
            }
        }
        pending.limit(steps * width);
    }
}
