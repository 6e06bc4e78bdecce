package dev.seedstream.stream.format;

import dev.seedstream.core.variate.Block;
import java.io.IOException;
import java.util.OptionalLong;

/** Writes the values of one response. */
public interface Encoder {
    /** The length of the whole body, where it is known beforehand. */
    OptionalLong length();

    void begin(Sink sink) throws IOException;

    /** Writes so many of the block's numbers. */
    void write(Block block, int numbers, Sink sink) throws IOException;

    void end(Sink sink) throws IOException;
}
