package dev.seedstream.sample;

import dev.seedstream.core.catalog.Names;
import dev.seedstream.core.data.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the sample from rows of cells: one column under a header, or every number row by row. */
final class Table {
    private static final int HEAD_ROWS = 300;
    private static final int HEAD_CELLS = 20_000;
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(grand )?(total|sum|count|mean|average|avg|median|min(imum)?|max(imum)?|variance|st(andar)?d?\\.? ?(dev\\w*\\.?)?|summe|gesamt|mittelwert):?");

    /** How the cells were separated, which says how far their places can be trusted. */
    enum Style {
        /** By a separator other than the comma, or by a workbook's grid. */
        CELLS,
        /** By commas, which a decimal comma would also do. */
        COMMAS,
        /** By spaces, so an empty cell leaves no trace. */
        WORDS,
        /** As a list in brackets, which has neither header nor row numbers. */
        LIST
    }

    private final Columns columns;
    private final Style style;
    private final Reading reading;
    private final ColumnChoice choice;
    private final boolean markIsSure;

    private final int chosen;

    private char mark;
    private long firstGap;
    private long shortLine;
    private long lastLine;
    private double last;
    private double sumBeforeLast;

    private Table(Columns columns, Style style, ReadOptions options, Reading reading) {
        this.columns = columns;
        this.style = style;
        this.reading = reading;
        choice = new ColumnChoice(columns, style, options.column(), reading);
        chosen = choice.chosen();
        markIsSure = options.decimal() != null;
        mark = markIsSure ? ("comma".equals(options.decimal()) ? ',' : '.') : commonMark();
    }

    static Sample read(Row.Source source, Style style, ReadOptions options, Reading reading) {
        List<Row> head = new ArrayList<>();
        long skipped = 0;
        int cells = 0;
        int comments = 0;
        for (Row row = source.next();
                row != null;
                row = head.size() - comments < HEAD_ROWS && cells < HEAD_CELLS ? source.next() : null) {
            // Of a run of comments only the last can be a header.
            boolean replaces = row.comment()
                    && !head.isEmpty()
                    && head.get(head.size() - 1).comment();
            if (replaces) {
                head.set(head.size() - 1, row);
            } else if (row.comment() || !row.cells().isEmpty()) {
                head.add(row);
                comments += row.comment() ? 1 : 0;
                cells += row.comment()
                        ? row.text().length() / 100
                        : row.size() + row.text().length() / 100;
            }
            skipped++;
        }
        Table table = new Table(new Columns(head, style), style, options, reading);
        table.choice.describe();
        for (Row row : table.columns.data()) {
            skipped -= table.take(row) ? 1 : 0;
        }
        for (Row row = source.next(); row != null; row = source.next()) {
            skipped += row.isSkipped() || !table.take(row) ? 1 : 0;
        }
        reading.fact("rowsSkipped", skipped);
        table.doubtTotal();
        if (table.mark == ',') {
            reading.fact("decimal", "comma");
        }
        return reading.numbers();
    }

    private Stream<String> headCells() {
        return columns.data().stream()
                .flatMap(row -> chosen >= 0
                        ? Stream.of(row.cell(chosen))
                        : IntStream.range(0, row.size())
                                .filter(column -> !choice.isLeftOut(column))
                                .mapToObj(row::cell));
    }

    /** The mark of most cells, or 0 until a cell shows one. */
    private char commonMark() {
        List<String> commas =
                headCells().filter(cell -> NumberText.markOf(cell) == ',').toList();
        long points = headCells().filter(cell -> NumberText.markOf(cell) == '.').count();
        if (commas.size() > points && commas.stream().allMatch(NumberText::mayBeThousands)) {
            throw Unreadable.because("In " + Names.quote(commas.get(0))
                    + " the comma could mark decimals or thousands. Add ?decimal=comma or ?decimal=point.");
        }
        return commas.size() > points ? ',' : points > 0 ? '.' : 0;
    }

    /** Adds a row's values, and tells whether it had any. */
    private boolean take(Row row) {
        checkShape(row);
        if (style == Style.CELLS
                && columns.width() - choice.firstFilled() == 1
                && lastLine > 0
                && row.line() > lastLine + 1) {
            reading.warn(
                    "rows-skipped",
                    "Row " + (lastLine + 1) + " has no value, and was skipped, as was any other such row.");
        }
        lastLine = row.line();
        if (chosen >= 0) {
            return takeChosen(row);
        }
        for (int column = 0; column < row.size(); column++) {
            String cell = row.cell(column);
            if (choice.isLabel(column) && NumberText.markOf(cell) != 0) {
                throw Unreadable.at(
                        row.line(),
                        "column " + (column + 1) + " holds labels, but here it has the number " + Names.quote(cell)
                                + ".");
            }
            if (!choice.isLeftOut(column) && !(cell.isEmpty() && choice.isBlank(column))) {
                add(cell, row);
            }
        }
        return true;
    }

    /** A column may end before the others do, but a hole in it is a missing value. */
    private boolean takeChosen(Row row) {
        String cell = row.cell(chosen);
        if (cell.isEmpty()) {
            firstGap = firstGap == 0 ? row.line() : firstGap;
            reading.warn("short-column", "The column is empty from line " + firstGap + " on, where others are not.");
            return false;
        }
        if (firstGap > 0) {
            throw Unreadable.at(
                    firstGap,
                    "the column " + Names.quote(choice.name(chosen))
                            + " has no value. Fill the cell, or delete the row.");
        }
        add(cell, row);
        return true;
    }

    private void checkShape(Row row) {
        int width = columns.width();
        int named = columns.names().size();
        boolean misaligned = style == Style.WORDS
                && row.size() != width
                && (chosen >= 0 || choice.hasCounters())
                && (width > 1 || named > 0);
        int limit = named > 0 && style == Style.COMMAS ? named : Math.max(named, width);
        // A number right after the last column may be the rest of a value; words or figures further off are notes.
        boolean spills = row.size() > limit && (style == Style.WORDS || NumberText.isValue(row.cell(limit)));
        boolean overflows = spills
                && (named > 0
                        || (width == 1 && style != Style.LIST && columns.data().size() > 5));
        if ((misaligned && (chosen >= 0 || row.size() > width)) || overflows) {
            String bad = row.cells().stream()
                    .filter(cell -> !cell.isEmpty() && !NumberText.isNumber(cell))
                    .findFirst()
                    .map(cell -> " " + Names.quote(cell) + " is not a number.")
                    .orElse("");
            throw Unreadable.at(
                    row.line(),
                    Names.quote(row.text()) + " has " + row.size() + " cells, where the "
                            + (named > 0 ? "header has " + named : "other rows have " + width) + "." + bad);
        }
        int first = choice.firstFilled();
        if (width > 1
                && first != chosen
                && choice.isLeftOut(first)
                && (choice.isLabel(first)
                        ? SUMMARY.matcher(row.cell(first)).matches()
                        : !startsWithDigit(row.cell(first)) && !NumberText.isNumber(row.cell(first)))) {
            throw Unreadable.at(
                    row.line(),
                    Names.quote(row.text())
                            + " looks like a total or a note, and not like a row of the sample. Delete it, or start it with #.");
        }
        if (chosen < 0 && (style == Style.CELLS || style == Style.COMMAS)) {
            if (shortLine > 0 || row.size() > width) {
                reading.warn(
                        "ragged-rows",
                        "Line " + (shortLine > 0 ? shortLine : row.line()) + " does not have the " + width
                                + " cells of the other rows. Every number was read, row by row.");
            }
            shortLine = shortLine == 0 && row.size() < width ? row.line() : shortLine;
        }
    }

    private static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    private void add(String cell, Row row) {
        if (mark == 0 && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) && !NumberText.mayBeThousands(cell)) {
            mark = NumberText.markOf(cell);
        }
        double value = NumberText.parse(cell, mark == 0 ? '.' : mark, markIsSure);
        if (Double.isNaN(value)) {
            throw Unreadable.at(row.line(), whyUnreadable(cell));
        }
        reading.add(value);
        sumBeforeLast += last;
        last = value;
    }

    private void doubtTotal() {
        if (reading.count() > 4 && last != 0 && Math.abs(last - sumBeforeLast) <= 1e-4 * Math.abs(last)) {
            reading.warn(
                    "doubtful-total",
                    "The last value, " + last
                            + ", is the sum of the others, and was read as one of them. If it is a total, remove it.");
        }
    }

    private String whyUnreadable(String cell) {
        if (cell.isEmpty()) {
            return "a cell is empty. Fill it, or choose one column with ?column=.";
        }
        if (cell.matches("\\.{2,}|…|⋮")) {
            return "the console has shortened this list with " + Names.quote(cell) + ". Save all the values to a file.";
        }
        if (NumberText.isNumber(cell)) {
            return Names.quote(cell) + " does not fit the decimal " + (mark == ',' ? "comma" : "point")
                    + " of the other values. If it marks thousands, add ?decimal="
                    + (mark == ',' ? "comma." : "point.");
        }
        return Names.quote(cell)
                + (NumberText.isMissing(cell)
                        ? " is a missing or infinite value. Remove it, or fill it in."
                        : " is not a number.");
    }
}
