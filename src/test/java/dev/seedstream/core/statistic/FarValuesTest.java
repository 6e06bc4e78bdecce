package dev.seedstream.core.statistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.data.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values so far out in a tail that F is 0 or 1. */
class FarValuesTest {
    private static Sample normalsAnd(double last) {
        return Fixtures.against("normal", "{}", -1.28, -0.84, -0.52, -0.25, 0.01, 0.25, 0.52, 0.84, 1.28, last);
    }

    /** Expected: the formula for A^2 with SciPy's norm.logcdf and norm.logsf. */
    @ParameterizedTest
    @CsvSource({"8, 3.326783443185", "9, 4.188254638527", "-9, 4.185063085750", "30, 45.257564122828"})
    void andersonDarlingSeesHowFarOutAValueLies(double last, double expected) {
        assertThat(Fixtures.test("anderson-darling", "{}", normalsAnd(last)).statistic())
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void anImpossibleValueFailsButOneRoundedOntoABoundDoesNot() {
        assertThat(Fixtures.test("anderson-darling", "{}", normalsAnd(1000)).pValue())
                .isZero();
        for (double least : new double[] {0, -0.5}) {
            Result result = Fixtures.test(
                    "anderson-darling",
                    "{}",
                    Fixtures.against("exponential", "{}", least, 0.31, 1.27, 0.52, 2.4, 0.77, 0.18, 1.61));
            assertThat(result.verdict()).isEqualTo(least == 0 ? Result.PASS : Result.FAIL);
            assertThat(result.warnings()).extracting(Warning::code).contains("boundary-values");
        }
    }

    @Test
    void theyArePointedOutAndMakeNoCycle() {
        Sample sample = Fixtures.against("exponential", "{}", 0.31, 1.27, 0.052, 2.4, 0.77, 0.18, 50, 60);
        assertThat(sample.warnings(false)).extracting(Warning::code).containsExactly("far-values");
        assertThat(Fixtures.test("cycle", "{}", sample).verdict()).isEqualTo(Result.PASS);
        assertThat(normalsAnd(5).warnings(false)).isEmpty();
    }
}
