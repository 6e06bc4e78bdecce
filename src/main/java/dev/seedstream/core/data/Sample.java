package dev.seedstream.core.data;

import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.variate.Discrete;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/** Numbers to be tested. They can be read from any place, any number of times, by several threads. */
public interface Sample {
    /** Reads on from where it stopped. */
    interface ValueSource {
        void read(double[] out, int count);
    }

    /** Reads on from where it stopped. */
    interface ByteReader {
        void read(byte[] out, int count);
    }

    /** How many values there are. */
    long size();

    ValueSource values(long offset);

    Grain grain();

    /** How many bits there are, for tests on bits. */
    default long bitCount() {
        return size() * grain().leadingBits();
    }

    /** The bits, highest first, from a byte's offset. Unless they are bytes to begin with, each value gives its leading bits. */
    default ByteReader bytes(long offset) {
        return new LeadingBits(this, offset);
    }

    /** The whole numbers behind the values, where the sample is tested against a discrete distribution. */
    default Optional<Outcomes> outcomes() {
        return Optional.empty();
    }

    /** The numbers behind the values, where the sample is tested against a continuous distribution. */
    default Optional<Fit> fit() {
        return Optional.empty();
    }

    /** What the caller should know about a test of its values, or of its bits. */
    default List<Warning> warnings(boolean asBits) {
        return asBits && !grain().isBinary()
                ? List.of(new Warning(
                        "bits-from-numbers",
                        "The sample holds numbers, not bytes, so the test took the first " + grain().leadingBits()
                                + " binary digit(s) of each."))
                : List.of();
    }

    /**
     * Whole numbers, and the distribution that they should follow.
     *
     * @param levels F of each, not randomised, so that equal outcomes stay equal. Its step is the largest probability among them
     */
    record Outcomes(Sample observed, Sample levels, Discrete distribution) {}

    static Sample of(double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return new StoredSample(StoredSample.Storage.of(bytes.array()), Encoding.FLOAT64, values.length);
    }
}
