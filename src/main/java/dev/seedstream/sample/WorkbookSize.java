package dev.seedstream.sample;

import dev.seedstream.web.ProblemType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Unpacks a workbook once without keeping it, to learn what reading it will cost. The sizes that a zip declares may be false. */
final class WorkbookSize {
    private static final int LONGEST_ROW = 4 << 20;
    /** The library holds the shared strings and styles as objects, and one row of a sheet at a time. */
    private static final int BYTES_PER_HELD_BYTE = 6;

    private final long mostBytes;
    private long total;
    private long held;
    private int longestRow;

    private boolean hasStyles;

    private WorkbookSize(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** Refuses a workbook that unpacks past the limit. */
    static WorkbookSize of(Path file, long mostBytes) throws IOException {
        WorkbookSize size = new WorkbookSize(mostBytes);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw ProblemType.UNSUPPORTED_TYPE.because(
                        "The file is a zip archive, but no xlsx workbook. Unpack it, or save it as xlsx or CSV.");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream content = zip.getInputStream(entry)) {
                    size.hasStyles |= entry.getName().endsWith("styles.xml");
                    size.measure(content, entry.getName().contains("worksheets/"));
                }
            }
        }
        return size;
    }

    /** The memory that reading takes. */
    long memory() {
        return BYTES_PER_HELD_BYTE * (held + longestRow);
    }

    /** Without styles no cell is a date, and the library must not be asked for formats. */
    boolean hasStyles() {
        return hasStyles;
    }

    private void measure(InputStream content, boolean isSheet) throws IOException {
        byte[] block = new byte[1 << 16];
        int recent = 0;
        int row = 0;
        int columnLetters = -1;
        for (int read = content.read(block); read >= 0; read = content.read(block)) {
            total += read;
            held += isSheet ? 0 : read;
            for (int i = 0; isSheet && i < read; i++) {
                recent = (recent << 8) | (block[i] & 0xFF);
                // The last four bytes spell "row>", which ends a row, or ' r="', which starts a cell's address.
                row = recent == 0x726F773E ? 0 : row + 1;
                longestRow = Math.max(longestRow, row);
                columnLetters =
                        recent == 0x20723D22 ? 0 : columnLetters >= 0 && block[i] >= 'A' ? columnLetters + 1 : -1;
                if (columnLetters > 3) {
                    throw Unreadable.because("The workbook has a cell beyond Excel's last column.");
                }
            }
            if (total > mostBytes || longestRow > LONGEST_ROW) {
                throw ProblemType.TOO_LARGE.because("A workbook may unpack to at most " + mostBytes
                        + " bytes, and one row to " + LONGEST_ROW + ".");
            }
        }
    }
}
