package dev.seedstream.core.variate.continuous;

import dev.seedstream.core.variate.Model;

/** The exact but slow quantiles of a law, through a link, between two bounds. */
final class Quantiles {
    /** Under this share of a tail, a difference of two tails loses digits, and the density is integrated in its place. */
    private static final double NEAR = 0.01;

    private static final double LEAST_MASS = 1e-250;

    /** A bound, its latent value, and the law's mass outside it and on its inner side. */
    private record End(double x, double y, double outside, double inside) {
        boolean isNear(double mass) {
            return mass < NEAR * Math.min(outside, inside);
        }
    }

    private final Law law;
    private final Link link;
    private final End low;
    private final End high;
    private final double mass;

    Quantiles(Law law, Link link, double min, double max) {
        this.law = law;
        this.link = link;
        low = end(min, false);
        high = end(max, true);
        double difference = low.outside < 0.5 ? high.inside - low.outside : low.inside - high.outside;
        boolean whole = low.outside == 0 && high.outside == 0;
        mass = whole ? 1 : low.isNear(difference) ? narrowMass() : difference;
        if (!(min < max && mass >= LEAST_MASS)) {
            throw Model.emptyRange();
        }
    }

    private End end(double x, boolean upper) {
        double y = link.latent(x);
        return new End(x, y, law.tail(y, upper), law.tail(y, !upper));
    }

    private double narrowMass() {
        double width = high.y - low.y;
        if (isLinear(low.y, width)) {
            // The difference of two close latent values has few digits, and one Newton step on the bounds restores
            // them.
            width += (high.x - low.x - Quadrature.adaptive(link::slope, low.y, width)) / link.slope(high.y);
        }
        return Quadrature.adaptive(law::density, low.y, width);
    }

    /** Whether the link is so nearly straight that an offset is best converted by integrating its slope, which loses fewer digits. */
    private boolean isLinear(double y, double offset) {
        return Math.abs(link.slope(y + offset) / link.slope(y) - 1) < 0.01;
    }

    double min() {
        return low.x;
    }

    double max() {
        return high.x;
    }

    /** The value that leaves this much probability in one tail. */
    double value(double tail, boolean upper) {
        End end = upper ? high : low;
        if (!end.isNear(tail * mass)) {
            return fromLatent(latent(tail, upper));
        }
        double offset = offset(end, tail * mass, upper);
        return isLinear(end.y, offset)
                ? clamp(end.x + Quadrature.adaptive(link::slope, end.y, offset))
                : fromLatent(end.y + offset);
    }

    double latent(double tail, boolean upper) {
        End end = upper ? high : low;
        double inward = tail * mass;
        if (end.isNear(inward)) {
            return end.y + offset(end, inward, upper);
        }
        return end.outside + inward <= 0.5
                ? law.quantile(end.outside + inward, upper)
                : law.quantile(end.inside - inward, !upper);
    }

    /** How far from a bound the density integrates to a small mass, by Newton's method. */
    private double offset(End end, double inward, boolean upper) {
        double target = upper ? -inward : inward;
        double offset = target / law.density(end.y);
        for (int iteration = 0; iteration < 20; iteration++) {
            double missing = target - Quadrature.adaptive(law::density, end.y, offset);
            offset += missing / law.density(end.y + offset);
            if (Math.abs(missing) <= 1e-9 * inward) {
                break;
            }
        }
        return offset;
    }

    double fromLatent(double y) {
        return clamp(link.value(y));
    }

    private double clamp(double x) {
        return Math.max(Math.max(low.x, -Double.MAX_VALUE), Math.min(Math.min(high.x, Double.MAX_VALUE), x));
    }

    double cdf(double x) {
        double y = link.latent(x);
        double within = low.outside < 0.5 ? law.tail(y, false) - low.outside : low.inside - law.tail(y, true);
        return Math.max(0, Math.min(1, within / mass));
    }

    double survival(double x) {
        double y = link.latent(x);
        double within = high.outside < 0.5 ? law.tail(y, true) - high.outside : high.inside - law.tail(y, false);
        return Math.max(0, Math.min(1, within / mass));
    }
}
