package dev.seedstream.core.statistic;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.data.Grain;

/** A test that reads episodes of varying length, such as gaps or games, and counts how they end. */
public abstract class EpisodicProcedure extends Procedure {
    private final Parameter<Long> episodes;

    /** The counts of one run. */
    protected interface Tally {
        /** Reads and counts one episode. It must count nothing until it has read all of it. */
        void episode(Values values);

        Finding finding(long n, long used);
    }

    /** Ends a run in which one episode has gone on for so long that this alone decides the test. */
    protected static final class Endless extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final long length;
        private final double logProbability;

        public Endless(long length, double logProbability) {
            this.length = length;
            this.logProbability = logProbability;
        }
    }

    protected EpisodicProcedure(Description description, String defect, Parameter<Long> episodes) {
        super(description, defect);
        this.episodes = episodes;
    }

    /** The values in an episode, on average. */
    protected abstract double meanLength(Arguments parameters);

    protected abstract long fewestEpisodes(Arguments parameters);

    protected abstract Tally tally(Arguments parameters);

    @Override
    public final boolean readsVariably() {
        return true;
    }

    @Override
    public Arguments complete(Arguments given, long size, Grain grain) {
        long fewest = fewestEpisodes(given);
        require(given.getOr(episodes, fewest) >= fewest, episodes, "be at least " + fewest + " with these parameters");
        return given;
    }

    /** What the episodes take on average. A sample of about this size may still run out. */
    @Override
    public final long minimum(Arguments parameters) {
        return (long) (parameters.getOr(episodes, fewestEpisodes(parameters)) * meanLength(parameters));
    }

    @Override
    public long suggestedSize(Arguments given, Grain grain) {
        return Math.max(1_000_000, 2 * minimum(complete(given, 0, grain)));
    }

    @Override
    public final Finding run(Window window, Arguments parameters) {
        Values values = window.values(dropBits(parameters));
        Tally tally = tally(parameters);
        long wanted = parameters.getOr(episodes, Long.MAX_VALUE);
        long done = 0;
        try {
            for (; done < wanted; done++) {
                tally.episode(values);
            }
        } catch (Values.Exhausted end) {
            long needed = parameters.getOr(episodes, fewestEpisodes(parameters));
            if (done < needed) {
                long estimate = (long) (1.1 * Math.max((double) window.size(), needed * meanLength(parameters)));
                return Finding.notApplicable(
                        window.size(),
                        "It needs about " + estimate + " values; the " + window.size() + " here gave " + done
                                + " of the " + needed + " observations.");
            }
        } catch (Endless endless) {
            return Finding.of(
                            values.consumed(),
                            Statistic.withLogP(
                                    "length", (double) endless.length, endless.logProbability + Math.log(done + 1.0)))
                    .with("endlessAfter", done);
        }
        return tally.finding(done, values.consumed()).with("observations", done);
    }
}
