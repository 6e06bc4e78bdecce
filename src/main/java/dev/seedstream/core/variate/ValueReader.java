package dev.seedstream.core.variate;

import dev.seedstream.core.generator.Generator;

/** Reads a given number of values a block at a time, in constant memory. */
public final class ValueReader {
    /** Small enough for a block to stay in the first-level cache. */
    private static final int BLOCK_SCALARS = 2048;

    private final Sampler sampler;
    private final Generator generator;
    private final int valuesPerBlock;
    private final Block block;
    private long remaining;
    private long steps;

    public ValueReader(Sampler sampler, Generator generator, long count) {
        this.sampler = sampler;
        this.generator = generator;
        int width = sampler.layout().width();
        valuesPerBlock = (int) Math.min(count, Math.max(1, BLOCK_SCALARS / width));
        block = new Block(valuesPerBlock * width + 1);
        remaining = count;
    }

    /** The steps that so many values take from where the generator stands, found by making them. */
    public static long countSteps(Sampler sampler, Generator generator, long count) {
        ValueReader reader = new ValueReader(sampler, generator, count);
        while (reader.remaining > 0) {
            reader.next();
        }
        return reader.steps;
    }

    /** Fills the block, and returns how many values it now holds: 0 at the end. */
    public int next() {
        int count = (int) Math.min(remaining, valuesPerBlock);
        if (count > 0) {
            steps += sampler.fill(generator, block, count);
            remaining -= count;
        }
        return count;
    }

    public Block block() {
        return block;
    }

    /** The steps taken so far. */
    public long steps() {
        return steps;
    }
}
