package dev.seedstream.sample;

import dev.seedstream.core.data.Encoding;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.data.StoredSample;
import dev.seedstream.web.ProblemType;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Recognises a file's format, and hands it to the reader for that. */
@Component
public class SampleFiles {
    private static final int HEAD_BYTES = 128 << 10;
    private static final int FEWEST_RECOGNISED_BITS = 32;
    private static final Pattern JSON_OBJECT = Pattern.compile("\uFEFF?\\s*\\{\\s*([\"'}]|[A-Za-z]\\w*\\s*:|$)");
    private static final Pattern JSON_RECORDS = Pattern.compile("\uFEFF?\\s*\\[\\s*\\{\\s*\"");

    private final Workbooks workbooks;

    SampleFiles(Workbooks workbooks) {
        this.workbooks = workbooks;
    }

    /** Whether the body is a request in JSON, and not a file. */
    public static boolean isJsonObject(Upload upload) {
        Sniffer sniffer = new Sniffer(upload.body().head(4096));
        return JSON_OBJECT.matcher(sniffer.text()).lookingAt() && sniffer.isText();
    }

    public Sample read(Upload upload, ReadOptions options) {
        Sniffer sniffer = new Sniffer(upload.body().head(HEAD_BYTES));
        String input = options.input();
        if (input != null && !List.of("numbers", "bits", "hex").contains(input)) {
            if (sniffer.isText() && upload.body().size() >= 16) {
                upload.reading()
                        .warn(
                                "text-as-bytes",
                                "The file looks like text, but was read as raw " + input
                                        + ", as 'input' asks. Leave 'input' out to read the numbers in it.");
            }
            return binary(upload, input, options);
        }
        boolean wantsNumbers = input == null || input.equals("numbers");
        if (wantsNumbers && sniffer.startsWith("\223NUMPY")) {
            return NpyReader.read(upload, options);
        }
        if (wantsNumbers && sniffer.startsWith("PK\3\4")) {
            return workbooks.read(upload, options);
        }
        sniffer.foreignFormat().ifPresent(format -> {
            throw ProblemType.UNSUPPORTED_TYPE.because(
                    "The file is " + format
                            + ". Save it as CSV, xlsx or npy, plain or gzipped; or, to test its bytes as they are, add ?input=bytes.");
        });
        if (input == null && !sniffer.isText()) {
            if (sniffer.looksLikeDoubles()) {
                upload.reading()
                        .warn(
                                "doubles-as-bytes",
                                "The file was read as random bytes, but looks like doubles. If it is, add ?input=float64.");
            }
            return binary(upload, "bytes", options);
        }
        return text(upload, sniffer, options);
    }

    private static Sample text(Upload upload, Sniffer sniffer, ReadOptions options) {
        Reading reading = upload.reading();
        String head = sniffer.text();
        Supplier<Reader> text = () -> new InputStreamReader(upload.body().stream(), sniffer.charset());
        options.refuse("text", "sheet");
        reading.fact("encoding", sniffer.charset().name());
        String input = options.input();
        boolean undeclared = input == null && options.column() == null && options.decimal() == null;
        if ("hex".equals(input)
                || "bits".equals(input)
                || (undeclared
                        && !options.asNumbers()
                        && DigitText.holdsBits(head, options.asBits() ? 1 : FEWEST_RECOGNISED_BITS))) {
            options.refuse("bits or hex", "column", "decimal");
            return DigitText.read(head, text.get(), "hex".equals(input), reading);
        }
        if (DieharderText.isHeader(head)) {
            options.refuse("dieharder's format", "column", "decimal");
            return DieharderText.read(text.get(), reading);
        }
        if (JSON_RECORDS.matcher(head).lookingAt()) {
            reading.fact("format", "json");
            return Table.read(new JsonRecords(text.get()), Table.Style.CELLS, options, reading);
        }
        return TextTables.read(head, upload.body().size() <= HEAD_BYTES, text.get(), options, reading);
    }

    private static Sample binary(Upload upload, String input, ReadOptions options) {
        options.refuse(input, "column", "decimal", "sheet");
        Spool body = upload.body();
        Encoding encoding = input.equals("bytes") ? Encoding.UINT32 : Encoding.valueOf(input.toUpperCase(Locale.ROOT));
        upload.reading().fact("format", input);
        upload.reading().checkCount(body.size() / encoding.width());
        if (input.equals("bytes")) {
            return StoredSample.ofBits(body, body.size() * Byte.SIZE);
        }
        if (body.size() % encoding.width() != 0) {
            throw Unreadable.because("The file has " + body.size() + " bytes, which is no multiple of the "
                    + encoding.width() + " in a " + input + ".");
        }
        return new StoredSample(body, encoding, body.size() / encoding.width());
    }
}
