package dev.seedstream.core.statistic.fit;

import dev.seedstream.core.data.Fit;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.math.PagedKeys;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Window;

/**
 * Values in rising order, each held as its nearer tail under a distribution. F itself is 1 from about 8 deviations on, and
 * would hide how far out a value lies.
 */
public final class SortedTails {
    /** Twice the bits of 1/2. Lower tails sort as their bits do, and upper ones as those bits taken from this. */
    private static final long MIRROR = 2 * Double.doubleToLongBits(0.5);

    private static final int BLOCK = 4096;

    private final PagedKeys keys = new PagedKeys();
    private final Fit fit;
    private long moved;
    private long impossible;

    public SortedTails(Window window, Fit fit) {
        SortedUniforms.checkSize(window.size());
        this.fit = fit;
        Sample.ValueSource source = fit.observed().values(window.offset());
        double[] block = new double[(int) Math.min(BLOCK, window.size())];
        for (long left = window.size(); left > 0; left -= BLOCK) {
            int count = (int) Math.min(BLOCK, left);
            source.read(block, count);
            for (int i = 0; i < count; i++) {
                add(block[i], window.offset() + keys.size());
            }
            window.progress().accept(count);
        }
        keys.sort();
    }

    private void add(double x, long index) {
        double below = fit.below(x, index);
        boolean upper = below > 0.5;
        double tail = upper ? Math.min(0.5, fit.above(x, index)) : below;
        if (tail == 0) {
            tail = fit.roundedTail(x, upper) / 2;
            moved += tail > 0 ? 1 : 0;
            impossible += tail > 0 ? 0 : 1;
        }
        long bits = Double.doubleToRawLongBits(Math.abs(tail));
        keys.add(upper ? MIRROR - bits : bits);
    }

    /** How many values lay on a bound of the distribution, and were moved inward within their rounding. */
    public long moved() {
        return moved;
    }

    /** How many values have no probability beyond them, whatever their rounding. Any one makes A^2 infinite. */
    public long impossible() {
        return impossible;
    }

    public int ties() {
        return keys.repeats();
    }

    private double logTail(int i, boolean upper) {
        long key = keys.get(i);
        boolean isHigh = key > MIRROR / 2;
        double nearer = Double.longBitsToDouble(isHigh ? MIRROR - key : key);
        return isHigh == upper ? Math.log(nearer) : Math.log1p(-nearer);
    }

    /** For a sample with no impossible value. */
    public Statistic andersonDarling(String name) {
        return AndersonDarlingDistribution.statistic(name, keys.size(), i -> logTail(i, false), i -> logTail(i, true));
    }
}
