package dev.seedstream.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.data.Pictures;
import dev.seedstream.core.statistic.Result;
import dev.seedstream.web.Digests;
import dev.seedstream.web.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;

/** A report as one self-contained page: no scripts, and nothing loaded from elsewhere. */
final class ReportPage {
    private static final String STYLE = style();
    /** Sent as a header, and repeated in the page so that a saved copy keeps it. */
    static final String POLICY =
            "default-src 'none'; style-src 'sha256-" + Base64.getEncoder().encodeToString(Digests.sha256(STYLE))
                    + "'; img-src data:; base-uri 'none'; form-action 'none'";

    private static final Map<String, String> HEADLINES = Map.of(
            Result.PASS,
            "No sign that these numbers are not random",
            Result.FAIL,
            "These numbers do not look random",
            Result.NOT_APPLICABLE,
            "Too few numbers to tell",
            Report.RUNNING,
            "The tests are running",
            Report.FAILED,
            "The run did not finish");
    private static final int MOST_WORKING = 600;

    private ReportPage() {}

    private static String style() {
        try {
            return new ClassPathResource("report.css").getContentAsString(UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String render(Report report, @Nullable Pictures pictures) {
        String state = Objects.requireNonNullElse(report.verdict(), report.status());
        boolean running = report.status().equals(Report.RUNNING);
        boolean rounded = state.equals(Result.FAIL)
                && report.results().stream()
                        .filter(result -> result.verdict().equals(Result.FAIL))
                        .allMatch(result -> Result.isCoarse(result.warnings()));
        String headline = rounded
                ? "These numbers fail, perhaps only because they are rounded"
                : HEADLINES.getOrDefault(state, state);
        return Markup.of(
                        """
                <!doctype html>
                <html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{}">
                <meta name="viewport" content="width=device-width, initial-scale=1">{}<link rel="icon" href="data:,">
                <title>Seedstream report: {}</title><style>{}</style></head><body><main>
                <header class="{}"><p class="kicker">Seedstream report · {} battery · {}</p><h1>{}</h1><p>{}</p>{}{}</header>
                {}{}
                <h2>How the sample was read</h2><dl>{}</dl>
                <footer>Report {}. A test fails where its p-value, corrected for all the battery's statistics, is below {}.</footer>
                </main></body></html>
                """,
                        POLICY,
                        running ? Markup.of("<meta http-equiv=\"refresh\" content=\"1\">") : Markup.EMPTY,
                        headline,
                        Markup.of(STYLE),
                        state,
                        report.battery(),
                        report.createdAt().substring(0, 16).replace('T', ' ') + " UTC",
                        headline,
                        report.explanation(),
                        running
                                ? Markup.of(
                                        "<progress aria-label=\"Progress\" value=\"{}\"></progress>", report.progress())
                                : Markup.EMPTY,
                        warnings(report.warnings()),
                        report.results().isEmpty()
                                ? Markup.EMPTY
                                : Markup.of(
                                        "<h2>Tests</h2>{}",
                                        Markup.join(report.results().stream().map(ReportPage::result))),
                        pictures == null || pictures.count() == 0 ? Markup.EMPTY : pictures(report, pictures),
                        facts(report.input()),
                        report.id(),
                        Result.number(report.alpha()))
                .toString();
    }

    private static Markup pictures(Report report, Pictures pictures) {
        String transformed = report.input().containsKey("against")
                ? ", mapped to [0, 1] through the distribution that they should follow"
                : "";
        return Markup.of(
                "<h2>Pictures</h2><p>From the first {} values{}.</p><div class=\"pictures\">{}</div>",
                pictures.count(),
                transformed,
                Charts.all(pictures));
    }

    private static Markup result(Result result) {
        Markup figures = result.pValue() == null
                ? Markup.EMPTY
                : Markup.of("p = {} · corrected {}", number(result.pValue()), number(result.adjustedPValue()));
        Markup parts = result.parts().isEmpty()
                ? Markup.EMPTY
                : Markup.of(
                        "<table><thead><tr><th>Statistic</th><th>Value</th><th>p</th><th>Corrected</th></tr></thead><tbody>{}</tbody></table>",
                        Markup.join(result.parts().stream()
                                .map(part -> Markup.of(
                                        "<tr><td>{}</td><td>{}</td><td>{}</td><td>{}</td></tr>",
                                        part.name(),
                                        number(part.statistic()),
                                        number(part.pValue()),
                                        number(part.adjustedPValue())))));
        return Markup.of(
                "<section class=\"test {}\"><h3><span class=\"badge\">{}</span> {} <small>{}</small></h3><p>{}</p>{}<details><summary>Working</summary><dl>{}{}{}</dl>{}</details></section>\n",
                result.verdict(),
                result.verdict().replace('-', ' '),
                title(result),
                figures,
                result.explanation(),
                warnings(result.warnings()),
                facts(Map.of("used", result.n())),
                facts(result.parameters()),
                facts(result.details()),
                parts);
    }

    /** A battery may run one test in several dimensions. */
    private static String title(Result result) {
        Object dimension = result.parameters().get("dimension");
        return dimension == null ? result.test() : result.test() + ", dimension " + dimension;
    }

    private static Markup warnings(List<Warning> warnings) {
        return Markup.join(
                warnings.stream().map(warning -> Markup.of("<p class=\"warning\">{}</p>", warning.message())));
    }

    private static Markup facts(Map<String, Object> facts) {
        return Markup.join(facts.entrySet().stream().map(fact -> {
            String text = fact.getValue() instanceof String plain
                    ? plain
                    : Json.MAPPER.writeValueAsString(fact.getValue()).replace(",", ", ");
            String label = fact.getKey().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
            return Markup.of(
                    "<dt>{}</dt><dd>{}</dd>",
                    label,
                    text.length() <= MOST_WORKING
                            ? text
                            : text.substring(0, MOST_WORKING) + "… (the JSON report has the rest)");
        }));
    }

    private static String number(@Nullable Double x) {
        return x == null ? "–" : Result.number(x);
    }
}
