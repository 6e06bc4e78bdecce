package dev.seedstream.sample;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the first bytes of a body show: a known format, text in some encoding, or neither. */
final class Sniffer {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Map<String, Charset> MARKS = Map.of(
            "\377\376\0\0",
            Charset.forName("UTF-32LE"),
            "\0\0\376\377",
            Charset.forName("UTF-32BE"),
            "\377\376",
            StandardCharsets.UTF_16LE,
            "\376\377",
            StandardCharsets.UTF_16BE,
            "\357\273\277",
            UTF_8);
    /** Formats that would otherwise be taken for random bytes, and fail every test. */
    private static final Map<String, String> FOREIGN = Map.of(
            "\320\317\021\340",
            "an old Excel workbook (xls), or an encrypted one",
            "%PDF",
            "a PDF",
            "\211PNG",
            "a PNG image",
            "\3757zXZ",
            "an xz archive",
            "1AY&SY",
            "a bzip2 archive",
            "7z\274\257",
            "a 7-Zip archive",
            "(\265/\375",
            "a Zstandard archive",
            "PAR1",
            "a Parquet file",
            "\211HDF",
            "an HDF5 file",
            "MATLAB 5",
            "a MATLAB file");

    private final byte[] head;
    private final String bytes;

    Sniffer(byte[] head) {
        this.head = head;
        bytes = new String(head, ISO_8859_1);
    }

    boolean startsWith(String magic) {
        return bytes.startsWith(magic);
    }

    Optional<String> foreignFormat() {
        return FOREIGN.keySet().stream()
                .filter(magic -> bytes.startsWith(magic, bytes.startsWith("BZh") ? 4 : 0))
                .findAny()
                .map(FOREIGN::get);
    }

    /** The encoding to read it in, if it is text. */
    Charset charset() {
        Optional<String> mark =
                MARKS.keySet().stream().filter(bytes::startsWith).max(Comparator.comparingInt(String::length));
        if (mark.isPresent()) {
            return requireNonNull(MARKS.get(mark.get()));
        }
        if (zerosAt(1) != zerosAt(0)) {
            return zerosAt(1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        boolean valid = !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        // Digits are the same in every code page, so a wrong guess can garble only the names of columns.
        return valid ? UTF_8 : WINDOWS;
    }

    /** Whether most even or odd bytes are zero, as in UTF-16 without a mark. */
    private boolean zerosAt(int parity) {
        return 4
                        * IntStream.range(0, head.length)
                                .filter(i -> i % 2 == parity && head[i] == 0)
                                .count()
                > head.length;
    }

    String text() {
        return ConsoleText.withoutColours(new String(head, charset()));
    }

    /** Random bytes are 38% printable ASCII and 11% control codes. Text with a stray control code is still text. */
    boolean isText() {
        String text = text();
        long printable = text.chars()
                .filter(c -> (c >= ' ' && c <= '~') || Character.isWhitespace(c))
                .count();
        boolean clean = text.chars().noneMatch(c -> c < ' ' && !Character.isWhitespace(c) && c != 0x1A);
        boolean mostlyAscii = 2 * printable >= text.length();
        return 10 * printable >= 9L * text.length()
                || (clean
                        && (mostlyAscii
                                || (head.length > 100 && charset().name().matches("UTF-8|windows.*"))));
    }

    /** Whether it looks like doubles between 0 and 1, whose last byte is nearly always 0x3F. */
    boolean looksLikeDoubles() {
        return head.length >= 64
                && IntStream.range(0, head.length / 8)
                                .filter(i -> head[8 * i + 7] == 0x3F)
                                .count()
                        > head.length / 16;
    }
}
