package dev.seedstream.core.statistic.crush;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.math.BerlekampMassey;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;

/** The length of the shortest shift register that gives one bit of each value. Its exact law is Rueppel's (1986). */
public final class LinearComplexity extends GroupedProcedure {
    private static final Parameter<Long> LENGTH = count("values", 1 << 18);

    public LinearComplexity() {
        super(
                Description.of(
                        "linear-complexity",
                        "Finds the shortest linear recurrence that gives one bit of each value.",
                        "Rueppel, Analysis and Design of Stream Ciphers, 1986, chapter 4",
                        LENGTH,
                        DROP_BITS),
                "a generator that is linear over GF(2), such as the Mersenne Twister",
                LENGTH);
    }

    @Override
    protected long groupSize(Arguments parameters) {
        return 1;
    }

    @Override
    protected long fewestGroups(Arguments parameters) {
        return 32;
    }

    @Override
    protected long usualGroups() {
        return 1 << 16;
    }

    @Override
    public double cells(Arguments parameters) {
        return 2;
    }

    @Override
    protected Finding run(Values values, long n, Arguments parameters) {
        int complexity = new BerlekampMassey((int) n, i -> values.leading(1) == 1).linearComplexity();
        // Of 2^n sequences, (2^(2L+1) + 1) / 3 have a complexity up to L, and (4^(n-L+1) - 1) / 3 one of L or more.
        boolean low = 2L * complexity <= n;
        double exponent = low ? 2.0 * complexity + 1 : 2.0 * (n - complexity + 1);
        double logTail = (exponent - n) * Math.log(2) + Math.log((1 + (low ? 1 : -1) * Math.pow(2, -exponent)) / 3);
        return Finding.of(
                        n,
                        Statistic.twoSided("L", complexity, low ? 0 : logTail, low ? logTail : 0, Statistic.Kind.COUNT))
                .with("expected", n / 2.0);
    }
}
