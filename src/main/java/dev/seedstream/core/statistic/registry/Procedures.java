package dev.seedstream.core.statistic.registry;

import dev.seedstream.core.catalog.Catalog;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.crush.HammingIndependence;
import dev.seedstream.core.statistic.crush.LinearComplexity;
import dev.seedstream.core.statistic.crush.MatrixRank;
import dev.seedstream.core.statistic.crush.RandomWalk;
import dev.seedstream.core.statistic.crush.WeightDistribution;
import dev.seedstream.core.statistic.diehard.Birthdays;
import dev.seedstream.core.statistic.diehard.Bitstream;
import dev.seedstream.core.statistic.diehard.ByteRank;
import dev.seedstream.core.statistic.diehard.Craps;
import dev.seedstream.core.statistic.diehard.NearestPair;
import dev.seedstream.core.statistic.diehard.OnesInFields;
import dev.seedstream.core.statistic.diehard.OnesInStream;
import dev.seedstream.core.statistic.diehard.OverlappingPermutations;
import dev.seedstream.core.statistic.diehard.ParkingLot;
import dev.seedstream.core.statistic.diehard.SquareRank;
import dev.seedstream.core.statistic.diehard.Squeeze;
import dev.seedstream.core.statistic.diehard.UpDownRuns;
import dev.seedstream.core.statistic.knuth.BirthdaySpacings;
import dev.seedstream.core.statistic.knuth.Collision;
import dev.seedstream.core.statistic.knuth.CouponCollector;
import dev.seedstream.core.statistic.knuth.Gap;
import dev.seedstream.core.statistic.knuth.MaximumOfT;
import dev.seedstream.core.statistic.knuth.Orderings;
import dev.seedstream.core.statistic.knuth.Poker;
import dev.seedstream.core.statistic.knuth.RunLength;
import dev.seedstream.core.statistic.nist.ApproximateEntropy;
import dev.seedstream.core.statistic.nist.BlockComplexity;
import dev.seedstream.core.statistic.nist.BlockFrequency;
import dev.seedstream.core.statistic.nist.CumulativeSums;
import dev.seedstream.core.statistic.nist.Excursions;
import dev.seedstream.core.statistic.nist.Frequency;
import dev.seedstream.core.statistic.nist.LongestRun;
import dev.seedstream.core.statistic.nist.NonOverlappingTemplate;
import dev.seedstream.core.statistic.nist.OverlappingSerial;
import dev.seedstream.core.statistic.nist.OverlappingTemplate;
import dev.seedstream.core.statistic.nist.Rank;
import dev.seedstream.core.statistic.nist.Runs;
import dev.seedstream.core.statistic.nist.Spectral;
import dev.seedstream.core.statistic.nist.Universal;
import dev.seedstream.core.statistic.textbook.AndersonDarling;
import dev.seedstream.core.statistic.textbook.Autocorrelation;
import dev.seedstream.core.statistic.textbook.ChiSquare;
import dev.seedstream.core.statistic.textbook.Correlogram;
import dev.seedstream.core.statistic.textbook.CycleSearch;
import dev.seedstream.core.statistic.textbook.Discrepancy;
import dev.seedstream.core.statistic.textbook.KolmogorovSmirnov;
import dev.seedstream.core.statistic.textbook.Mean;
import dev.seedstream.core.statistic.textbook.RunsAboveBelow;
import dev.seedstream.core.statistic.textbook.RunsUpDown;
import dev.seedstream.core.statistic.textbook.Serial;
import dev.seedstream.core.statistic.textbook.Variance;
import java.util.List;
import java.util.stream.Stream;

/** The catalogue of tests. */
public final class Procedures {
    /** In the order of NIST's reference program. */
    public static final List<Procedure> NIST = List.of(
            new Frequency(),
            new BlockFrequency(),
            new CumulativeSums(),
            new Runs(),
            new LongestRun(),
            new Rank(),
            new Spectral(),
            new NonOverlappingTemplate(),
            new OverlappingTemplate(),
            new Universal(),
            new ApproximateEntropy(),
            Excursions.perCycle(),
            Excursions.variant(),
            new OverlappingSerial(),
            new BlockComplexity());

    private static final List<Procedure> TEXTBOOK = List.of(
            new Mean(),
            new Variance(),
            new KolmogorovSmirnov(),
            new AndersonDarling(),
            new ChiSquare(),
            new Serial(),
            new Autocorrelation(),
            new Correlogram(),
            new RunsUpDown(),
            new RunsAboveBelow(),
            new CycleSearch(),
            new Discrepancy());
    private static final List<Procedure> KNUTH = List.of(
            new Gap(),
            new Poker(),
            new CouponCollector(),
            new Orderings(),
            new RunLength(),
            new MaximumOfT(),
            new Collision(),
            new BirthdaySpacings());
    private static final List<Procedure> CRUSH = List.of(
            new WeightDistribution(),
            new MatrixRank(),
            new HammingIndependence(),
            new RandomWalk(),
            new LinearComplexity());
    private static final List<Procedure> DIEHARD = List.of(
            new Birthdays(),
            new OverlappingPermutations(),
            new SquareRank(31),
            new SquareRank(32),
            new ByteRank(),
            new Bitstream(),
            new OnesInStream(),
            new OnesInFields(),
            new ParkingLot(),
            NearestPair.inPlane(),
            NearestPair.inSpace(),
            new Squeeze(),
            new UpDownRuns(),
            new Craps());

    public static final Catalog<Procedure> CATALOG = new Catalog<>(
            "test",
            Stream.of(TEXTBOOK, KNUTH, NIST, CRUSH, DIEHARD)
                    .flatMap(List::stream)
                    .toList());

    private Procedures() {}
}
