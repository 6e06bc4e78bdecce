package dev.seedstream.sample;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rows of a CSV file, with any separator. */
final class DelimitedRows implements Row.Source {
    private static final int LONGEST_RECORD = 1 << 20;
    private static final Pattern FRACTION_CELL = Pattern.compile("(^|[,;\t|]) ?-?\\d{0,20}[.,]\\d{1,30}($|[,;\t|])");
    private static final Pattern RULE = Pattern.compile(":?-{3,}:?");

    private final Iterator<CsvRecord> records;
    private long line;

    DelimitedRows(Reader text, char separator) {
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(LONGEST_RECORD)
                .ofCsvRecord(withoutMark(text))
                .iterator();
    }

    static Reader withoutMark(Reader text) {
        try {
            PushbackReader reader = new PushbackReader(text);
            int first = reader.read();
            if (first >= 0 && first != '\uFEFF') {
                reader.unread(first);
            }
            return reader;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public @Nullable Row next() {
        CsvRecord record;
        try {
            if (!records.hasNext()) {
                return null;
            }
            record = records.next();
        } catch (CsvParseException e) {
            throw Unreadable.at(
                    line + 1,
                    "the row has a quote out of place, or is longer than 16,384 cells or a million characters.");
        }
        line = record.getStartingLineNumber();
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (int i = 0; i < record.getFieldCount(); i++) {
            cells.add(trim(record.getField(i)));
        }
        Row row = Row.of(line, cells);
        String first = row.cell(0);
        if (first.isEmpty()) {
            // Markdown's line under a header.
            return row.cells().stream()
                            .allMatch(
                                    cell -> cell.isEmpty() || RULE.matcher(cell).matches())
                    ? new Row(line, List.of(), false)
                    : row;
        }
        if (Character.isDigit(first.charAt(0))) {
            return row;
        }
        // A lone # over several columns is the name of the row numbers.
        if (ConsoleText.isComment(first) && !(first.equals("#") && row.size() > 1)) {
            refuseSwallowedLines(row);
            cells.set(0, ConsoleText.withoutMark(first));
            return new Row(line, cells, true);
        }
        return ConsoleText.isNoise(first) || first.equalsIgnoreCase("sep=") ? new Row(line, List.of(), false) : row;
    }

    private String trim(String field) {
        if (field.isEmpty()
                || (isPlain(field.charAt(0))
                        && isPlain(field.charAt(field.length() - 1))
                        && field.indexOf(' ') < 0
                        && field.indexOf('\n') < 0)) {
            return field;
        }
        // A stray quote makes one cell of all the rows up to the next.
        if (field.lines().skip(1).anyMatch(FRACTION_CELL.asPredicate())) {
            throw Unreadable.at(line, "a quote is not closed, and takes in the rows after it.");
        }
        String text = field.replaceAll("^[\\h\\s\uFEFF\u200B]+|[\\h\\s\u200B]+$", "");
        String uncommented = ConsoleText.withoutComment(text).strip();
        return NumberText.isNumber(uncommented) ? uncommented : text.replaceFirst("^\"(.*)\"$", "$1");
    }

    private static boolean isPlain(char c) {
        return c > ' ' && c < 0x7F && c != '"';
    }

    private void refuseSwallowedLines(Row comment) {
        if (comment.text().lines().count() > 1) {
            throw Unreadable.at(line, "a quote in this comment is not closed, and takes in the rows after it.");
        }
    }
}
