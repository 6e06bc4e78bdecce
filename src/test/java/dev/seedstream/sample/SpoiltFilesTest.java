package dev.seedstream.sample;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.web.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever arrives, the readers end with a sample or a refusal. */
class SpoiltFilesTest extends ReadsFiles {
    @Test
    void limitsHoldAfterUnpacking() throws IOException {
        assertThat(read(gzip(new byte[8 << 20]), PLAIN).values).hasSize(2 << 20);
        assertThatThrownBy(() -> read(gzip(new byte[(8 << 20) + 1]), PLAIN)).hasMessageContaining("after unpacking");
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(new byte[9 << 20]);
        }
        assertThatThrownBy(() -> read(bomb.toByteArray(), PLAIN)).hasMessageContaining("unpack to at most");
        byte[] packed = gzip(bytes("0.5\n".repeat(1000)));
        assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 9), PLAIN))
                .hasMessageContaining("cut short");
    }

    @Test
    @Timeout(120)
    void arbitraryBytesGiveASampleOrARefusal() throws IOException {
        List<byte[]> seeds = List.of(
                workbook(),
                npy(),
                gzip(bytes("0.5\n0.25")),
                bytes("sep=;\n\"a\";\"b\"\n1;0,5\n2;0,25\n# c\n3;0,125\n"),
                bytes("array([[0.5, 1e-3],\n [0.25, .5]])"),
                bytes("[{\"u\": 0.5, \"v\": [1]}, {\"u\": 1}]"),
                bytes("type: d\ncount: 2\nnumbit: 32\n1\n2\n"),
                bytes("t  u\n0  0.5\n1  0.25\n"),
                bytes(",x\n0,0.5\n1,0.7\n"));
        byte[] alphabet = "0123456789.,;\t\n\r \"'#[](){}eE-+%/|:\0".getBytes(US_ASCII);
        Random random = new Random(16);
        int refused = 0;
        for (int trial = 0; trial < 12_000; trial++) {
            byte[] seed = seeds.get(trial % seeds.size());
            byte[] body = Arrays.copyOf(seed, trial % 4 == 0 ? 1 + random.nextInt(seed.length) : seed.length);
            for (int changes = 1 + random.nextInt(trial % 5 == 0 ? body.length : 3); changes > 0; changes--) {
                body[random.nextInt(body.length)] =
                        trial % 10 == 0 ? (byte) random.nextInt() : alphabet[random.nextInt(alphabet.length)];
            }
            try {
                read(
                        body,
                        new ReadOptions(
                                trial % 31 == 0 ? "hex" : null,
                                trial % 13 == 0 ? "2" : null,
                                null,
                                null,
                                false,
                                false));
            } catch (Refusal | InvalidInputException refusal) {
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("Unexpected failure on " + new String(body, ISO_8859_1), e);
            }
        }
        assertThat(refused).isBetween(1000, 11_000);
    }

    /** Patterns that backtrack, or recurse for each character, would hang or overflow on these. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                " ", "1", "1,", ",", "1 ", "[", "\"", "a", "a(", "1.", "-", "#\n", "\n", "1;", "1,1 ", "\u00A0",
                "Name: ", "a\n", "1\t"
            })
    @Timeout(20)
    void longRepetitiveFilesEnd(String unit) {
        for (String frame : List.of("%s", "a,b\n1,x%sx\n", "[0.5 %sx", "0.5\n0.25\n1%s,x\n")) {
            try {
                assertThat(read(
                                        String.format(frame, unit.repeat(60_000 / unit.length()))
                                                .getBytes(UTF_8),
                                        PLAIN)
                                .values)
                        .isNotNull();
            } catch (Refusal | InvalidInputException refusal) {
                assertThat(refusal.getMessage()).hasSizeLessThan(3000);
            }
        }
    }
}
