package dev.seedstream.stream.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
    private final ReadAhead readAhead = new ReadAhead();

    @BeforeEach
    void needsTwoCores() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 256 << 10, 5_000_001})
    void sendsEveryByteInOrder(int size) throws IOException {
        byte[] body = new byte[size];
        new SplittableRandom(1).nextBytes(body);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(readAhead.trySend(
                        sink -> {
                            sink.append(body);
                            sink.finish();
                        },
                        out))
                .isTrue();
        assertThat(Arrays.mismatch(out.toByteArray(), body)).isEqualTo(-1);
    }

    @Test
    void aFailureIsNoShorterSuccess() {
        assertThatThrownBy(() -> readAhead.trySend(
                        sink -> {
                            sink.append(new byte[1 << 20]);
                            throw new IOException("broken");
                        },
                        OutputStream.nullOutputStream()))
                .hasRootCauseMessage("broken");
    }

    @Test
    void aHangUpEndsTheWork() throws Exception {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        CountDownLatch ended = new CountDownLatch(1);
        assertThatThrownBy(() -> readAhead.trySend(
                        sink -> {
                            try {
                                sink.append(new byte[16 << 20]);
                            } finally {
                                ended.countDown();
                            }
                        },
                        closed))
                .isInstanceOf(IOException.class);
        assertThat(ended.await(1, TimeUnit.MINUTES)).isTrue();
    }
}
