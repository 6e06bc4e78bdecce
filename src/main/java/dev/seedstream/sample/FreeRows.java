package dev.seedstream.sample;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rows of a text whose values stand between spaces, or in brackets. */
final class FreeRows implements Row.Source {
    private static final Pattern GROUPING_SPACE =
            Pattern.compile("(?<![\\d.,])[-+]?[1-9]\\d{0,2}([\u00A0\u202F\u2009]\\d{3}){1,6}(?!\\d)");
    private static final Pattern TIMES_TEN = Pattern.compile("(?<=\\d) ?[x×*·] ?10\\^");
    private static final Pattern QUOTED_OR_WORD = Pattern.compile("\"([^\"]*)\"|[^\\s\"]+|\"");

    private final Lines lines;
    private final Dialect dialect;
    private long depth;
    private boolean inComment;

    FreeRows(Reader text, Dialect dialect) {
        this.dialect = dialect;
        lines = new Lines(text, dialect.commasSeparate() ? " \t;," : " \t;");
    }

    @Override
    public @Nullable Row next() {
        boolean continues = !lines.lineEnded();
        String line = lines.next();
        if (line == null) {
            if (depth != 0) {
                throw Unreadable.at(lines.number(), "the brackets do not match, so the list may be cut short.");
            }
            return null;
        }
        inComment &= continues;
        List<String> cells = inComment ? null : plainCells(line);
        return cells != null
                ? new Row(lines.number(), cells, false)
                : decorated(ConsoleText.withoutColours(line).strip());
    }

    /** The cells of a line that holds only plain numbers, as nearly all do; otherwise null. */
    private @Nullable List<String> plainCells(String line) {
        List<String> cells = new ArrayList<>(1);
        int start = 0;
        for (int i = NumberText.skipDigits(line, 0); i <= line.length(); i = NumberText.skipDigits(line, i + 1)) {
            char c = i < line.length() ? line.charAt(i) : ' ';
            if (c == ' ' || c == '\t' || (c == ',' && dialect.commasSeparate())) {
                if (i > start) {
                    cells.add(line.substring(start, i));
                }
                if ((i > start && line.charAt(i - 1) <= '.') || (c == ',' && i > 0 && line.charAt(i - 1) == ',')) {
                    return null;
                }
                start = i + 1;
            } else if (c != '.' && c != ',' && c != '-' && c != '+' && (c | 0x20) != 'e') {
                return null;
            }
        }
        return cells;
    }

    private Row decorated(String line) {
        if (inComment || ConsoleText.isComment(line)) {
            inComment = true;
            return new Row(lines.number(), words(ConsoleText.withoutMark(line)), true);
        }
        if (ConsoleText.isNoise(line)) {
            return new Row(lines.number(), List.of(), false);
        }
        String text = GROUPING_SPACE
                .matcher(ConsoleText.bare(line))
                .replaceAll(grouped -> grouped.group().replaceAll("\\h", ""));
        text = TIMES_TEN
                .matcher(text.replaceAll("[\\h\\x1A\u200B\uFEFF]", " "))
                .replaceAll("e")
                .replaceAll("(?<=\\d) %", "%");
        if (dialect.commasSeparate() && text.matches(".*\\d\\s*,\\s*,.*")) {
            throw Unreadable.at(lines.number(), "a value is missing between two commas.");
        }
        if (dialect.bracketed()) {
            depth += text.chars()
                    .map(c -> "[({".indexOf(c) >= 0 ? 1 : "])}".indexOf(c) >= 0 ? -1 : 0)
                    .sum();
            text = text.replaceAll("[\\[\\](){}\"']", " ");
        }
        return new Row(lines.number(), words(text), false);
    }

    private List<String> words(String text) {
        String spaced = text.replaceAll(dialect.commasSeparate() ? "[,;]" : ";|,(?=\\s|$)", " ");
        return QUOTED_OR_WORD
                .matcher(spaced)
                .results()
                .map(word -> word.group(1) != null ? word.group(1).strip() : word.group())
                .toList();
    }
}
