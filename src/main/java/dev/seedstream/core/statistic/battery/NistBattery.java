package dev.seedstream.core.statistic.battery;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.Monitor;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.registry.Procedures;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The 15 tests of NIST SP 800-22, on one sequence or on several. */
final class NistBattery extends Battery {
    private static final Parameter<Long> SEQUENCES = Parameter.integer(
            "sequences",
            1,
            1000,
            1,
            "Splits the bits into this many equal sequences, and adds the pass proportion and the uniformity of p-values.");

    NistBattery() {
        super(Description.of(
                "nist",
                "The 15 tests of NIST SP 800-22, on bits. Give it a million bits; even then, the excursion tests apply only to some sequences.",
                "Rukhin and others, NIST SP 800-22 rev. 1a, 2010",
                SEQUENCES));
    }

    @Override
    public boolean readsBits() {
        return true;
    }

    @Override
    public long suggestedSize(Arguments parameters) {
        return 1_000_000 * parameters.get(SEQUENCES);
    }

    @Override
    List<Step> steps(Arguments parameters, long size, Grain grain) {
        return Procedures.NIST.stream()
                .map(procedure -> Step.of(procedure.id(), size / parameters.get(SEQUENCES), grain))
                .toList();
    }

    @Override
    Summary run(Crew crew, Sample sample, Arguments parameters, double alpha, Monitor monitor) {
        long sequences = parameters.get(SEQUENCES);
        List<Step> steps = steps(parameters, sample);
        monitor.plan(sequences * steps.stream().mapToLong(Step::work).sum());
        Summary summary = judge(
                crew.joinAll(steps.stream()
                        .map(step -> crew.start(
                                () -> sequences == 1 ? crew.run(step, 0) : SecondLevel.run(crew, step, sequences)))
                        .toList()),
                alpha,
                0);
        long length = steps.get(0).size();
        return new Summary(
                summary.verdict(),
                summary.explanation(),
                summary.results(),
                new TreeMap<>(
                        Map.of("sequenceLength", length, "bitsLeftOver", sample.bitCount() - sequences * length)));
    }

    /** The standard never counts too good a fit. */
    @Override
    double logDecisive(Statistic statistic) {
        return statistic.logCautiousP();
    }
}
