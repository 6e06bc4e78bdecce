package dev.seedstream.sample;

import dev.seedstream.core.catalog.Names;
import dev.seedstream.web.Refusal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out, from the first rows of a table, where its data starts, what its header is, and what each column holds. */
final class Columns {
    private static final Pattern COUNTER_NAME = Pattern.compile(
            "(?i)|unnamed: ?0|#|i|n|nr\\.?|no\\.?|id|idx|index|row|obs|run|rep|trial|step|t|time|timestamp|date|year");

    private static final Pattern FRACTION = Pattern.compile("(?<![\\d.,])\\d+[.,]\\d{2,}(?![\\d.,])");

    private final Table.Style style;
    private final List<Row> preamble;
    private final List<Row> data;
    private final int width;
    private final List<String> names;

    /** The rows are not blank, but may be comments. */
    Columns(List<Row> head, Table.Style style) {
        this.style = style;
        List<Row> rows = head.stream().filter(row -> !row.comment()).toList();
        List<Row> withValues = rows.stream()
                .filter(row -> row.cells().stream().anyMatch(NumberText::isValue))
                .toList();
        List<Row> body = withValues.subList(Math.min(withValues.size() / 2, 50), withValues.size());
        BitSet numeric = new BitSet();
        IntStream.range(0, body.stream().mapToInt(Row::size).max().orElse(0))
                .filter(column -> holdsValues(body, column))
                .forEach(numeric::set);
        int usual = usualSize(body);
        int first = 0;
        while (first < rows.size() && !isData(rows.get(first), numeric, usual)) {
            first++;
        }
        first += first + 1 < rows.size() && isCountingHeader(rows.get(first), rows.get(first + 1)) ? 1 : 0;
        if (first == rows.size()) {
            throw noData(rows, withValues);
        }
        data = rows.subList(first, rows.size());
        width = usualSize(data);
        preamble = head.subList(0, head.indexOf(data.get(0)));
        refuseDamagedRow(numeric);
        names = header();
    }

    private static Refusal noData(List<Row> rows, List<Row> withValues) {
        if (rows.isEmpty()) {
            return Unreadable.because("The file holds no numbers.");
        }
        // The first row with a digit is likelier to be the data than a header is.
        Row row = (withValues.isEmpty() ? rows : withValues)
                .stream()
                        .filter(each -> each.text().chars().anyMatch(Character::isDigit))
                        .findFirst()
                        .orElse(rows.get(0));
        return Unreadable.at(
                row.line(),
                "no row of numbers was found in " + Names.quote(row.text())
                        + ". Numbers must stand without units or currency signs, and not as dates or times. For hex digits or raw bytes, add ?input=hex or ?input=bytes.");
    }

    /** The commonest number of cells; of several, the greatest. */
    private static int usualSize(List<Row> rows) {
        return rows.stream().collect(Collectors.groupingBy(Row::size, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static boolean holdsValues(List<Row> rows, int column) {
        // A few figures beside the data, such as its mean, do not make a column.
        List<String> cells = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 2 * cells.size() >= rows.size()
                && cells.stream()
                                .mapToInt(cell -> NumberText.isValue(cell) ? 1 : -1)
                                .sum()
                        > 0;
    }

    private boolean isData(Row row, BitSet numeric, int usualSize) {
        // A row of dashes under a header says that the columns have no units.
        if (row.size() > 1 && row.cells().stream().allMatch(cell -> cell.isEmpty() || cell.equals("-"))) {
            return false;
        }
        boolean anyValue = false;
        for (int column = 0; column < row.size(); column++) {
            String cell = row.cell(column);
            if (!cell.isEmpty()
                    && (numeric.get(column)
                            || (column >= usualSize && (style == Table.Style.WORDS || style == Table.Style.LIST)))) {
                if (!NumberText.isValue(cell)) {
                    return false;
                }
                anyValue = true;
            }
        }
        return anyValue;
    }

    /** pandas names columns that have no names 0, 1, 2 and so on. */
    private boolean isCountingHeader(Row row, Row next) {
        List<String> cells = row.cell(0).isEmpty() ? row.cells().subList(1, row.size()) : row.cells();
        boolean counts =
                IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
        boolean indexed = next.size() == cells.size() + 1 && next.cell(0).equals("0");
        return style != Table.Style.LIST
                && counts
                && (indexed
                        || (cells.size() > 1
                                && next.size() == row.size()
                                && next.cells().stream().noneMatch(NumberText::isWhole)));
    }

    /** A first row with one bad cell must not pass for a header: it still has a fraction, or its row number. */
    private void refuseDamagedRow(BitSet numeric) {
        if (preamble.isEmpty() || preamble.get(preamble.size() - 1).comment()) {
            return;
        }
        Row row = preamble.get(preamble.size() - 1);
        IntPredicate belongs = column -> NumberText.markOf(row.cell(column)) != 0
                || (row.size() == width
                        && NumberText.valueOf(row.cell(column)) + 1
                                == NumberText.valueOf(data.get(0).cell(column))
                        && isCounter(column, null));
        long numbers = row.cells().stream().filter(NumberText::isNumber).count();
        boolean mostlyNumbers = numbers >= 3 && 2 * numbers > row.size() && !isCountingHeader(row, data.get(0));
        if (row.text().matches("\\S+ \\*")) {
            throw Unreadable.at(
                    row.line(),
                    Names.quote(row.text())
                            + " scales the values under it. Print them in full, as with MATLAB's format longG.");
        }
        if (mostlyNumbers
                || numeric.stream()
                        .filter(column -> column == 0 || (row.size() == width && 2 * numbers >= width))
                        .anyMatch(belongs)) {
            String bad = row.cells().stream()
                    .filter(cell -> !cell.isEmpty() && !NumberText.isNumber(cell))
                    .reduce((a, b) -> b)
                    .orElse(row.text());
            throw Unreadable.at(
                    row.line(), Names.quote(bad) + " is not a number. If the line is a title, start it with #.");
        }
    }

    private List<String> header() {
        List<Row> plain = preamble.stream().filter(row -> !row.comment()).toList();
        if (preamble.isEmpty() || style == Table.Style.LIST) {
            return List.of();
        }
        Row last = plain.isEmpty() ? preamble.get(preamble.size() - 1) : plain.get(plain.size() - 1);
        if (last.comment()) {
            // NumPy and gnuplot put the names in a comment.
            return width > 1 && last.size() == width ? last.cells() : List.of();
        }
        if (style == Table.Style.WORDS
                && width > 1
                && last.cells().stream().anyMatch(cell -> NumberText.markOf(cell) != 0)) {
            return List.of();
        }
        if (style != Table.Style.WORDS && last.size() >= width) {
            return last.cells();
        }
        if (width == 1 || last.size() == width) {
            return width == 1 ? List.of(last.text()) : last.cells();
        }
        // R and pandas print no name over the row numbers.
        if (last.size() == width - 1 && style != Table.Style.COMMAS && (isCounter(0, "") || isLabel(0))) {
            return Stream.concat(Stream.of(""), last.cells().stream()).toList();
        }
        boolean partial = style != Table.Style.WORDS
                && last.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1;
        return partial ? last.cells() : List.of();
    }

    long firstLine() {
        return data.get(0).line();
    }

    List<Row> data() {
        return data;
    }

    int width() {
        return width;
    }

    /** Empty where there is no header. */
    List<String> names() {
        return names;
    }

    /** The line of text just above the data, if that is not a header. */
    Optional<Row> title() {
        return preamble.isEmpty() || !names.isEmpty()
                ? Optional.empty()
                : Optional.of(preamble.get(preamble.size() - 1)).filter(row -> !row.comment());
    }

    /** Where a name stands: in the header, or in a row above it, such as the names over a row of units. */
    List<Integer> named(String name) {
        Stream<List<String>> headers = Stream.concat(
                Stream.of(names),
                preamble.stream().filter(row -> row.size() == names.size()).map(Row::cells));
        return headers.flatMap(cells -> Stream.<Predicate<String>>of(name::equals, name.strip()::equalsIgnoreCase)
                        .map(same -> IntStream.range(0, cells.size())
                                .filter(i -> same.test(cells.get(i)))
                                .boxed()
                                .toList()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    boolean isEmpty(int column) {
        return data.stream().allMatch(row -> row.cell(column).isEmpty());
    }

    /** Dates or words throughout. Without a header it takes three rows to tell such a column from a bad cell. */
    boolean isLabel(int column) {
        List<String> cells = cells(column);
        boolean named = !preamble.isEmpty() && style != Table.Style.LIST;
        return cells.size() >= (named ? 1 : 3)
                && 20 * cells.stream().filter(NumberText::isNumber).count() < cells.size();
    }

    List<String> cells(int column) {
        return data.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Whether a column numbers the rows. Under a name such as "id", rising whole numbers are enough. */
    boolean isCounter(int column, @Nullable String name) {
        double[] numbers = data.stream()
                .mapToDouble(row -> NumberText.valueOf(row.cell(column)))
                .filter(x -> !Double.isNaN(x))
                .toArray();
        if (numbers.length < Math.max(1, data.size() - 2)
                || DoubleStream.of(numbers).anyMatch(x -> x != Math.rint(x))) {
            return false;
        }
        double[] steps = IntStream.range(1, numbers.length)
                .mapToDouble(i -> numbers[i] - numbers[i - 1])
                .distinct()
                .toArray();
        if (name != null
                && (name.isEmpty()
                        || (COUNTER_NAME.matcher(name).matches()
                                && DoubleStream.of(steps).allMatch(step -> step > 0)))) {
            return true;
        }
        if (steps.length != 1 || steps[0] <= 0) {
            return false;
        }
        // Among whole numbers, a short run of equal steps may be chance.
        boolean amongFractions =
                data.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> NumberText.markOf(cell) != 0);
        if (style == Table.Style.LIST) {
            return amongFractions && column == 0 && steps[0] == 1 && numbers.length >= 4;
        }
        if (!amongFractions) {
            return numbers.length >= (name != null ? 6 : 10);
        }
        // Books number a table's lines, or the first value of each.
        return numbers.length >= (column > 0 ? 4 : steps[0] == 1 || steps[0] == width - 1 ? 2 : 3);
    }

    /** Whether a column rises from row to row, as times do. */
    boolean rises(int column) {
        double[] numbers = data.stream()
                .filter(row -> column < row.size())
                .mapToDouble(row -> NumberText.valueOf(row.cell(column)))
                .toArray();
        return data.size() >= 8 && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
    }

    /** Whether the first row of data is 0, 1, 2 and so on, and may be the names that pandas gives to columns. */
    boolean startsByCounting() {
        Row first = data.get(0);
        boolean counts =
                IntStream.range(0, first.size()).allMatch(i -> first.cell(i).equals(Integer.toString(i)));
        return counts
                && names.isEmpty()
                && data.size() > 2
                && (first.size() > 2 || data.stream().skip(1).noneMatch(row -> NumberText.isWhole(row.cell(0))));
    }

    /** The line just above the data, where that holds a fraction and so may be a spoilt row. */
    Optional<Row> doubtfulHeading() {
        return preamble.stream()
                .skip(Math.max(0, preamble.size() - 1))
                .filter(row -> !row.comment() && FRACTION.matcher(row.text()).find())
                .findAny();
    }
}
