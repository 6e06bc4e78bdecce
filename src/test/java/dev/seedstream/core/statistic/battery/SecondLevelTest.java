package dev.seedstream.core.statistic.battery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.seedstream.core.Fixtures;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.Monitor;
import dev.seedstream.core.statistic.Result;
import org.junit.jupiter.api.Test;

class SecondLevelTest {
    /** On these sound bits, the standard's own p-values are so far from uniform that p is under 1e-10. */
    @Test
    void manyShortSequencesDoNotAddUpABiasOfTheStandard() {
        Sample sample = Fixtures.stream(Fixtures.define("splitmix64", 86), 100_000_000);
        try (Crew crew = new Crew(sample, new Monitor())) {
            Result result = SecondLevel.run(crew, Step.of("nist-approximate-entropy", 100_000, Grain.FULL), 1000)
                    .judge(0.001);
            assertThat((double) result.details().get("uniformityPValue")).isLessThan(1e-10);
            assertThat(result.verdict()).isEqualTo(Result.PASS);
            assertThat(result.warnings()).extracting(Warning::code).containsExactly("rough-p-value");
        }
    }
}
