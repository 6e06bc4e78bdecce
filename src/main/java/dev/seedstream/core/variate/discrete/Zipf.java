package dev.seedstream.core.variate.discrete;

import dev.seedstream.core.math.Search;
import dev.seedstream.core.variate.Discrete;

/** Ranks with probability proportional to rank^-exponent. Long sums use the Euler-Maclaurin formula. */
public final class Zipf extends SearchedDiscrete {
    private static final int MOST_TABULATED = 1 << 16;
    /** From this far on, three correction terms reach full precision for every allowed exponent. */
    private static final int HEAD = 1024;

    private final double exponent;
    /** The weight from each of the first ranks to the end of the head. */
    private final double[] headSums = new double[HEAD + 1];

    private final double total;

    private Zipf(double exponent, long min, long max) {
        super(min, max);
        this.exponent = exponent;
        for (int i = HEAD - 1; i >= 0; i--) {
            headSums[i] = headSums[i + 1] + weight(min + i);
        }
        total = sum(min, max);
    }

    public static Discrete of(long n, double exponent) {
        return between(exponent, 1, n);
    }

    private static Discrete between(double exponent, long min, long max) {
        if (max - min >= MOST_TABULATED) {
            return new Zipf(exponent, min, max);
        }
        Weights scaledToFirst = (from, to) -> Weights.byFormula(rank -> StrictMath.pow((double) rank / from, -exponent))
                .within(from, to);
        return new TabulatedDiscrete(scaledToFirst, min, max);
    }

    private double weight(long rank) {
        return StrictMath.pow((double) rank / min, -exponent);
    }

    private double sum(long from, long to) {
        double head = headSums[(int) Math.min(from - min, HEAD)] - headSums[(int) Math.min(to + 1 - min, HEAD)];
        long start = Math.max(from, min + HEAD);
        if (start > to) {
            return head;
        }
        double atStart = weight(start);
        double integral = atStart * start * growth(StrictMath.log1p((double) (to + 1 - start) / start));
        return head + integral + atStart * correction(start) - weight(to + 1) * correction(to + 1);
    }

    /** The integral of x^-exponent from 1 to e^t. */
    private double growth(double t) {
        return exponent == 1 ? t : StrictMath.expm1((1 - exponent) * t) / (1 - exponent);
    }

    private double correction(long rank) {
        double s = exponent;
        double inverseSquare = 1 / ((double) rank * rank);
        return 0.5
                + s
                        / rank
                        * (1 / 12.0
                                - (s + 1)
                                        * (s + 2)
                                        * inverseSquare
                                        * (1 / 720.0 - (s + 3) * (s + 4) * inverseSquare / 30240));
    }

    @Override
    double mass(long from, long to) {
        return sum(from, to) / total;
    }

    @Override
    double guess(double below, double above) {
        double pastHead = below * total - headSums[0];
        if (pastHead < 0) {
            return (double) min + Search.first(0, HEAD, i -> headSums[0] - headSums[i + 1] > below * total);
        }
        double start = min + HEAD - 0.5;
        double area = pastHead / (start * StrictMath.pow(start / min, -exponent));
        return 0.5
                + start
                        * StrictMath.exp(
                                exponent == 1 ? area : StrictMath.log1p((1 - exponent) * area) / (1 - exponent));
    }

    @Override
    public Discrete within(long from, long to) {
        return between(exponent, from, to);
    }

    @Override
    public long bytes() {
        return 10L * HEAD;
    }
}
