package dev.seedstream.sample;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one line, trimmed, and without the empty ones at its end.
 *
 * @param line from 1
 * @param comment whether the line is a comment, whose cells may still name the columns
 */
record Row(long line, List<String> cells, boolean comment) {
    private static final int LONGEST_CELL = 1200;

    /** Gives rows one at a time. */
    interface Source {
        /** Null at the end. */
        @Nullable
        Row next();
    }

    static Row of(long line, List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return new Row(line, size == cells.size() ? cells : cells.subList(0, size), false);
    }

    /** A cell's text, trimmed, and cut where it is too long to be a number, so that a few rows take little memory. */
    static String cellOf(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_CELL))
                .replace('\u00A0', ' ')
                .strip();
    }

    int size() {
        return cells.size();
    }

    /** Empty past the row's end. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isSkipped() {
        return comment || cells.isEmpty();
    }

    String text() {
        return String.join(" ", cells).strip();
    }
}
