package dev.seedstream.sample;

import dev.seedstream.core.data.Sample;
import java.io.Reader;
import java.util.regex.Pattern;

/** Reads numbers from text, in the dialect that its start shows. */
final class TextTables {
    /** The last row and the footer of a pandas Series, whose first column is its index, in whatever order. */
    private static final Pattern SERIES_END =
            Pattern.compile("(?m)^\\S{1,40} +\\S{1,40}\\R((Name|Length|Freq): .{0,200}, )?dtype: \\w+$");

    private TextTables() {}

    static Sample read(String head, boolean complete, Reader text, ReadOptions options, Reading reading) {
        Dialect dialect = Dialect.detect(head, complete, options.decimal());
        char separator = dialect.separator();
        if (separator == 0) {
            reading.fact(
                    "format",
                    dialect.bracketed() && head.matches("(?s)\uFEFF?\\s*\\[[^a-df-z]*") && head.contains(",")
                            ? "json"
                            : "text");
            Row.Source rows = new FreeRows(text, dialect);
            return Table.read(
                    dialect.bracketed() ? rows : watched(rows, options, reading),
                    dialect.bracketed() ? Table.Style.LIST : Table.Style.WORDS,
                    options.column() == null && SERIES_END.matcher(head).find() ? options.withColumn("2") : options,
                    reading);
        }
        reading.fact("format", "csv");
        if (separator != Dialect.WHOLE_LINES) {
            reading.fact("separator", String.valueOf(separator));
        }
        return Table.read(
                watched(new DelimitedRows(text, separator), options, reading),
                separator == ',' ? Table.Style.COMMAS : Table.Style.CELLS,
                options,
                reading);
    }

    private static Row.Source watched(Row.Source rows, ReadOptions options, Reading reading) {
        Row.Source whole = new Omissions(rows, reading);
        return options.column() == null ? NameRows.skipping(whole, reading) : whole;
    }
}
