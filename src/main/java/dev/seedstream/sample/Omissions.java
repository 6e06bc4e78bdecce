package dev.seedstream.sample;

import dev.seedstream.core.catalog.Names;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches for comments that stand where values were left out. */
final class Omissions implements Row.Source {
    /** The foot of a tibble. */
    private static final Pattern MORE_ROWS = Pattern.compile("(\\S{1,3} )?(with )?\\d[\\d, ]* more rows?\\b.*");

    private final Row.Source source;
    private final Reading reading;
    private boolean afterValues;

    Omissions(Row.Source source, Reading reading) {
        this.source = source;
        this.reading = reading;
    }

    @Override
    public @Nullable Row next() {
        Row row = source.next();
        if (row == null || !row.comment()) {
            afterValues = afterValues || (row != null && row.cells().stream().anyMatch(NumberText::isNumber));
            return row;
        }
        if (afterValues && MORE_ROWS.matcher(row.text()).matches()) {
            throw Unreadable.at(
                    row.line(),
                    "the console has shortened this table: " + Names.quote(row.text())
                            + ". Save all the values to a file.");
        }
        if (!ConsoleText.isOverflow(row.cell(0))) {
            return row;
        }
        List<String> rest =
                row.cells().stream().skip(1).filter(cell -> !cell.isEmpty()).toList();
        boolean likeData = rest.stream().allMatch(NumberText::isNumber)
                || rest.stream().anyMatch(cell -> NumberText.markOf(cell) != 0);
        if (rest.isEmpty() ? afterValues : likeData) {
            reading.warn(
                    "rows-skipped",
                    "Line " + row.line()
                            + " starts with ###, and was skipped as a comment. If that is a spreadsheet's cell that was too narrow, widen it and save again.");
        }
        return new Row(row.line(), row.cells().subList(1, row.size()), true);
    }
}
