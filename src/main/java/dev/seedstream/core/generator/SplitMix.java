package dev.seedstream.core.generator;

/** The SplitMix64 function (Steele, Lea and Flood, 2014), which also expands seeds and keys scrambles. */
public final class SplitMix {
    public static final long GAMMA = 0x9E3779B97F4A7C15L;

    private SplitMix() {}

    /** Output number {@code index}, from 0, of the sequence with this seed. */
    public static long output(long seed, long index) {
        return mix(seed + (index + 1) * GAMMA);
    }

    public static long mix(long state) {
        long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
