package dev.seedstream.core.math;

/** Sorts non-negative longs by spreading them over buckets of their own range, in linear time for smooth data. */
public final class DistributionSort {
    /** The keys and their scratch copy. */
    public static final int BYTES_PER_KEY = 16;

    private static final int SMALL = 24;
    /** A larger run is first cut into few enough buckets for all their write heads to stay cached. */
    private static final int FITS_CACHE = 1 << 16;

    private DistributionSort() {}

    public static void sort(long[] keys) {
        sort(keys, new long[keys.length]);
    }

    /** The scratch array is as long as the keys. */
    public static void sort(long[] keys, long[] scratch) {
        sort(keys, scratch, 0, keys.length);
    }

    static void sort(long[] keys, long[] scratch, int from, int to) {
        long min = Long.MAX_VALUE;
        long max = 0;
        for (int i = from; i < to; i++) {
            min = Math.min(min, keys[i]);
            max = Math.max(max, keys[i]);
        }
        if (min >= max) {
            return;
        }
        int bucketBits = to - from > FITS_CACHE ? 11 : 33 - Integer.numberOfLeadingZeros(to - from);
        int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(max - min) - bucketBits);
        int[] ends = new int[(int) ((max - min) >>> shift) + 2];
        scatter(keys, scratch, from, to, min, shift, ends);
        System.arraycopy(scratch, from, keys, from, to - from);
        int start = from;
        for (int bucket = 0; bucket < ends.length - 1; bucket++) {
            if (ends[bucket] - start > SMALL) {
                sort(keys, scratch, start, ends[bucket]);
            }
            start = ends[bucket];
        }
        insertionSort(keys, from, to);
    }

    private static void scatter(long[] keys, long[] out, int from, int to, long min, int shift, int[] ends) {
        for (int i = from; i < to; i++) {
            ends[(int) ((keys[i] - min) >>> shift) + 1]++;
        }
        ends[0] = from;
        for (int bucket = 1; bucket < ends.length; bucket++) {
            ends[bucket] += ends[bucket - 1];
        }
        for (int i = from; i < to; i++) {
            out[ends[(int) ((keys[i] - min) >>> shift)]++] = keys[i];
        }
    }

    /** Keys are out of order only within small buckets, so this one pass finishes them all. */
    private static void insertionSort(long[] keys, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long key = keys[i];
            int j = i;
            for (; j > from && keys[j - 1] > key; j--) {
                keys[j] = keys[j - 1];
            }
            keys[j] = key;
        }
    }

    /** How many keys of a sorted array equal the one before. */
    public static int repeats(long[] sorted) {
        int repeats = 0;
        for (int i = 1; i < sorted.length; i++) {
            repeats += sorted[i] == sorted[i - 1] ? 1 : 0;
        }
        return repeats;
    }
}
