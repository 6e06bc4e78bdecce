package dev.seedstream.testing;

import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.battery.Batteries;
import dev.seedstream.core.statistic.battery.Battery;
import dev.seedstream.core.statistic.registry.Procedures;
import dev.seedstream.web.Entries;
import dev.seedstream.web.Owner;
import dev.seedstream.web.Query;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.Collections;
import java.util.Locale;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Runs a test or a battery on values, a stream or a file. */
@RestController
@RequestMapping(path = "/v1", produces = MediaType.APPLICATION_JSON_VALUE)
class TestController {
    private static final String ASYNC = "respond-async";

    private final Submissions submissions;
    private final TestService tests;
    private final BatteryService batteries;

    TestController(Submissions submissions, TestService tests, BatteryService batteries) {
        this.submissions = submissions;
        this.tests = tests;
        this.batteries = batteries;
    }

    @PostMapping("/tests/{id}")
    TestResult runTest(Owner owner, @PathVariable String id, Query query, HttpServletRequest request) {
        Procedure procedure = Entries.atPath(Procedures.CATALOG, id);
        try (Submission submission = submissions.read(owner, Target.of(procedure), query, request)) {
            return tests.run(procedure, submission);
        }
    }

    @PostMapping("/batteries/{id}")
    ResponseEntity<Report> runBattery(Owner owner, @PathVariable String id, Query query, HttpServletRequest request) {
        Battery battery = Entries.atPath(Batteries.CATALOG, id);
        boolean inBackground = Collections.list(request.getHeaders("Prefer")).stream()
                .anyMatch(header -> header.toLowerCase(Locale.ROOT).contains(ASYNC));
        Report report = batteries.submit(
                owner, battery, submissions.read(owner, Target.of(battery), query, request), inBackground);
        ResponseEntity.BodyBuilder response =
                inBackground ? ResponseEntity.accepted().header("Preference-Applied", ASYNC) : ResponseEntity.ok();
        return response.location(URI.create(report.location())).body(report);
    }
}
