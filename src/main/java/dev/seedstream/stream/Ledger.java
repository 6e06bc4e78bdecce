package dev.seedstream.stream;

import static java.util.Objects.requireNonNull;

import dev.seedstream.storage.Database;
import dev.seedstream.web.ProblemType;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Makes claims durable. All that wait at one moment share a commit, so the disk's speed bounds the latency and not the rate. */
@Component
class Ledger implements AutoCloseable {
    private static final int MOST_IN_BATCH = 512;
    private static final int ATTEMPTS = 5;
    private static final Comparator<Pending> BY_CURSOR = Comparator.comparingLong(
                    (Pending pending) -> pending.claim.streamId())
            .thenComparingLong(pending -> pending.claim.substream());

    private final Database database;
    private final BlockingQueue<Pending> queue = new LinkedBlockingQueue<>();
    private final ExecutorService committer = Executors.newSingleThreadExecutor(task -> new Thread(task, "ledger"));

    private record Pending(Claim claim, CompletableFuture<Settlement.Outcome> outcome) {}

    Ledger(Database database) {
        this.database = database;
    }

    /** Returns once the range is on disk. */
    Range settle(Claim claim) {
        Pending pending = new Pending(claim, new CompletableFuture<>());
        queue.add(pending);
        try {
            committer.execute(this::commitWaiting);
        } catch (RejectedExecutionException e) {
            throw ProblemType.UNAVAILABLE.because("The service is shutting down.");
        }
        Settlement.Outcome outcome = pending.outcome.join();
        RuntimeException refusal = outcome.refusal();
        if (refusal != null) {
            throw refusal;
        }
        return requireNonNull(outcome.range());
    }

    private void commitWaiting() {
        List<Pending> batch = new ArrayList<>();
        if (queue.drainTo(batch, MOST_IN_BATCH) == 0) {
            return;
        }
        batch.sort(BY_CURSOR);
        RuntimeException failure = null;
        try {
            List<Settlement.Outcome> outcomes =
                    commit(batch.stream().map(Pending::claim).toList());
            IntStream.range(0, batch.size()).forEach(i -> batch.get(i).outcome.complete(outcomes.get(i)));
        } catch (RuntimeException e) {
            failure = e;
        } finally {
            // Whatever went wrong, nobody is left waiting.
            Settlement.Outcome failed = new Settlement.Outcome(
                    null,
                    failure != null ? failure : ProblemType.UNAVAILABLE.because("The draw could not be recorded."));
            batch.forEach(pending -> pending.outcome.complete(failed));
        }
    }

    private List<Settlement.Outcome> commit(List<Claim> claims) {
        for (int attempt = 1; ; attempt++) {
            try {
                return database.transaction(statements -> new Settlement(statements).settle(claims));
            } catch (DataAccessException e) {
                if (attempt == ATTEMPTS || !lostRace(e)) {
                    throw e;
                }
            }
        }
    }

    /** A broken constraint or a deadlock: another replica got in between, and nothing was committed. */
    private static boolean lostRace(DataAccessException failure) {
        return failure.getCause() instanceof SQLException cause
                && String.valueOf(cause.getSQLState()).matches("(23|40).*");
    }

    @Override
    public void close() {
        committer.shutdown();
    }
}
