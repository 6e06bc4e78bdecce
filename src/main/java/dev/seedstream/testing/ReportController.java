package dev.seedstream.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.web.Json;
import dev.seedstream.web.Negotiation;
import dev.seedstream.web.Owner;
import dev.seedstream.web.Query;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Stored reports, as JSON or as a page. */
@RestController
@RequestMapping("/v1/reports")
class ReportController {
    static final Parameter<String> FORMAT =
            Parameter.optional("format", ValueType.choice("json", "html"), "Left out, the Accept header decides.");

    private final ReportService reports;

    ReportController(ReportService reports) {
        this.reports = reports;
    }

    @GetMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    Report.ReportList listReports(Owner owner) {
        return reports.list(owner);
    }

    @GetMapping("/{id}")
    void getReport(
            Owner owner, @PathVariable String id, Query query, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        String format = query.check(List.of(FORMAT)).find(FORMAT);
        boolean html = format != null
                ? format.equals("html")
                : Negotiation.choose(request, List.of(MediaType.APPLICATION_JSON, MediaType.TEXT_HTML))
                        .equals(MediaType.TEXT_HTML);
        ReportRepository.Stored stored = reports.get(owner, id);
        byte[] body = html
                ? ReportPage.render(stored.report(), stored.pictures()).getBytes(UTF_8)
                : Json.MAPPER.writeValueAsBytes(stored.report());
        response.setContentType(html ? "text/html;charset=UTF-8" : MediaType.APPLICATION_JSON_VALUE);
        response.setHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        response.setHeader("Content-Security-Policy", ReportPage.POLICY);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteReport(Owner owner, @PathVariable String id) {
        reports.delete(owner, id);
    }
}
