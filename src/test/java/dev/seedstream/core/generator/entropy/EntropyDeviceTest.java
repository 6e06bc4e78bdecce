package dev.seedstream.core.generator.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.seedstream.core.generator.SourceUnavailableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class EntropyDeviceTest {
    @TempDir
    Path folder;

    @Test
    void neverRepeatsAFileAndSaysWhenItRunsDry() throws IOException {
        EntropyDevice device =
                new EntropyDevice(Files.write(folder.resolve("pool"), new byte[] {1, 2, 3, 4}), Duration.ofSeconds(5));
        byte[] bytes = new byte[2];
        device.accept(bytes);
        device.accept(bytes);
        assertThat(bytes).containsExactly(3, 4);
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> device.accept(bytes))
                    .isInstanceOf(SourceUnavailableException.class)
                    .hasMessageContaining("dry");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void givesUpOnAStalledDeviceAndRecovers() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        EntropyDevice device = new EntropyDevice(pipe, Duration.ofMillis(500));
        byte[] bytes = new byte[2];
        assertThatThrownBy(() -> device.accept(bytes))
                .isInstanceOf(SourceUnavailableException.class)
                .hasMessageContaining("stalled");
        Files.write(pipe, new byte[] {7, 8});
        device.accept(bytes);
        assertThat(bytes).containsExactly(7, 8);
    }
}
