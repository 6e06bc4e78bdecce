package dev.seedstream.core.statistic.knuth;

/** How many different outcomes turn up in repeated draws from equally likely ones. */
final class Occupancy {
    private Occupancy() {}

    /** Element [k][s] is the probability of s different outcomes in k draws. */
    static double[][] table(int outcomes, int draws) {
        double[][] p = new double[draws + 1][outcomes + 1];
        p[0][0] = 1;
        for (int k = 1; k <= draws; k++) {
            for (int s = 1; s <= outcomes; s++) {
                p[k][s] = (p[k - 1][s] * s + p[k - 1][s - 1] * (outcomes - s + 1)) / outcomes;
            }
        }
        return p;
    }
}
