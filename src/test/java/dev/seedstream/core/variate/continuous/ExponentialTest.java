package dev.seedstream.core.variate.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExponentialTest {
    /** The reference is fdlibm's log1p. */
    @Test
    void isTheLogarithmToAFewLastBits() {
        SplittableRandom random = new SplittableRandom(1);
        double[] uniforms = new double[200_000];
        for (int i = 0; i < uniforms.length; i++) {
            double tail = Math.scalb(0.5 + random.nextDouble() / 2, -random.nextInt(52));
            uniforms[i] = i % 2 == 0 ? tail : 1 - tail;
        }
        double[] values = uniforms.clone();
        new Exponential(1).invert(values, values.length, 0x1p-54);
        for (int i = 0; i < values.length; i++) {
            double expected = -StrictMath.log1p(-uniforms[i]);
            assertThat(values[i]).isCloseTo(expected, within(4 * Math.ulp(expected)));
        }
    }

    @Test
    void zeroGivesZeroAndOneMovesInward() {
        double[] values = {0, 1};
        new Exponential(1).invert(values, 2, 0x1p-54);
        assertThat(Double.doubleToRawLongBits(values[0])).isZero();
        assertThat(values[1]).isCloseTo(54 * StrictMath.log(2), within(1e-14));
    }
}
