package dev.seedstream.sample;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.seedstream.Services;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.data.Sample;
import dev.seedstream.web.Capacity;
import dev.seedstream.web.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.mock.web.MockHttpServletRequest;

/** Reads bodies as the service does, with a size limit of 8 MB. */
abstract class ReadsFiles {
    static final ReadOptions PLAIN = new ReadOptions(null, null, null, null, false, false);

    @TempDir
    static Path folder;

    private static Uploads uploads;
    private static SampleFiles files;

    @BeforeAll
    static void setUp() {
        Settings settings = Services.settings(Map.of("data-dir", folder.toString(), "limits.sample-size", "8MB"));
        uploads = new Uploads(settings);
        files = new SampleFiles(new Workbooks(new Capacity(settings), settings));
    }

    static final class Read {
        final double[] values;
        final List<String> warnings;

        Read(double[] values, List<String> warnings) {
            this.values = values;
            this.warnings = warnings;
        }
    }

    static Read read(byte[] body, ReadOptions options) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setContent(body);
        try (Upload upload = uploads.receive(request)) {
            Sample sample = files.read(upload, options);
            double[] values = new double[(int) sample.size()];
            sample.values(0).read(values, values.length);
            return new Read(
                    values,
                    upload.reading().warnings().stream().map(Warning::code).toList());
        }
    }

    static byte[] bytes(String text) {
        return text.replace("\\n", "\n").replace("\\t", "\t").getBytes(UTF_8);
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    static byte[] workbook() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "nothing here");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(0, 1, "Measurements");
            sheet.value(2, 1, "when");
            sheet.value(2, 2, "u");
            for (int i = 0; i < 3; i++) {
                sheet.value(3 + i, 1, LocalDate.of(2026, 1, 1 + i * i));
                sheet.style(3 + i, 1).format("dd.mm.yyyy").set();
                sheet.value(3 + i, 2, 0.1 * (i + 1));
                sheet.style(3 + i, 2).format("0.0").set();
            }
        }
        return out.toByteArray();
    }

    static byte[] npy() {
        byte[] header = "{'descr': '>i2', 'fortran_order': True, 'shape': (2, 3), }\n".getBytes(US_ASCII);
        ByteBuffer file = ByteBuffer.allocate(10 + header.length + 12)
                .put("\223NUMPY\1\0".getBytes(ISO_8859_1))
                .put((byte) header.length)
                .put((byte) 0)
                .put(header);
        IntStream.of(1, 4, 2, 5, 3, -6).forEach(value -> file.putShort((short) value));
        return file.array();
    }
}
