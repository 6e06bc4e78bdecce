package dev.seedstream.core.variate.continuous;

import java.util.function.DoubleUnaryOperator;

/** Ten-point Gauss-Legendre integration (Abramowitz and Stegun, table 25.4). */
final class Quadrature {
    private static final double[] NODES = {
        0.14887433898163122, 0.4333953941292472, 0.6794095682990244, 0.8650633666889845, 0.9739065285171717
    };
    private static final double[] WEIGHTS = {
        0.29552422471475287, 0.26926671930999635, 0.21908636251598204, 0.1494513491505806, 0.06667134430868814
    };
    private static final int DEEPEST = 24;

    private Quadrature() {}

    static double integral(DoubleUnaryOperator f, double from, double width) {
        double half = width / 2;
        double middle = from + half;
        double sum = 0;
        for (int i = 0; i < NODES.length; i++) {
            sum += WEIGHTS[i] * (f.applyAsDouble(middle - half * NODES[i]) + f.applyAsDouble(middle + half * NODES[i]));
        }
        return sum * half;
    }

    /** The same rule on each half of the interval. */
    static double halved(DoubleUnaryOperator f, double from, double width) {
        return integral(f, from, width / 2) + integral(f, from + width / 2, width / 2);
    }

    /** Halves the interval wherever that changes the result. The width may be negative. */
    static double adaptive(DoubleUnaryOperator f, double from, double width) {
        double whole = integral(f, from, width);
        return refine(f, from, width, whole, 1e-12 * Math.abs(whole), 0);
    }

    private static double refine(
            DoubleUnaryOperator f, double from, double width, double whole, double tolerance, int depth) {
        double half = width / 2;
        double first = integral(f, from, half);
        double second = integral(f, from + half, half);
        if (depth == DEEPEST || !(Math.abs(first + second - whole) > tolerance)) {
            return first + second;
        }
        return refine(f, from, half, first, tolerance, depth + 1)
                + refine(f, from + half, half, second, tolerance, depth + 1);
    }
}
