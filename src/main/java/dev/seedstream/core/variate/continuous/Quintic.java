package dev.seedstream.core.variate.continuous;

/** The polynomial of degree 5 through six Chebyshev-Lobatto points of [0, 1]. They include both ends, so neighbours join. */
class Quintic {
    static final double[] NODES = {0, 0.09549150281252629, 0.3454915028125263, 0.6545084971874737, 0.9045084971874737, 1
    };

    private final double c0;
    private final double c1;
    private final double c2;
    private final double c3;
    private final double c4;
    private final double c5;

    Quintic(double[] values) {
        double[] c = values.clone();
        // Divided differences, then from Newton's form to powers of t.
        for (int order = 1; order < c.length; order++) {
            for (int i = c.length - 1; i >= order; i--) {
                c[i] = (c[i] - c[i - 1]) / (NODES[i] - NODES[i - order]);
            }
        }
        for (int node = c.length - 2; node >= 1; node--) {
            for (int i = node; i < c.length - 1; i++) {
                c[i] -= NODES[node] * c[i + 1];
            }
        }
        c0 = c[0];
        c1 = c[1];
        c2 = c[2];
        c3 = c[3];
        c4 = c[4];
        c5 = c[5];
    }

    final double at(double t) {
        double square = t * t;
        return c0 + t * ((c1 + t * c2) + square * ((c3 + t * c4) + square * c5));
    }
}
