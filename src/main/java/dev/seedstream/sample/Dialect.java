package dev.seedstream.sample;

import dev.seedstream.core.catalog.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a text separates its values.
 *
 * @param separator of a delimited table; 0 where spaces, and perhaps commas, separate
 * @param commasSeparate whether commas stand between values, and not within them
 * @param bracketed whether it is a list as a program prints it
 */
record Dialect(char separator, boolean commasSeparate, boolean bracketed) {
    /** No character of a text, so that each line is one cell. */
    static final char WHOLE_LINES = '\uFFFF';

    private static final int LONGEST_ROW = 16_000;
    private static final int INSPECTED_LINES = 200;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\w\"#.\\n\\r-])\"?[,;]*");
    private static final Pattern OPENING =
            Pattern.compile("[\\[({][\\[({\\s\"']*([-+−.\\d][^A-CF-Za-cf-z]*|(?i:nan|null|inf|n/a).*)?");
    private static final Pattern COMMA_NUMBER = Pattern.compile(
            "[-+−]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3}){1,6}),\\d+([eEdD][-+]?\\d+)?%?|[-+−]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d+)?");
    private static final Pattern SPACED_NUMBER = Pattern.compile("-?[1-9]\\d{0,2}( \\d{3}){1,3}[.,]\\d+");

    /** From the start of a text, whose last line may be cut short. */
    static Dialect detect(String head, boolean complete, @Nullable String decimal) {
        List<String> all = head.replace("\uFEFF", "").lines().toList();
        Matcher declared = DECLARED.matcher(all.isEmpty() ? "" : all.get(0));
        if (declared.matches() && declared.group(1).charAt(0) != ' ') {
            return new Dialect(declared.group(1).charAt(0), true, false);
        }
        boolean longRows = all.stream().anyMatch(line -> line.length() > LONGEST_ROW);
        List<String> lines = all.stream()
                .limit(complete || longRows ? all.size() : all.size() - 1)
                .map(line ->
                        line.substring(0, Math.min(line.length(), LONGEST_ROW)).strip())
                .filter(line -> !line.isEmpty() && !ConsoleText.isComment(line) && !ConsoleText.isNoise(line))
                .limit(INSPECTED_LINES)
                .toList();
        List<String> bare = lines.stream().map(ConsoleText::bare).toList();
        if (bare.stream()
                        .limit(20)
                        .anyMatch(line -> OPENING.matcher(line.substring(0, Math.min(line.length(), 12)))
                                .matches())
                && !hasAccountingNegatives(bare)) {
            return new Dialect((char) 0, !"comma".equals(decimal), true);
        }
        List<String> unquoted = bare.stream()
                .map(line -> line.replaceAll("\"[^\"]*\"", "\"0\""))
                .toList();
        List<String> numeric = unquoted.stream()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .toList();
        List<String> body = numeric.subList(Math.min(numeric.size() / 2, 50), numeric.size());
        // CSV has no indices, labels or full stops around its numbers.
        boolean indexed = lines.stream()
                .anyMatch(line -> line.matches("(\\[\\d+,?]|\\d+[:)])\\s.*") || ConsoleText.isProse(line));
        for (char separator : new char[] {';', '\t', '|'}) {
            if (most(body, line -> line.indexOf(separator) >= 0 && !line.contains(",\t")) && !longRows && !indexed) {
                return new Dialect(separator, true, false);
            }
        }
        if (body.stream().anyMatch(line -> SPACED_NUMBER.matcher(line).matches())
                && body.stream().allMatch(NumberText::isNumber)
                && !countsUp(body, " ")) {
            return new Dialect(WHOLE_LINES, false, false);
        }
        boolean commas =
                most(body, line -> line.contains(",")) && !commasAreInNumbers(unquoted, body, longRows, decimal);
        if (commas && !longRows && !indexed) {
            return new Dialect(',', true, false);
        }
        // A one-column table may quote its header or its values.
        boolean quotedColumn = !longRows && most(lines, line -> line.matches("\"[^\"]*\""));
        return new Dialect(quotedColumn ? WHOLE_LINES : 0, commas, false);
    }

    private static boolean most(List<String> lines, Predicate<String> test) {
        return 2 * lines.stream().filter(test).count() > lines.size();
    }

    private static boolean countsUp(List<String> lines, String separator) {
        List<String> firsts =
                lines.stream().map(line -> line.split(separator, 2)[0]).toList();
        return lines.size() > 2
                && firsts.stream().allMatch(cell -> cell.matches("\\d{1,9}"))
                && IntStream.range(1, firsts.size())
                        .allMatch(i -> Integer.parseInt(firsts.get(i)) == Integer.parseInt(firsts.get(i - 1)) + 1);
    }

    /** Tells 0,25 from the two values 0 and 25, or refuses to guess. */
    private static boolean commasAreInNumbers(
            List<String> lines, List<String> body, boolean lastIsCut, @Nullable String decimal) {
        List<List<String>> rows = body.stream()
                .map(line -> Stream.of(line.split("[\\s;]+", -1))
                        .map(word -> word.replaceFirst(",$", ""))
                        .filter(word -> word.contains(","))
                        .toList())
                .filter(row -> !row.isEmpty())
                .toList();
        List<String> words = rows.stream().flatMap(List::stream).toList();
        if (words.isEmpty()
                || 10
                                * words.stream()
                                        .filter(word ->
                                                COMMA_NUMBER.matcher(word).matches())
                                        .count()
                        < 9L * (words.size() - (lastIsCut && words.size() > 1 ? 1 : 0))) {
            return false;
        }
        boolean thousands = words.stream().allMatch(NumberText::mayBeThousands);
        if (decimal != null) {
            return decimal.equals("comma") || thousands;
        }
        Optional<String> header = lines.stream()
                .takeWhile(line -> !NumberText.isValue(line.split("\\s", 2)[0]))
                .reduce((first, second) -> second);
        boolean twoNames = header.isPresent() && header.get().contains(",");
        boolean zeroPadded = words.stream().anyMatch(word -> word.matches(".*,0\\d.*|.*[eEdD%.].*,.*|.*,.*[eEdD%].*"));
        boolean fractions = words.stream().allMatch(word -> word.matches("[-−]?0?,\\d+.*|1,0+"))
                && words.stream().anyMatch(word -> !word.matches("[01],[01]"));
        if (countsUp(body, ",") || (twoNames && !zeroPadded && !fractions)) {
            return false;
        }
        boolean spaced = body.stream().anyMatch(line -> line.matches(".*\\d[,;]?\\s+[-+−]?[\\d,].*"));
        if (!twoNames && (header.isPresent() || spaced || zeroPadded || fractions || rows.size() < body.size())) {
            return true;
        }
        throw Unreadable.because(
                "In " + Names.quote(words.get(0))
                        + " the comma could be part of a number, or stand between two values. Add ?decimal=comma for decimal commas, or ?decimal=point otherwise.");
    }

    /** Among plain numbers, (2.25) is no list: it is how accounts write -2.25. */
    private static boolean hasAccountingNegatives(List<String> lines) {
        return lines.stream().anyMatch(line -> line.matches("\\([\\d.,]+\\)"))
                && lines.stream().anyMatch(NumberText::isNumber);
    }
}
