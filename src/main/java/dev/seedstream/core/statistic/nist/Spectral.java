package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Statistic;
import org.jtransforms.fft.DoubleFFT_1D;

/** How many peaks of the Fourier transform lie under the level that 95% should. */
public final class Spectral extends NistProcedure {
    private static final long MOST_BYTES = 200L << 20;

    public Spectral() {
        super("spectral", 6, "Looks for periodic patterns in the Fourier transform of the bits.", "a periodic pattern");
    }

    @Override
    long recommended(Arguments parameters) {
        return 1000;
    }

    @Override
    long computable(Arguments parameters) {
        return 2;
    }

    /** A length with a large prime factor needs Bluestein's algorithm, and several arrays of up to four times the length. */
    private static long bytes(long length) {
        long rest = length;
        for (int prime : new int[] {2, 3, 5}) {
            while (rest > 1 && rest % prime == 0) {
                rest /= prime;
            }
        }
        return rest < 211
                ? (Long.bitCount(length) == 1 ? 16 : 72) * length
                : 8 * length + 64 * Long.highestOneBit(4 * length - 1);
    }

    /** All the bits if their transform fits the memory allowed, and otherwise the largest power of two that does. */
    private static int transformed(long n) {
        return (int) (bytes(n) <= MOST_BYTES ? n : Long.highestOneBit(Math.min(n, MOST_BYTES / 16)));
    }

    @Override
    public long memory(Arguments parameters, long size) {
        return bytes(transformed(size));
    }

    @Override
    Finding run(Bits bits, long size, Arguments parameters) {
        int n = transformed(size);
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            x[i] = 2 * bits.next() - 1;
        }
        new DoubleFFT_1D(n).realForward(x);
        double threshold = Math.log(20) * n;
        long under = x[0] * x[0] < threshold ? 1 : 0;
        for (int k = 1; k < n / 2; k++) {
            under += x[2 * k] * x[2 * k] + x[2 * k + 1] * x[2 * k + 1] < threshold ? 1 : 0;
        }
        double expected = 0.95 * n / 2;
        Finding finding = Finding.of(n, Statistic.normal("d", (under - expected) / Math.sqrt(n * 0.95 * 0.05 / 4)))
                .with("peaksUnderThreshold", under)
                .with("expected", expected);
        return n == size
                ? finding
                : finding.warning(
                        "sample-capped",
                        "A transform of all " + size + " bits would take too much memory, so the first " + n
                                + " were tested.");
    }
}
