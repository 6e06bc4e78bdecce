package dev.seedstream.testing;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Monitor;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Result;
import dev.seedstream.core.statistic.Trial;
import dev.seedstream.web.Capacity;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.stereotype.Service;

/** Runs one test. */
@Service
class TestService {
    private final Capacity capacity;
    private final MeterRegistry meters;

    TestService(Capacity capacity, MeterRegistry meters) {
        this.capacity = capacity;
        this.meters = meters;
    }

    static void count(MeterRegistry meters, Result result) {
        meters.counter("seedstream.tests.run", "test", result.test(), "verdict", result.verdict())
                .increment();
    }

    TestResult run(Procedure procedure, Submission submission) {
        Sample sample = submission.sample();
        long size = Trial.sizeOf(sample, procedure.readsBits());
        Arguments parameters = procedure.complete(submission.parameters(), size, sample.grain());
        long memory = Target.of(procedure).memory().applyAsLong(submission.parameters(), sample);
        Trial trial = capacity.runSized(
                size, memory, () -> Trial.run(procedure, parameters, sample, 0, size, new Monitor(), size));
        Finding finding = trial.finding();
        for (Warning warning : submission.warnings()) {
            finding = finding.warning(warning.code(), warning.message());
        }
        Result result = new Trial(procedure, parameters, finding).judge(submission.alpha());
        count(meters, result);
        return new TestResult(result, submission.input());
    }
}
