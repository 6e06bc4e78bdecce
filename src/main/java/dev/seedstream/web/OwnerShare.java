package dev.seedstream.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Limits the requests that one owner has in progress, whatever makes them slow, so that threads remain for the other
 * owners and for the health checks. It runs after authentication.
 */
@Component
class OwnerShare extends OncePerRequestFilter {
    /** Of Tomcat's 256 threads. It is more than heavy work, transfers, their queue and slow senders can hold together. */
    private static final int MOST_IN_PROGRESS = 192;

    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Map<Owner, Places> places = new ConcurrentHashMap<>();
    private final ProblemWriter problems;

    private static final class Places {
        private final Semaphore free = new Semaphore(MOST_IN_PROGRESS, true);
        private volatile long lastRefusal = System.nanoTime() - PATIENCE.toNanos();

        /** Waiting takes a thread too, so nobody waits soon after another has waited in vain. */
        boolean take() {
            if (System.nanoTime() - lastRefusal < PATIENCE.toNanos()) {
                return free.tryAcquire();
            }
            try {
                if (free.tryAcquire(PATIENCE.toNanos(), TimeUnit.NANOSECONDS)) {
                    return true;
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            lastRefusal = System.nanoTime();
            return false;
        }
    }

    OwnerShare(ProblemWriter problems) {
        this.problems = problems;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getServletPath().startsWith("/v1/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Places own = places.computeIfAbsent(SecurityRules.currentOwner(), owner -> new Places());
        if (!own.take()) {
            problems.write(
                    response,
                    ProblemType.BUSY,
                    "An owner may have at most " + MOST_IN_PROGRESS + " requests in progress.");
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            own.free.release();
        }
    }
}
