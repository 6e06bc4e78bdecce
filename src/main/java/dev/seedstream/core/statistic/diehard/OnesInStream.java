package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import java.util.ArrayList;
import java.util.List;

/** Count-the-ones on all the bits as a stream of bytes, in two runs. */
public final class OnesInStream extends DiehardProcedure {
    public OnesInStream() {
        super(
                "count-ones-stream",
                "Counts the ones in successive bytes, and tests the patterns that they form, in two runs.",
                "dependence between the weights of nearby bytes",
                count("values in each run"),
                640_000,
                Byte.SIZE);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return 2;
    }

    /** 80,000 bytes expect the rarest word five times. */
    @Override
    protected long fewestGroups(Arguments parameters) {
        return WordBits.valuesFor(80_000 * Byte.SIZE, Math.max(Byte.SIZE, parameters.get(WORD_BITS)));
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        int width = parameters.getInt(WORD_BITS);
        List<Statistic> runs = new ArrayList<>();
        for (String name : List.of("first run", "second run")) {
            WordBits bits = new WordBits(values, width);
            LetterWords words = new LetterWords();
            for (long i = n * width / Byte.SIZE; i > 0; i--) {
                words.add(bits.take(Byte.SIZE));
            }
            runs.add(words.statistic(name));
        }
        return Finding.of(values.consumed(), runs);
    }
}
