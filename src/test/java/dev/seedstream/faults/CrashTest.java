package dev.seedstream.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.seedstream.Api;
import dev.seedstream.ServiceProcess;
import dev.seedstream.Services;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

/** A real process with the embedded database, in a small heap. */
class CrashTest {
    @Test
    void noPositionIsServedTwiceAcrossKills() {
        try (ServiceProcess service = new ServiceProcess("256m", Services.newFolder(), List.of())) {
            Api api = service.api();
            String stream = api.newStream("'seed': 7");
            Queue<Long> served = new ConcurrentLinkedQueue<>();
            for (int kills = 0; kills < 2; kills++) {
                int target = served.size() + 1500;
                CompletableFuture<?> clients = CompletableFuture.runAsync(
                        () -> Api.concurrently(8, client -> drawUntilDown(api, stream, served)));
                await().atMost(Duration.ofMinutes(1)).until(() -> served.size() > target);
                service.kill();
                clients.join();
                service.start();
                assertThat(api.position(stream)).isGreaterThanOrEqualTo(Collections.max(served) + 3);
            }
            assertThat(Set.copyOf(served)).hasSameSizeAs(served).allMatch(position -> position % 3 == 0);
            assertThat(service.log()).doesNotContain("ERROR", "without API keys");
        }
    }

    private static int drawUntilDown(Api api, String stream, Queue<Long> served) {
        int draws = 0;
        try {
            for (; draws < 100_000; draws++) {
                served.add(api.post(stream + "/draws", "{'count': 3}")
                        .expect(200)
                        .json()
                        .get("position")
                        .asLong());
            }
            return draws;
        } catch (UncheckedIOException down) {
            return draws;
        }
    }
}
