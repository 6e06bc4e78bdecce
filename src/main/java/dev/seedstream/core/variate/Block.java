package dev.seedstream.core.variate;

/** Room for some values. A sampler writes its result to the array of its kind, and may use the other as scratch. */
public final class Block {
    public final double[] reals;
    public final long[] integers;

    public Block(int scalars) {
        reals = new double[scalars];
        integers = new long[scalars];
    }
}
