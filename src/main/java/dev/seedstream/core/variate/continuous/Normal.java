package dev.seedstream.core.variate.continuous;

import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.variate.Attempts;
import dev.seedstream.core.variate.Block;
import dev.seedstream.core.variate.Continuous;
import dev.seedstream.core.variate.Layout;
import dev.seedstream.core.variate.Model;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.Uniforms;
import java.util.List;

/** The normal distribution: by inversion, or by either of the classic methods that give values in pairs. */
public final class Normal implements Continuous {
    public static final String POLAR = "polar";
    public static final String BOX_MULLER = "box-muller";

    private final double mean;
    private final double sd;
    private final LinkedLaw inverse;

    public Normal(double mean, double sd) {
        this.mean = mean;
        this.sd = sd;
        inverse = LinkedLaw.shifted(LogConcaveLaw.NORMAL, mean, sd);
    }

    @Override
    public void invert(double[] values, int count, double halfStep) {
        inverse.invert(values, count, halfStep);
    }

    @Override
    public double cdf(double x) {
        return inverse.cdf(x);
    }

    @Override
    public double survival(double x) {
        return inverse.survival(x);
    }

    @Override
    public boolean spans(double x) {
        return true;
    }

    @Override
    public Model truncate(double lower, double upper) {
        return inverse.truncate(lower, upper);
    }

    @Override
    public Sampler sampler(String method, Uniforms uniforms) {
        return method.equals(INVERSION) ? inverse.sampler(method, uniforms) : new Pairs(uniforms, method.equals(POLAR));
    }

    private final class Pairs implements Sampler {
        private final Uniforms uniforms;
        private final boolean polar;

        Pairs(Uniforms uniforms, boolean polar) {
            this.uniforms = uniforms;
            this.polar = polar;
        }

        @Override
        public Layout layout() {
            return Layout.REAL;
        }

        @Override
        public long fill(Generator generator, Block block, int count) {
            int wanted = count + (count & 1);
            double[] u = new double[wanted];
            Attempts attempts = new Attempts(wanted, 0.75);
            long read = 0;
            for (int done = 0; done < wanted; ) {
                int batch = wanted - done;
                attempts.spend(batch);
                uniforms.fill(generator, u, batch);
                read += batch;
                for (int i = 0; i < batch; i += 2) {
                    done += polar
                            ? polar(u[i], u[i + 1], block.reals, done)
                            : boxMuller(u[i], u[i + 1], block.reals, done);
                }
            }
            return uniforms.steps(read);
        }

        /** Marsaglia and Bray (1964), with the operations in the order of {@code Random.nextGaussian}. */
        private int polar(double u1, double u2, double[] out, int at) {
            double v1 = 2 * u1 - 1;
            double v2 = 2 * u2 - 1;
            double s = v1 * v1 + v2 * v2;
            return s >= 1 || s == 0 ? 0 : write(Math.sqrt(-2 * StrictMath.log(s) / s), v1, v2, out, at);
        }

        /** Box and Muller (1958). */
        private int boxMuller(double u1, double u2, double[] out, int at) {
            double angle = 2 * Math.PI * u2;
            return write(
                    Math.sqrt(0 - 2 * StrictMath.log(u1 == 1 ? uniforms.halfStep() : 1 - u1)),
                    StrictMath.cos(angle),
                    StrictMath.sin(angle),
                    out,
                    at);
        }

        private int write(double radius, double first, double second, double[] out, int at) {
            out[at] = mean + sd * (first * radius);
            out[at + 1] = mean + sd * (second * radius);
            return 2;
        }

        @Override
        public long steps(long count) {
            return uniforms.steps(count + (count & 1));
        }

        @Override
        public boolean rejects() {
            return polar;
        }

        @Override
        public List<Warning> warningsFor(long count) {
            return count % 2 == 0
                    ? List.of()
                    : List.of(new Warning(
                            "pair-split",
                            "This method makes values in pairs, so an odd count drops the last pair's second value."));
        }
    }
}
