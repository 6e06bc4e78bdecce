package dev.seedstream.sample;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Skips the rows of whole numbers with which R names a vector's values, and with which books number them. */
final class NameRows implements Row.Source {
    private static final int INSPECTED = 12;
    private static final int MOST_BUFFERED = 60;
    private static final int FEWEST_NAMES = 4;
    private static final int FEWEST_AMONG_WHOLE = 6;

    private final Row.Source source;
    private final Reading reading;
    private final Deque<Row> buffered = new ArrayDeque<>();
    private @Nullable Row names;

    private NameRows(Row.Source source, Reading reading) {
        this.source = source;
        this.reading = reading;
    }

    /** The same rows, with those of names made blank if the first rows show that there are such. */
    static Row.Source skipping(Row.Source source, Reading reading) {
        NameRows rows = new NameRows(source, reading);
        List<Row> first = new ArrayList<>();
        for (int cells = 0;
                first.size() < INSPECTED
                        && rows.buffered.size() < MOST_BUFFERED
                        && (cells < 2000 || first.size() % 2 == 1); ) {
            Row row = source.next();
            if (row == null) {
                break;
            }
            rows.buffered.add(row);
            cells += row.size();
            if (holdsValues(row)) {
                first.add(row);
            }
        }
        return alternate(first) ? rows : rows::following;
    }

    private static boolean holdsValues(Row row) {
        return !row.isSkipped() && row.cells().stream().anyMatch(NumberText::isValue);
    }

    private static boolean isAllWhole(Row row) {
        return row.cells().stream().allMatch(NumberText::isWhole);
    }

    private static boolean alternate(List<Row> rows) {
        List<String> names = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (int i = 0; i + 1 < rows.size(); i += 2) {
            if (!isAllWhole(rows.get(i))
                    || rows.get(i).size() != rows.get(i + 1).size()) {
                return false;
            }
            names.addAll(rows.get(i).cells());
            values.addAll(rows.get(i + 1).cells());
        }
        // Names of columns, such as the 0, 1, 2 of pandas, stand over any number of rows, so an odd row ends the
        // pattern.
        if (names.size() < FEWEST_NAMES - 1 || rows.size() % 2 == 1) {
            return false;
        }
        boolean counting = IntStream.range(1, names.size())
                .allMatch(i -> NumberText.valueOf(names.get(i)) == NumberText.valueOf(names.get(i - 1)) + 1);
        if (values.stream().allMatch(cell -> NumberText.markOf(cell) != 0)) {
            return counting
                    || (names.size() >= FEWEST_NAMES
                            && rows.get(0).size() > 1
                            && Set.copyOf(names).size() == names.size());
        }
        // Among whole numbers it takes more counting, which the values must not carry on.
        return counting
                && names.size() >= FEWEST_AMONG_WHOLE
                && (rows.size() > 2
                        || NumberText.valueOf(values.get(0)) != NumberText.valueOf(names.get(names.size() - 1)) + 1);
    }

    private @Nullable Row following() {
        return buffered.isEmpty() ? source.next() : buffered.remove();
    }

    @Override
    public @Nullable Row next() {
        Row row = following();
        Row above = names;
        if (row != null && !holdsValues(row)) {
            return row;
        }
        if (above != null) {
            if (row == null || row.size() != above.size()) {
                throw Unreadable.at(above.line(), "this row of names does not have one value under each.");
            }
            names = null;
            return row;
        }
        if (row == null) {
            return null;
        }
        if (!isAllWhole(row)) {
            throw Unreadable.at(
                    row.line(), "the rows before are names and values in turn, but this one has no names above it.");
        }
        names = row;
        reading.warn(
                "names-skipped",
                "Line " + row.line()
                        + ", and every second row from there, was taken to name the values under it. To read them too, add ?column=all.");
        return new Row(row.line(), List.of(), false);
    }
}
