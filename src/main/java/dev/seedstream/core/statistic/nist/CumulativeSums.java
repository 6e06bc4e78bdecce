package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Tails;

/** The furthest that the walk of the bits strays from zero, forwards and backwards. */
public final class CumulativeSums extends NistProcedure {
    public CumulativeSums() {
        super(
                "cumulative-sums",
                13,
                "Measures how far the running sum of the bits strays from zero.",
                "a bias in some stretch of the bits");
    }

    @Override
    long recommended(Arguments parameters) {
        return 100;
    }

    @Override
    long computable(Arguments parameters) {
        return 1;
    }

    @Override
    Finding run(Bits bits, long n, Arguments parameters) {
        long sum = 0;
        long highest = 0;
        long lowest = 0;
        for (long i = 0; i < n; i++) {
            sum += 2L * bits.next() - 1;
            highest = Math.max(highest, sum);
            lowest = Math.min(lowest, sum);
        }
        return Finding.of(
                n,
                excursion("forward", Math.max(highest, -lowest), n),
                excursion("backward", Math.max(highest - sum, sum - lowest), n));
    }

    /** The standard's two sums, regrouped as one alternating series of upper tails, so that nothing cancels. */
    private static Statistic excursion(String name, long furthest, long n) {
        double z = furthest / Math.sqrt((double) n);
        long last = 2 * ((n / furthest - 1) / 4) + 1;
        double logFirst = Tails.normal(z);
        double sum = 0;
        for (long k = 0; k <= last && 2 * k * z < 40; k++) {
            sum += (k % 2 == 0 ? 1 : -1) * (k == last ? 2 : 4) * Math.exp(Tails.normal((2 * k + 1) * z) - logFirst);
        }
        return Statistic.withLogP(name, (double) furthest, logFirst + Math.log(sum));
    }
}
