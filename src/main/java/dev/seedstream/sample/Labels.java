package dev.seedstream.sample;

import dev.seedstream.core.catalog.Names;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks a column that is about to be left out as labels, since it may be the sample, or change what the sample means. */
final class Labels {
    private static final String UNIT = "[\\p{L}\\p{Sc}°][\\p{L}°/^\\d²³]{0,7}";
    private static final Pattern MEASUREMENT = Pattern.compile(
            "[-+]?\\p{Sc} ?[-+]?\\d[\\d.,]*|[-+]?\\d+(( ?\\p{Sc})|[.,]\\d+([eE][-+]?\\d+)? ?" + UNIT + ")");

    /** Such as a dose, which is often a label, and the time=0.3 of a log. A day and month is none. */
    private static final Pattern AMOUNT = Pattern.compile("[-+]?\\d+ ?(?![A-Z][a-z]{2})" + UNIT + "|\\w+=[-+]?\\d.*");

    private static final List<Pattern> UNIT_FAMILIES = Stream.of(
                    "[nµum]?s|secs?|mins?|h",
                    "[nµumk]?g|lbs?|oz",
                    "[nµumck]?m|in|ft",
                    "[µumk]?V",
                    "[nµum]?A",
                    "([kKMG]i?)?B")
            .map(Pattern::compile)
            .toList();

    private Labels() {}

    static void check(Columns columns, int column, String name, Table.Style style, Reading reading) {
        List<String> cells = columns.cells(column);
        boolean varies = Set.copyOf(cells).size() > 1;
        String found = Names.quote(name) + ", with " + Names.quote(cells.get(0)) + ", ";
        if (most(cells, MEASUREMENT)
                || (varies
                        && UNIT_FAMILIES.stream()
                                .anyMatch(family -> cells.stream().allMatch(family.asMatchPredicate())))) {
            throw Unreadable.at(
                    columns.firstLine(),
                    "column " + found
                            + "holds units or currency signs. Write plain numbers in one unit, or choose another column with ?column=.");
        }
        boolean signs = style == Table.Style.WORDS
                && column + 1 < columns.width()
                && Set.of("+", "-", "−").containsAll(cells);
        if (signs && varies) {
            throw Unreadable.at(
                    columns.firstLine(), "the signs stand apart from their numbers. Remove the spaces between them.");
        }
        if (signs || most(cells, AMOUNT)) {
            reading.warn(
                    "column-left-out",
                    "Column " + found
                            + "was taken for labels, and left out. If it belongs to the sample, write plain numbers.");
        }
    }

    private static boolean most(List<String> cells, Pattern pattern) {
        return 2 * cells.stream().filter(pattern.asMatchPredicate()).count() > cells.size();
    }
}
