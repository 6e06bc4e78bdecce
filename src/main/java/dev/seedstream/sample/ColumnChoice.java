package dev.seedstream.sample;

import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Names;
import dev.seedstream.sample.Table.Style;
import dev.seedstream.web.Refusal;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table hold the sample, and says so in the reading. */
final class ColumnChoice {
    private static final int MOST_LISTED = 30;

    private final Columns columns;
    private final Style style;
    private final Reading reading;
    private final BitSet counters = new BitSet();
    private final BitSet labels = new BitSet();
    private final BitSet blanks = new BitSet();
    private final int chosen;

    ColumnChoice(Columns columns, Style style, @Nullable String wanted, Reading reading) {
        this.columns = columns;
        this.style = style;
        this.reading = reading;
        List<String> names = columns.names();
        for (int column = 0;
                column < Math.max(columns.width(), names.size())
                        && columns.data().size() + names.size() > 1;
                column++) {
            blanks.set(column, columns.isEmpty(column));
            labels.set(column, columns.isLabel(column));
            boolean first = blanks.nextClearBit(0) == column;
            counters.set(
                    column,
                    Math.max(columns.width(), names.size()) > 1
                            && columns.isCounter(
                                    column,
                                    column < names.size()
                                                    && (first
                                                            || !names.get(column)
                                                                    .isEmpty())
                                            ? names.get(column)
                                            : null));
        }
        if (style == Style.COMMAS
                && !names.isEmpty()
                && NumberText.isValue(columns.data().get(0).cell(names.size()))
                && columns.width() > names.size()) {
            throw Unreadable.at(
                    columns.firstLine(),
                    "the rows have " + columns.width() + " cells, and the header has " + names.size()
                            + ". Where commas separate cells, a number with a decimal comma needs quotes.");
        }
        chosen = choose(wanted);
    }

    /** The one column that is read, or -1 for all but those left out. */
    int chosen() {
        return chosen;
    }

    boolean isLabel(int column) {
        return labels.get(column);
    }

    boolean isBlank(int column) {
        return blanks.get(column);
    }

    boolean hasCounters() {
        return !counters.isEmpty();
    }

    int firstFilled() {
        return blanks.nextClearBit(0);
    }

    boolean isLeftOut(int column) {
        return counters.get(column) || labels.get(column);
    }

    private int choose(@Nullable String wanted) {
        List<String> names = columns.names();
        int width = Math.max(columns.width(), names.size());
        if (wanted != null) {
            List<Integer> named = columns.named(wanted);
            if (named.size() == 1) {
                return named.get(0);
            }
            if (named.isEmpty() && wanted.matches("[1-9]\\d{0,5}") && Integer.parseInt(wanted) <= width) {
                return Integer.parseInt(wanted) - 1;
            }
            if (!named.isEmpty() || !wanted.equals(ReadOptions.ALL_COLUMNS)) {
                throw new InvalidInputException(
                        "column",
                        (named.isEmpty()
                                        ? "There is no 'column' "
                                        : "Choose by number: there is more than one 'column' ")
                                + Names.quote(wanted) + ". The columns are " + list(IntStream.range(0, width)) + ".");
            }
            return -1;
        }
        labels.stream().forEach(column -> Labels.check(columns, column, name(column), style, reading));
        int[] filled = IntStream.range(0, width)
                .filter(column -> !blanks.get(column) && !labels.get(column))
                .toArray();
        int[] candidates = filled.length == 1
                ? filled
                : IntStream.of(filled).filter(column -> !counters.get(column)).toArray();
        if (filled.length == 1 && counters.get(filled[0]) && !labels.isEmpty()) {
            throw Unreadable.because("Column " + Names.quote(name(filled[0])) + " seems only to number the rows, and "
                    + Names.quote(columns.cells(labels.nextSetBit(0)).get(0))
                    + " beside it is not a plain number. To test a column anyway, name it with ?column=.");
        }
        if (names.isEmpty()) {
            // Row numbers alone are the sample, however poor.
            counters.clear(0, candidates.length == 0 || filled.length == 1 ? width : 0);
            if (filled.length == 0 && !labels.isEmpty()) {
                throw noNumbers();
            }
            if (counters.isEmpty()
                    && filled.length > 1
                    && style != Style.LIST
                    && columns.rises(filled[0])
                    && !columns.rises(filled[1])) {
                counters.set(filled[0]);
                reading.warn(
                        "column-left-out",
                        "The first column rises from row to row, as times do, and was left out. To read it too, add ?column=all.");
            }
            return -1;
        }
        if (filled.length == 0) {
            throw noNumbers();
        }
        OptionalInt hollow = blanks.stream()
                .filter(column -> column < names.size() && !names.get(column).isEmpty())
                .findFirst();
        if (candidates.length == 1 && counters.get(candidates[0]) && hollow.isPresent()) {
            throw Unreadable.because("The column " + Names.quote(name(hollow.getAsInt()))
                    + " has no values, and the other only numbers the rows.");
        }
        if (candidates.length != 1) {
            throw Unreadable.because("More than one column could be the sample: "
                    + list(IntStream.of(candidates.length == 0 ? filled : candidates))
                    + ". Choose one with ?column=, by name or number; or read them all, row by row, with ?column=all.");
        }
        return candidates[0];
    }

    private Refusal noNumbers() {
        return Unreadable.at(
                columns.firstLine(),
                Names.quote(columns.data().get(0).text())
                        + " is not a number, and no column holds numbers. For hex digits or raw bytes, add ?input=hex or ?input=bytes.");
    }

    String name(int column) {
        return column < columns.names().size() && !columns.names().get(column).isEmpty()
                ? columns.names().get(column)
                : Integer.toString(column + 1);
    }

    private String list(IntStream chosenColumns) {
        return chosenColumns
                .limit(MOST_LISTED)
                .mapToObj(column -> (column + 1) + (columns.names().isEmpty() ? "" : " " + Names.quote(name(column))))
                .collect(Collectors.joining(", "));
    }

    void describe() {
        if (chosen >= 0) {
            reading.fact("column", name(chosen));
        } else if (!counters.isEmpty() || !labels.isEmpty()) {
            reading.fact(
                    "columnsLeftOut",
                    IntStream.range(0, columns.width())
                            .filter(this::isLeftOut)
                            .mapToObj(this::name)
                            .toList());
        }
        reading.fact("firstLine", columns.firstLine());
        columns.doubtfulHeading()
                .ifPresent(row -> reading.warn(
                        "title-skipped",
                        "Line " + row.line() + ", " + Names.quote(row.text())
                                + ", holds a number, but was taken for a heading."));
        if (chosen < 0
                && style != Style.LIST
                && columns.width() - counters.cardinality() - labels.cardinality() - blanks.cardinality() > 1) {
            columns.title()
                    .ifPresent(
                            title -> reading.warn(
                                    "title-skipped",
                                    Names.quote(title.text())
                                            + " was taken for a title, and the columns under it were read row by row. To test one column, add ?column=."));
        }
        if (chosen < 0 && style != Style.LIST && columns.data().size() > 2) {
            doubtMixture();
        }
        if (style != Style.LIST && columns.startsByCounting()) {
            reading.warn(
                    "doubtful-header",
                    "The first row, " + Names.quote(columns.data().get(0).text())
                            + ", was read as values. If it names the columns, as pandas writes them, remove it.");
        }
    }

    private void doubtMixture() {
        int[] read = IntStream.range(0, columns.width())
                .filter(column -> !isLeftOut(column) && !isBlank(column))
                .toArray();
        OptionalInt whole = IntStream.of(read)
                .filter(column -> columns.cells(column).stream().allMatch(NumberText::isWhole))
                .findFirst();
        boolean fractions = IntStream.of(read)
                .anyMatch(column -> 10
                                * columns.cells(column).stream()
                                        .filter(cell -> NumberText.markOf(cell) != 0)
                                        .count()
                        > 8L * columns.data().size());
        if (whole.isPresent() && fractions) {
            reading.warn(
                    "mixed-columns",
                    "Column " + Names.quote(name(whole.getAsInt()))
                            + " holds whole numbers, and another holds fractions. All were read, row by row. To test one column, add ?column=.");
        }
    }
}
