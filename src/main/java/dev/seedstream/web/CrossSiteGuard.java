package dev.seedstream.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps other sites' pages from using a visitor's browser to change a keyless instance. Browsers mark such requests
 * with Origin and Sec-Fetch-Site; other clients send neither, and pass.
 */
final class CrossSiteGuard extends OncePerRequestFilter {
    /** Names that another site cannot point at this machine. */
    private static final Pattern LOCAL_NAME = Pattern.compile("(?i)([a-z0-9.-]+\\.)?localhost|[0-9.]+|\\[[0-9a-f:.]+]");

    private final List<String> allowedHosts;
    private final ProblemWriter problems;

    CrossSiteGuard(List<String> allowedHosts, ProblemWriter problems) {
        this.allowedHosts = allowedHosts;
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String objection =
                request.getMethod().equals("GET") || request.getMethod().equals("HEAD") ? null : objection(request);
        if (objection == null) {
            chain.doFilter(request, response);
        } else {
            problems.write(response, ProblemType.FORBIDDEN, objection);
        }
    }

    private @Nullable String objection(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        String site = request.getHeader("Sec-Fetch-Site");
        if (origin == null && site == null) {
            return null;
        }
        boolean sameHost = origin == null
                || origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
        if (site == null ? !sameHost : !site.equals("same-origin") && !site.equals("none")) {
            return "A page of another site may not change anything here.";
        }
        // With DNS rebinding the other site's own name leads here, so its page looks like one of ours.
        String host = request.getServerName();
        return LOCAL_NAME.matcher(host).matches() || allowedHosts.stream().anyMatch(host::equalsIgnoreCase)
                ? null
                : "Without API keys, a browser may change things only through localhost, an IP address, or a name in SEEDSTREAM_ALLOWED_HOSTS.";
    }
}
