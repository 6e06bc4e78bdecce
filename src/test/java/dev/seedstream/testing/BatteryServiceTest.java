package dev.seedstream.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.seedstream.Services;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.statistic.battery.Batteries;
import dev.seedstream.core.statistic.battery.Battery;
import dev.seedstream.sample.Uploads;
import dev.seedstream.web.Capacity;
import dev.seedstream.web.Owner;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;

/** What becomes of a battery that was admitted, and then finds no room in the heap. */
class BatteryServiceTest {
    private final ApplicationContext service = Services.shared().context();
    private final ReportRepository reports = service.getBean(ReportRepository.class);
    private final Owner owner = new Owner(UUID.randomUUID().toString());

    private static final class Greedy implements Sample {
        @Override
        public long size() {
            return 1000;
        }

        @Override
        public ValueSource values(long offset) {
            throw new OutOfMemoryError("Java heap space");
        }

        @Override
        public Grain grain() {
            return Grain.FULL;
        }
    }

    private Report submit(boolean inBackground) {
        Battery battery = Batteries.CATALOG.get("basic");
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setContent(new byte[1]);
        Submission submission = new Submission(
                new Greedy(),
                battery.description().check(Map.of()),
                0.001,
                Map.of(),
                List.of(),
                service.getBean(Uploads.class).receive(request),
                Capacity.Lease.NONE);
        return service.getBean(BatteryService.class).submit(owner, battery, submission, inBackground);
    }

    @Test
    void aCallerWhoWaitsIsLeftNoReport() {
        assertThatThrownBy(() -> submit(false)).isInstanceOf(OutOfMemoryError.class);
        assertThat(reports.newest(owner, 10)).isEmpty();
    }

    @Test
    void aBackgroundReportSaysWhyItFailed() {
        String id = submit(true).id();
        Report report = await().until(
                        () -> reports.find(owner, id).orElseThrow().report(),
                        found -> found.status().equals(Report.FAILED));
        assertThat(report.explanation()).contains("no room");
    }
}
