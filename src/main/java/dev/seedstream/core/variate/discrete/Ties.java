package dev.seedstream.core.variate.discrete;

/** Sobol points and toy generators land exactly on steps of F such as 1/2, so rounding in F must not decide which side they fall. */
final class Ties {
    private static final double GRID = 0x1p32;
    private static final double ROUNDING = 0x1p-48;

    private Ties() {}

    /** A tail probability, made exact where it lies within rounding of a short binary fraction. */
    static double snap(double tail) {
        double nearest = Math.rint(tail * GRID) / GRID;
        return Math.abs(nearest - tail) <= ROUNDING * tail ? nearest : tail;
    }
}
