package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Values;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Count-the-ones on one 8-bit field of each word, for each field. */
public final class OnesInFields extends DiehardProcedure {
    public OnesInFields() {
        super(
                "count-ones-bytes",
                "Counts the ones in one byte of each word, and tests the patterns that they form, for each 8-bit field.",
                "dependence in some bits of the words",
                count("values"),
                256_000,
                Byte.SIZE);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return 1;
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 80_000;
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        int width = parameters.getInt(WORD_BITS);
        LetterWords[] fields =
                Stream.generate(LetterWords::new).limit(width - Byte.SIZE + 1L).toArray(LetterWords[]::new);
        for (long i = 0; i < n; i++) {
            long word = values.leading(width);
            for (int offset = 0; offset < fields.length; offset++) {
                fields[offset].add((int) (word >>> (width - Byte.SIZE - offset)) & 0xFF);
            }
        }
        return Finding.of(
                n,
                IntStream.range(0, fields.length)
                        .mapToObj(offset -> fields[offset].statistic(field(offset, Byte.SIZE)))
                        .toList());
    }
}
