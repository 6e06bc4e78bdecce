package dev.seedstream.sample;

import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.data.Encoding;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.data.StoredSample;
import dev.seedstream.web.ProblemType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects a sample's values, and an account of how they were read. It owns their storage. */
public final class Reading implements AutoCloseable {
    private final Spool values;
    private final long mostValues;
    private final Map<String, Object> facts = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private long count;

    Reading(Spool values, long mostValues) {
        this.values = values;
        this.mostValues = mostValues;
    }

    public void add(double value) {
        checkCount(++count);
        values.room().putDouble(value);
    }

    /** For a sample that is bytes, and not numbers. */
    public void addByte(int octet) {
        values.room().put((byte) octet);
    }

    public void checkCount(long size) {
        if (size > mostValues) {
            throw ProblemType.TOO_LARGE.because(
                    "A sample may hold at most " + mostValues + " values; four bytes of a binary file are one.");
        }
    }

    /** The numbers that were added. */
    public Sample numbers() {
        return new StoredSample(values, Encoding.FLOAT64, count);
    }

    /** So many bits of the bytes that were added. */
    public Sample bits(long bitCount) {
        checkCount(bitCount / Integer.SIZE);
        return StoredSample.ofBits(values, bitCount);
    }

    public long count() {
        return count;
    }

    /** Records something for the result's {@code input}. */
    public void fact(String name, Object value) {
        facts.put(name, value);
    }

    public void warn(String code, String message) {
        if (warnings.stream().noneMatch(warning -> warning.code().equals(code))) {
            warnings.add(new Warning(code, message));
        }
    }

    public Map<String, Object> facts() {
        return facts;
    }

    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        values.close();
    }
}
