package dev.seedstream.core.statistic.battery;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.Monitor;
import dev.seedstream.core.statistic.Result;
import dev.seedstream.core.statistic.Trial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Tests on high and low bits at doubling lengths, until one fails clearly. Every look counts in the correction. */
final class Deep extends Battery {
    private static final long FIRST_LENGTH = 1 << 12;
    private static final long MOST_POINTS = 1 << 22;
    private static final long MOST_COMPLEXITY = 1 << 16;

    Deep() {
        super(
                Description.of(
                        "deep",
                        "Reads at doubling lengths, tests high and low bits, and stops at the first clear failure. It fails the Mersenne Twister.",
                        "L'Ecuyer and Simard, TestU01: a C library for empirical testing of random number generators, ACM TOMS 33(4), 2007"));
    }

    @Override
    public long suggestedSize(Arguments parameters) {
        return 1 << 26;
    }

    /** The tests for one length. Each has one statistic. */
    @Override
    List<Step> steps(Arguments parameters, long size, Grain grain) {
        int bits = grain.evenBits();
        int fieldBits = Math.min(8, bits);
        int sizeBits = 63 - Long.numberOfLeadingZeros(Math.max(size, FIRST_LENGTH));
        List<Step> steps = new ArrayList<>();
        for (int dimension : new int[] {2, 3}) {
            // As many points as the values' bits allow, with 4 to 32 equal spacings expected.
            int pointBits = Math.min(
                    Math.min(sizeBits - 2, Long.numberOfTrailingZeros(MOST_POINTS) - 1), (dimension * bits + 4) / 3);
            if (pointBits >= 9) {
                steps.add(Step.of(
                        "birthday-spacings",
                        size,
                        grain,
                        "dimension",
                        dimension,
                        "n",
                        1L << pointBits,
                        "bits",
                        Math.min(bits, (3 * pointBits - 3) / dimension),
                        "rounds",
                        1));
            }
        }
        for (int dropped : new int[] {0, bits - fieldBits}) {
            int tupleBits = Math.max(2, Math.min(16, sizeBits - 8));
            int pairBits = Math.min(fieldBits, tupleBits / 2);
            steps.add(Step.of(
                    "serial",
                    size,
                    grain,
                    "dropBits",
                    dropped == 0 ? 0 : bits - pairBits,
                    "dimension",
                    2,
                    "bins",
                    1L << pairBits));
            steps.add(Step.of(
                    "serial",
                    size,
                    grain,
                    "dropBits",
                    dropped == 0 ? 0 : bits - 1,
                    "dimension",
                    tupleBits - 1,
                    "bins",
                    2));
            steps.add(Step.of(
                    "gap",
                    size,
                    grain,
                    "dropBits",
                    dropped == 0 ? 0 : Math.max(0, bits - 4),
                    "upper",
                    1.0 / (1 << Math.min(4, bits))));
            steps.add(Step.of(
                    "hamming-independence",
                    size,
                    grain,
                    "dropBits",
                    dropped,
                    "bits",
                    fieldBits,
                    "length",
                    4 * fieldBits));
            int matrixSize = 1 << Math.min(9, (sizeBits - 4) / 2);
            steps.add(Step.of(
                    "matrix-rank",
                    Math.min(size, 256L * matrixSize * matrixSize / fieldBits),
                    grain,
                    "dropBits",
                    dropped,
                    "bits",
                    fieldBits,
                    "size",
                    matrixSize));
            steps.add(Step.of(
                    "linear-complexity",
                    Math.min(size, MOST_COMPLEXITY),
                    grain,
                    "dropBits",
                    dropped == 0 ? 0 : bits - 1));
        }
        return steps;
    }

    @Override
    Summary run(Crew crew, Sample sample, Arguments parameters, double alpha, Monitor monitor) {
        long[] lengths = LongStream.concat(
                        LongStream.iterate(FIRST_LENGTH, length -> length < sample.size(), length -> 2 * length),
                        LongStream.of(sample.size()))
                .toArray();
        List<List<Step>> looks = LongStream.of(lengths)
                .mapToObj(length -> steps(parameters, length, sample.grain()))
                .toList();
        // A test that has reached its largest size is the same step at every later length, and runs once.
        Set<Step> distinct = looks.stream().flatMap(List::stream).collect(Collectors.toSet());
        monitor.plan(distinct.stream().mapToLong(Step::work).sum());
        Map<Step, Trial> done = new HashMap<>();
        for (int look = 0; ; look++) {
            List<Step> fresh = looks.get(look).stream()
                    .filter(step -> !done.containsKey(step))
                    .distinct()
                    .toList();
            List<Trial> trials = crew.runAll(fresh);
            IntStream.range(0, fresh.size()).forEach(i -> done.put(fresh.get(i), trials.get(i)));
            List<Trial> current =
                    looks.get(look).stream().distinct().map(done::get).toList();
            Summary summary = judge(current, alpha, distinct.size() - current.size());
            boolean failed = summary.verdict().equals(Result.FAIL);
            if (failed || look == lengths.length - 1) {
                String where = (failed ? "The first clear failure came at " : "The run read ")
                        + Integers.describe(BigInteger.valueOf(lengths[look])) + " values. ";
                return new Summary(
                        summary.verdict(),
                        where + summary.explanation(),
                        summary.results(),
                        new TreeMap<>(Map.of(
                                "length", lengths[look], "looks", look + 1, "statisticsPlanned", distinct.size())));
            }
        }
    }
}
