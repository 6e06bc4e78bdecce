package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.EpisodicProcedure;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.GroupedProcedure;
import dev.seedstream.core.statistic.Statistic;
import dev.seedstream.core.statistic.Values;
import java.util.Map;
import java.util.stream.IntStream;

/** Games of craps: how many are won, and how many throws they take. */
public final class Craps extends EpisodicProcedure {
    private static final double WIN = 244.0 / 495;
    private static final int LONGEST_CLASS = 21;
    /** No throw goes on with a game more often than 3 times in 4. */
    private static final int ENDLESS = 300;

    private static final Parameter<Long> GAMES = GroupedProcedure.count("games");

    public Craps() {
        super(
                Description.of(
                        "diehard-craps",
                        "Plays craps, and counts the wins and the throws in each game.",
                        DiehardProcedure.REFERENCE,
                        GAMES),
                "dependence in the leading digits of nearby values",
                GAMES);
    }

    @Override
    protected double meanLength(Arguments parameters) {
        return 2 * 557.0 / 165;
    }

    @Override
    protected long fewestEpisodes(Arguments parameters) {
        return 200;
    }

    @Override
    public double cells(Arguments parameters) {
        return 6;
    }

    /** The chance that a game takes more than so many throws. Each point is thrown in 3, 4 or 5 ways, and a seven in 6. */
    private static double outlasts(int tosses) {
        return tosses <= 0
                ? 1
                : IntStream.of(3, 4, 5)
                        .mapToDouble(ways -> 2 * ways / 36.0 * Math.pow(1 - (ways + 6) / 36.0, tosses - 1))
                        .sum();
    }

    private static int toss(Values values) {
        return 2 + values.cell(6) + values.cell(6);
    }

    @Override
    protected Tally tally(Arguments parameters) {
        long[] counts = new long[LONGEST_CLASS + 1];
        return new Tally() {
            private long wins;

            @Override
            public void episode(Values values) {
                int point = toss(values);
                boolean won = point == 7 || point == 11;
                int tosses = 1;
                for (boolean over = won || point <= 3 || point == 12; !over; tosses++) {
                    if (tosses == ENDLESS) {
                        throw new Endless(tosses, Math.log(outlasts(tosses)));
                    }
                    int sum = toss(values);
                    won = sum == point;
                    over = won || sum == 7;
                }
                wins += won ? 1 : 0;
                counts[Math.min(LONGEST_CLASS, tosses)]++;
            }

            @Override
            public Finding finding(long n, long used) {
                double[] probabilities = IntStream.rangeClosed(0, LONGEST_CLASS)
                        .mapToDouble(k -> outlasts(k - 1) - (k < LONGEST_CLASS ? outlasts(k) : 0))
                        .toArray();
                return Finding.of(
                        used,
                        Statistic.normal("wins", (wins - n * WIN) / Math.sqrt(n * WIN * (1 - WIN)))
                                .withDetails(Map.of("wins", wins)),
                        Classes.pooled(counts, probabilities).part("throws"));
            }
        };
    }
}
