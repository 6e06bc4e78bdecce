package dev.seedstream.core.math;

import java.util.function.IntPredicate;
import java.util.function.LongPredicate;

/** Binary search over a condition that is false up to some point and true from there on. */
public final class Search {
    private Search() {}

    /** The first index from {@code from} at which the condition holds, or {@code end} if none before it does. */
    public static int first(int from, int end, IntPredicate holds) {
        return (int) firstLong(from, end, i -> holds.test((int) i));
    }

    public static long firstLong(long from, long end, LongPredicate holds) {
        long low = from;
        long high = end;
        while (low < high) {
            long middle = low + ((high - low) >>> 1);
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
