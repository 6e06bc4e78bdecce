package dev.seedstream.core.variate.discrete;

/** Toy generators and Sobol points often land exactly on a step of F, so rounding must not decide which side they fall. */
final class Ties {
    /** A tail probability within this share of u counts as equal to it. */
    static final double SLACK = 0x1p-48;

    private Ties() {}
}
