package dev.seedstream.core.math;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * A growing list of non-negative longs that can sort itself. It is held in small pages, since a heap with room for a large
 * array may not have it in one piece, and it sorts with no second copy.
 */
public final class PagedKeys {
    private static final int PAGE_BITS = 9;
    private static final int PAGE = 1 << PAGE_BITS;

    /** Up to so many keys are sorted in one array, which stays in the cache. */
    private static final int AT_ONCE = 1 << 15;

    private static final int MOST_PILE_BITS = 10;

    /** The part-filled pages of all piles, at the deepest nesting. */
    private static final long MOST_OVERHEAD = 32 << 20;

    private final Deque<long[]> spare;
    private long[][] pages = new long[4][];
    private long[] last = {};
    private int size;
    private long min = Long.MAX_VALUE;
    private long max;

    public PagedKeys() {
        this(new ArrayDeque<>());
    }

    private PagedKeys(Deque<long[]> spare) {
        this.spare = spare;
    }

    /** About the most bytes that it takes to hold and sort so many keys. */
    public static long memory(long keys) {
        return 17 * keys / 2 + Math.min(15 * keys / 2, MOST_OVERHEAD);
    }

    public int size() {
        return size;
    }

    public void add(long key) {
        int offset = size & (PAGE - 1);
        if (offset == 0) {
            turnPage();
        }
        last[offset] = key;
        size++;
        cover(key);
    }

    private void cover(long key) {
        if (key < min) {
            min = key;
        }
        if (key > max) {
            max = key;
        }
    }

    private void turnPage() {
        int page = size >>> PAGE_BITS;
        pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
        last = spare.isEmpty() ? new long[PAGE] : spare.pop();
        pages[page] = last;
    }

    public long get(int index) {
        return pages[index >>> PAGE_BITS][index & (PAGE - 1)];
    }

    /** Replaces each sorted key by its distance from the one before, on a circle of the given length. */
    public void toSpacings(long circle) {
        long previous = max - circle;
        min = Long.MAX_VALUE;
        max = 0;
        for (int i = 0; i < size; i++) {
            long key = get(i);
            pages[i >>> PAGE_BITS][i & (PAGE - 1)] = key - previous;
            cover(key - previous);
            previous = key;
        }
    }

    /** How many keys equal the one before. */
    public int repeats() {
        int repeats = 0;
        for (int i = 1; i < size; i++) {
            repeats += get(i) == get(i - 1) ? 1 : 0;
        }
        return repeats;
    }

    public void sort() {
        int buffer = Math.min(size, AT_ONCE);
        PagedKeys sorted = new PagedKeys(spare);
        moveSorted(sorted, new long[buffer], new long[buffer]);
        pages = sorted.pages;
        last = sorted.last;
    }

    /** Deals the keys into piles by their range, until a pile is small or all equal. */
    private void moveSorted(PagedKeys out, long[] buffer, long[] scratch) {
        if (size <= AT_ONCE) {
            giveUp((page, start, count) -> System.arraycopy(page, 0, buffer, start, count));
            DistributionSort.sort(buffer, scratch, 0, size);
            out.addAll(buffer, size);
            return;
        }
        if (min == max) {
            giveUp((page, start, count) -> out.addAll(page, count));
            return;
        }
        for (PagedKeys pile : deal()) {
            pile.moveSorted(out, buffer, scratch);
        }
    }

    private PagedKeys[] deal() {
        int pileBits = Math.min(MOST_PILE_BITS, 32 - Integer.numberOfLeadingZeros(size / (AT_ONCE / 8)));
        int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(max - min) - pileBits);
        PagedKeys[] piles = new PagedKeys[(int) ((max - min) >>> shift) + 1];
        Arrays.setAll(piles, pile -> new PagedKeys(spare));
        giveUp((page, start, count) -> {
            for (int i = 0; i < count; i++) {
                piles[(int) ((page[i] - min) >>> shift)].add(page[i]);
            }
        });
        return piles;
    }

    private void addAll(long[] keys, int count) {
        for (int done = 0; done < count; ) {
            int offset = size & (PAGE - 1);
            if (offset == 0) {
                turnPage();
            }
            int length = Math.min(count - done, PAGE - offset);
            System.arraycopy(keys, done, last, offset, length);
            done += length;
            size += length;
        }
    }

    private interface PageReader {
        void read(long[] page, int start, int count);
    }

    /** Each page can be used again as soon as it is read. */
    private void giveUp(PageReader reader) {
        for (int page = 0; (long) page << PAGE_BITS < size; page++) {
            int start = page << PAGE_BITS;
            reader.read(pages[page], start, Math.min(PAGE, size - start));
            spare.push(pages[page]);
        }
    }
}
