package dev.seedstream.core.variate.continuous;

import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.math.Search;
import dev.seedstream.core.variate.Attempts;
import dev.seedstream.core.variate.Block;
import dev.seedstream.core.variate.Continuous;
import dev.seedstream.core.variate.Layout;
import dev.seedstream.core.variate.Model;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.Uniforms;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A density that is linear between given points. A repeated x makes a jump. */
public final class PiecewiseLinear implements Continuous {
    private static final double LEAST_ACCEPTANCE = 0.01;

    private final double[] x;
    /** The density over its highest value. */
    private final double[] height;
    /** The area before and after each point, each summed from its own end. */
    private final double[] before;

    private final double[] after;
    private final int last;

    /** The points do not decrease, and the densities are not negative. */
    public PiecewiseLinear(double[] x, double[] density) {
        double highest = DoubleStream.of(density).max().orElseThrow();
        this.x = x;
        height = DoubleStream.of(density).map(f -> f / highest).toArray();
        last = x.length - 1;
        before = new double[x.length];
        after = new double[x.length];
        for (int i = 0; i < last; i++) {
            before[i + 1] = before[i] + area(i);
            after[last - 1 - i] = after[last - i] + area(last - 1 - i);
        }
    }

    /** Whether there is any area under the density. */
    public boolean hasMass() {
        return before[last] > 1e-300;
    }

    private double area(int piece) {
        return (height[piece] + height[piece + 1]) / 2 * (x[piece + 1] - x[piece]);
    }

    @Override
    public void invert(double[] values, int count, double halfStep) {
        for (int i = 0; i < count; i++) {
            if (values[i] <= 0.5) {
                double area = values[i] * before[last];
                int end = Search.first(1, last, j -> before[j] > area);
                values[i] = Math.min(x[end], advance(end - 1, end, area - before[end - 1]));
            } else {
                double area = (1 - values[i]) * after[0];
                int end = Search.first(1, last, j -> after[j] < area || after[j] == 0);
                values[i] = Math.max(x[end - 1], advance(end, end - 1, area - after[end]));
            }
        }
    }

    /** The point, on the way from one node to its neighbour, that covers an area. This root of the quadratic does not cancel. */
    private double advance(int from, int to, double area) {
        double scale = Math.max(height[from], height[to]);
        double start = height[from] / scale;
        double share = area / Math.abs(x[to] - x[from]) / scale;
        double root = Math.sqrt(Math.max(0, start * start + 2 * (height[to] / scale - start) * share));
        return area <= 0 ? x[from] : x[from] + (x[to] - x[from]) * (2 * share / (start + root));
    }

    /** The piece that holds a point strictly inside the range; at a node, the piece after it. */
    private int piece(double at) {
        return Search.first(1, last, j -> x[j] > at) - 1;
    }

    private double heightIn(int piece, double at) {
        double width = x[piece + 1] - x[piece];
        return width == 0
                ? height[piece]
                : height[piece] * ((x[piece + 1] - at) / width) + height[piece + 1] * ((at - x[piece]) / width);
    }

    @Override
    public double cdf(double at) {
        if (at <= x[0] || at >= x[last]) {
            return at <= x[0] ? 0 : 1;
        }
        int piece = piece(at);
        return Math.min(
                1, (before[piece] + (height[piece] + heightIn(piece, at)) / 2 * (at - x[piece])) / before[last]);
    }

    @Override
    public boolean spans(double at) {
        return at >= x[0] && at <= x[last];
    }

    @Override
    public Model truncate(double lower, double upper) {
        double min = Math.max(lower, x[0]);
        double max = Math.min(upper, x[last]);
        if (min >= max) {
            throw Model.emptyRange();
        }
        int from = piece(min);
        int to = Search.first(1, last, j -> x[j] >= max);
        double[] points = Arrays.copyOfRange(x, from, to + 1);
        double[] heights = Arrays.copyOfRange(height, from, to + 1);
        points[0] = min;
        heights[0] = heightIn(from, min);
        points[to - from] = max;
        heights[to - from] = heightIn(to - 1, max);
        PiecewiseLinear part = new PiecewiseLinear(points, heights);
        if (!part.hasMass()) {
            throw Model.emptyRange();
        }
        return part;
    }

    @Override
    public long bytes() {
        return 1024 + 96L * x.length;
    }

    @Override
    public Sampler sampler(String method, Uniforms uniforms) {
        if (method.equals(INVERSION)) {
            return Continuous.super.sampler(method, uniforms);
        }
        double acceptance = before[last] / (x[last] - x[0]);
        if (acceptance < LEAST_ACCEPTANCE) {
            throw new InvalidInputException(
                    "method",
                    "This density fills less than a hundredth of its bounding box, too little for the 'method' rejection. Use inversion.");
        }
        return new UnderBox(uniforms, acceptance);
    }

    /** Von Neumann's rejection (1951): u1 picks a point, which is kept if u2 times the highest density lies under the density there. */
    private final class UnderBox implements Sampler {
        private final Uniforms uniforms;
        private final double acceptance;

        UnderBox(Uniforms uniforms, double acceptance) {
            this.uniforms = uniforms;
            this.acceptance = acceptance;
        }

        @Override
        public Layout layout() {
            return Layout.REAL;
        }

        @Override
        public long fill(Generator generator, Block block, int count) {
            double[] u = new double[2 * count];
            Attempts attempts = new Attempts(count, acceptance);
            long tried = 0;
            for (int done = 0; done < count; ) {
                int batch = count - done;
                attempts.spend(batch);
                uniforms.fill(generator, u, 2 * batch);
                tried += batch;
                for (int i = 0; i < batch; i++) {
                    double at = Math.min(x[last], x[0] + (x[last] - x[0]) * u[2 * i]);
                    if (u[2 * i + 1] < heightIn(piece(at), at)) {
                        block.reals[done++] = at;
                    }
                }
            }
            return steps(tried);
        }

        @Override
        public long steps(long count) {
            return uniforms.steps(2 * count);
        }

        @Override
        public boolean rejects() {
            return true;
        }
    }
}
