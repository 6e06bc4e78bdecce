package dev.seedstream.core.variate.continuous;

import dev.seedstream.core.variate.Continuous;
import dev.seedstream.core.variate.Model;

/** The exponential distribution as the books give it: -mean ln(1 - u), right to within a few last bits. */
public final class Exponential implements Continuous {
    private static final double LN_2 = 0.6931471805599453;
    private static final long ROOT_HALF = Double.doubleToRawLongBits(0.7071067811865476);

    private static final int SCRATCH_SIZE = 2048;
    /** Allocating it for each block would cost as much as the logarithms do. */
    private static final ThreadLocal<double[]> SCRATCH = ThreadLocal.withInitial(() -> new double[SCRATCH_SIZE]);

    private final double mean;
    private final LinkedLaw law;

    public Exponential(double mean) {
        this.mean = mean;
        law = LinkedLaw.shifted(ClosedLaw.EXPONENTIAL, 0, mean);
    }

    /** StrictMath's logarithm is slow and Math's differs between CPUs, so this one is plain arithmetic, in loops that the JIT vectorises. */
    @Override
    public void invert(double[] values, int count, double halfStep) {
        double[] octaves = count <= SCRATCH_SIZE ? SCRATCH.get() : new double[count];
        split(values, octaves, count, halfStep);
        logOfOnePlus(values, count);
        for (int i = 0; i < count; i++) {
            values[i] = mean * (octaves[i] - values[i]);
        }
    }

    /** With 1 - u = (1 + f) / 2^k and 1 + f within a factor of root 2 of 1, leaves f and k ln 2. */
    private static void split(double[] values, double[] octaves, int count, double halfStep) {
        for (int i = 0; i < count; i++) {
            double u = values[i];
            double rest = 1 - u;
            long bits = Double.doubleToRawLongBits(rest == 0 ? halfStep : rest);
            long exponent = (bits - ROOT_HALF) >> 52;
            values[i] = Double.longBitsToDouble(bits - (exponent << 52)) - 1;
            // What 1 - u rounded away is put back, since it is most of a tiny u.
            octaves[i] = (u - (1 - rest)) - (int) exponent * LN_2;
        }
    }

    /** ln(1 + f) = 2 artanh(s) with s = f / (2 + f) (Abramowitz and Stegun, 4.1.27). The next term is under 2^-55. */
    private static void logOfOnePlus(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            double s = values[i] / (2 + values[i]);
            double z = s * s;
            double far = 2.0 / 11 + z * (2.0 / 13 + z * (2.0 / 15 + z * (2.0 / 17 + z * (2.0 / 19))));
            values[i] = s * (2 + z * (2.0 / 3 + z * (2.0 / 5 + z * (2.0 / 7 + z * (2.0 / 9 + z * far)))));
        }
    }

    @Override
    public double cdf(double x) {
        return law.cdf(x);
    }

    @Override
    public double survival(double x) {
        return law.survival(x);
    }

    @Override
    public boolean spans(double x) {
        return law.spans(x);
    }

    @Override
    public Model truncate(double lower, double upper) {
        return law.truncate(lower, upper);
    }
}
