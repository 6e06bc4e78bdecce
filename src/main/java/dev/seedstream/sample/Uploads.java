package dev.seedstream.sample;

import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Names;
import dev.seedstream.web.ProblemType;
import dev.seedstream.web.Refusal;
import dev.seedstream.web.Settings;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.tomcat.util.http.fileupload.impl.SizeException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.MediaType;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Receives a body, raw or as a multipart file, plain or gzipped, within the size limit. */
@Component
public class Uploads {
    private static final byte[] GZIP = {0x1F, (byte) 0x8B, 8};
    private static final int FILE_FRAMES = 12;
    private static final Duration ABANDONED = Duration.ofHours(6);

    private final Path directory;
    private final long mostBytes;
    private final long mostValues;

    Uploads(Settings settings) {
        directory = settings.temporaryDir();
        mostBytes = settings.limits().sampleSize().toBytes();
        mostValues = settings.limits().sampleValues();
    }

    public Upload receive(HttpServletRequest request) {
        Reading reading = new Reading(new Spool(directory), mostValues);
        String type = String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT);
        Spool body;
        try {
            if (!type.startsWith(MediaType.MULTIPART_FORM_DATA_VALUE) && request.getContentLengthLong() > mostBytes) {
                throw tooLarge();
            }
            body = type.startsWith(MediaType.MULTIPART_FORM_DATA_VALUE)
                    ? fromPart(request, reading)
                    : copy(request.getInputStream());
        } catch (IOException e) {
            throw Unreadable.because("The upload stalled, came too slowly, or broke off.");
        }
        if (!Arrays.equals(body.head(GZIP.length), GZIP)) {
            return new Upload(body, reading);
        }
        // Unlike the JDK's reader, this one refuses damage after the first member, and does not stop there in silence.
        try (body;
                InputStream unpacked = GzipCompressorInputStream.builder()
                        .setInputStream(new BufferedInputStream(body.stream(), 1 << 16))
                        .setDecompressConcatenated(true)
                        .get()) {
            reading.fact("gzip", true);
            return new Upload(copy(unpacked), reading);
        } catch (IOException e) {
            throw Unreadable.because("The gzip data is damaged or cut short.");
        }
    }

    private Spool fromPart(HttpServletRequest request, Reading reading) throws IOException {
        Collection<Part> parts;
        try {
            parts = request.getParts();
        } catch (IllegalStateException | ServletException | IOException e) {
            throw multipartRefusal(e);
        }
        Part file = parts.size() == 1 ? parts.iterator().next() : null;
        if (file == null || !"file".equals(file.getName())) {
            throw new InvalidInputException(
                    "file",
                    "A multipart body must have just one part, named 'file'; it has "
                            + Names.quote(parts.stream().map(Part::getName).collect(Collectors.joining(", ")))
                            + ". Options go in the query.");
        }
        if (file.getSubmittedFileName() != null) {
            reading.fact("fileName", file.getSubmittedFileName());
        }
        try (InputStream content = file.getInputStream()) {
            return copy(content);
        } finally {
            file.delete();
        }
    }

    private RuntimeException multipartRefusal(Exception failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        if (cause instanceof Refusal refusal) {
            return refusal;
        }
        if (cause instanceof SizeException) {
            return tooLarge();
        }
        // The parser reports a failed read and a failed write alike, so only where it arose tells them apart.
        boolean ofDisk = Stream.of(cause.getStackTrace())
                .limit(FILE_FRAMES)
                .anyMatch(frame ->
                        frame.getClassName().matches("java\\.io\\.File.*|sun\\.nio\\.(fs\\.|ch\\.FileChannel).*"));
        return ofDisk && cause instanceof IOException disk
                ? new UncheckedIOException(disk)
                : Unreadable.because("The multipart body is malformed, stalled or broke off.");
    }

    private Spool copy(InputStream source) throws IOException {
        Spool spool = new Spool(directory);
        try {
            for (int read = 0; read >= 0; ) {
                ByteBuffer room = spool.room();
                read = source.read(room.array(), room.arrayOffset() + room.position(), room.remaining());
                room.position(room.position() + Math.max(0, read));
                if (spool.size() > mostBytes) {
                    throw tooLarge();
                }
            }
            return spool;
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private Refusal tooLarge() {
        return ProblemType.TOO_LARGE.because("A sample may take at most " + mostBytes + " bytes, after unpacking.");
    }

    /** Files are removed after use; this catches those that a crash left. */
    @Scheduled(fixedDelayString = Settings.SWEEP_INTERVAL)
    void removeAbandonedFiles() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.toList()) {
                if (file.toFile().lastModified() < System.currentTimeMillis() - ABANDONED.toMillis()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
