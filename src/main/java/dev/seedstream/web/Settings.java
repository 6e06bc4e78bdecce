package dev.seedstream.web;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Positive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/** The operator's settings, described in docs/deployment.md. API keys are read elsewhere, so that no message can show them. */
@Validated
@ConfigurationProperties("seedstream")
public record Settings(
        @DefaultValue("./data") String dataDir,
        @Nullable String entropyDevice,
        @DefaultValue("2s") Duration entropyTimeout,
        @DefaultValue("30d") Duration reportRetention,
        @DefaultValue("20s") Duration reportHeartbeatTimeout,
        @DefaultValue("30s") Duration uploadTimeout,
        @DefaultValue("5s") Duration queueTimeout,
        @DefaultValue List<String> allowedHosts,
        @DefaultValue @Valid Limits limits) {

    /** How often old idempotency keys, reports and temporary files are removed. */
    public static final String SWEEP_INTERVAL = "${seedstream.sweep-interval:1m}";

    /** Bounds on everything whose cost a caller chooses. */
    public record Limits(
            @DefaultValue("1000000000") @Positive long binaryValues,
            @DefaultValue("100000000") @Positive long textValues,
            @DefaultValue("1099511627776") @Positive long bytes,
            @DefaultValue("100000000") @Positive long sampleValues,
            @DefaultValue("1GB") DataSize sampleSize,
            @DefaultValue("2147483648") @Positive long testCount,
            @DefaultValue("8MB") DataSize requestSize,
            @DefaultValue("2000000") @Positive long streamsPerOwner,
            @DefaultValue("8") @Positive int runningReportsPerOwner,
            @DefaultValue("8") @Positive int heavyJobs,
            @DefaultValue("64") @Positive int transfers) {}

    /** Where uploads wait. */
    public Path temporaryDir() {
        try {
            return Files.createDirectories(
                    Path.of(dataDir, "tmp").toAbsolutePath().normalize());
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot write to " + dataDir
                            + ". Set SEEDSTREAM_DATA_DIR to a folder that the service may write to.",
                    e);
        }
    }
}
