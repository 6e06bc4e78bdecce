package dev.seedstream.core.generator.entropy;

import dev.seedstream.core.generator.SourceUnavailableException;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a device file, never the same byte twice. A read of a stalled device cannot be interrupted, so one thread
 * does the reading and callers wait for it with a time limit.
 */
public final class EntropyDevice implements Consumer<byte[]> {
    private final Path path;
    private final Duration patience;
    private final ReentrantLock turn = new ReentrantLock(true);
    private final ExecutorService reader = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "entropy-device");
        thread.setDaemon(true);
        return thread;
    });
    /** Touched only by the reading thread. */
    private @Nullable InputStream device;
    /** A read that outlasted its caller; the next caller takes it over. */
    private @Nullable Future<byte[]> outstanding;

    /** The device may be silent for as long as the patience lasts. */
    public EntropyDevice(Path path, Duration patience) {
        this.path = path;
        this.patience = patience;
    }

    @Override
    public void accept(byte[] bytes) {
        try {
            if (!turn.tryLock(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new SourceUnavailableException("The entropy device is busy with other draws.");
            }
            try {
                fill(bytes);
            } finally {
                turn.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SourceUnavailableException("The read of the entropy device was interrupted.");
        }
    }

    private void fill(byte[] bytes) throws InterruptedException {
        for (int done = 0; done < bytes.length; ) {
            int wanted = bytes.length - done;
            Future<byte[]> read = outstanding != null ? outstanding : reader.submit(() -> readSome(wanted));
            outstanding = null;
            try {
                byte[] some = read.get(patience.toMillis(), TimeUnit.MILLISECONDS);
                System.arraycopy(some, 0, bytes, done, Math.min(some.length, wanted));
                done += some.length;
            } catch (TimeoutException e) {
                outstanding = read;
                throw new SourceUnavailableException(
                        "The entropy device has stalled: it gave nothing for " + patience.toMillis() + " ms.");
            } catch (ExecutionException e) {
                throw new SourceUnavailableException(
                        e.getCause() instanceof EOFException
                                ? "The entropy device has run dry."
                                : "The entropy device cannot be read.");
            }
        }
    }

    private byte[] readSome(int most) throws IOException {
        if (device == null) {
            device = new FileInputStream(path.toFile());
        }
        byte[] bytes = new byte[most];
        try {
            int length = device.read(bytes);
            if (length < 0) {
                throw new EOFException();
            }
            return Arrays.copyOf(bytes, length);
        } catch (IOException e) {
            // A device may come back when it is opened again; a plain file would start over and repeat itself.
            if (!Files.isRegularFile(path)) {
                InputStream failed = device;
                device = null;
                failed.close();
            }
            throw e;
        }
    }
}
