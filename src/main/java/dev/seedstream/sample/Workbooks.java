package dev.seedstream.sample;

import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Names;
import dev.seedstream.core.data.Sample;
import dev.seedstream.web.Capacity;
import dev.seedstream.web.Refusal;
import dev.seedstream.web.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads one sheet of an xlsx workbook as a table. */
@Component
class Workbooks {
    private static final int INSPECTED_ROWS = 300;
    /** A format with day, month, year, hour or second codes, outside quotes and brackets. */
    private static final Pattern DATE_FORMAT =
            Pattern.compile("(?i)([^\"\\[\\\\]|\"[^\"]*\"|\\[[^]]*]|\\\\.){0,60}?[dmyhs].*");

    private final Capacity capacity;
    private final Settings settings;

    Workbooks(Capacity capacity, Settings settings) {
        this.capacity = capacity;
        this.settings = settings;
    }

    Sample read(Upload upload, ReadOptions options) {
        Path file = settings.temporaryDir().resolve("workbook-" + UUID.randomUUID());
        try {
            try {
                Files.copy(upload.body().stream(), file);
                return read(file, options, upload.reading());
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Sample read(Path file, ReadOptions options, Reading reading) {
        try {
            WorkbookSize size =
                    WorkbookSize.of(file, settings.limits().sampleSize().toBytes());
            Capacity.Lease lease = capacity.admit(Capacity.Work.TRANSFER, size.memory());
            try (lease;
                    ReadableWorkbook workbook =
                            new ReadableWorkbook(file.toFile(), new ReadingOptions(size.hasStyles(), true))) {
                Sheet sheet = choose(workbook.getSheets().toList(), options.sheet());
                reading.fact("format", "xlsx");
                reading.fact("sheet", sheet.getName());
                try (Stream<Row> rows = rows(sheet)) {
                    Iterator<Row> each = rows.iterator();
                    return Table.read(() -> each.hasNext() ? each.next() : null, Table.Style.CELLS, options, reading);
                }
            }
        } catch (Refusal | InvalidInputException | UncheckedIOException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets damage with whatever exception its parsing runs into.
            throw Unreadable.because("The workbook is damaged, or is not an xlsx file.");
        }
    }

    private static Sheet choose(List<Sheet> sheets, @Nullable String wanted) throws IOException {
        List<Sheet> candidates = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (wanted == null
                    ? sheets.size() == 1 || hasNumbers(sheet)
                    : sheet.getName().equalsIgnoreCase(wanted)) {
                candidates.add(sheet);
            }
        }
        if (candidates.isEmpty()
                && wanted != null
                && wanted.matches("[1-9]\\d{0,3}")
                && Integer.parseInt(wanted) <= sheets.size()) {
            return sheets.get(Integer.parseInt(wanted) - 1);
        }
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        String names = (candidates.isEmpty() ? sheets : candidates)
                .stream().limit(30).map(sheet -> Names.quote(sheet.getName())).collect(Collectors.joining(", "));
        throw Unreadable.because((wanted != null
                        ? "There is no sheet " + Names.quote(wanted)
                        : candidates.isEmpty() ? "No sheet has numbers" : "Several sheets have numbers")
                + ". Choose one with ?sheet=: " + names + ".");
    }

    private static boolean hasNumbers(Sheet sheet) throws IOException {
        try (Stream<Row> rows = rows(sheet)) {
            return rows.limit(INSPECTED_ROWS)
                    .anyMatch(row -> row.cells().stream().anyMatch(NumberText::isNumber));
        }
    }

    private static Stream<Row> rows(Sheet sheet) throws IOException {
        return sheet.openStream().map(cells -> {
            Row row = Row.of(
                    cells.getRowNum(), cells.stream().map(Workbooks::text).toList());
            return row.cell(0).startsWith("# ") ? new Row(row.line(), row.cells(), true) : row;
        });
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        String format = cell.getDataFormatString();
        int formatId = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        boolean builtInDate = (formatId >= 14 && formatId <= 22) || (formatId >= 45 && formatId <= 47);
        if (cell.getValue() instanceof BigDecimal
                && (builtInDate
                        || (format != null && DATE_FORMAT.matcher(format).matches()))) {
            return "a date";
        }
        if (cell.getValue() instanceof Boolean flag) {
            return flag ? "TRUE" : "FALSE";
        }
        String text = cell.getType() == CellType.ERROR || cell.getValue() == null
                ? Objects.requireNonNullElse(cell.getRawValue(), "")
                : cell.getValue().toString();
        // A formula that was saved without its result is a missing value, and not an empty cell.
        return text.isEmpty() && cell.getFormula() != null && cell.getRawValue() == null ? "#N/A" : Row.cellOf(text);
    }
}
