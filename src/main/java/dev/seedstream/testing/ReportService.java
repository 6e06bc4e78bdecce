package dev.seedstream.testing;

import dev.seedstream.core.catalog.Names;
import dev.seedstream.web.Owner;
import dev.seedstream.web.ProblemType;
import dev.seedstream.web.Refusal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.stereotype.Service;

/** Finds and removes an owner's reports. */
@Service
class ReportService {
    static final int MOST_LISTED = 100;

    private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");

    private final ReportRepository reports;
    private final BatteryService batteries;

    ReportService(ReportRepository reports, BatteryService batteries) {
        this.reports = reports;
        this.batteries = batteries;
    }

    ReportRepository.Stored get(Owner owner, String id) {
        return Optional.of(id)
                .filter(ID.asMatchPredicate())
                .flatMap(known -> reports.find(owner, known))
                .orElseThrow(() -> notFound(id));
    }

    Report.ReportList list(Owner owner) {
        return new Report.ReportList(reports.newest(owner, MOST_LISTED));
    }

    void delete(Owner owner, String id) {
        if (!ID.matcher(id).matches() || !batteries.cancelAndDelete(owner, id)) {
            throw notFound(id);
        }
    }

    private static Refusal notFound(String id) {
        return ProblemType.NOT_FOUND.because(
                "There is no report " + Names.quote(id) + ". It may have been deleted, or have expired.");
    }
}
