package dev.seedstream.sample;

import java.util.regex.Pattern;

/** What consoles, editors and programs print around numbers. */
final class ConsoleText {
    private static final Pattern PROMPT_OR_FOOTER = Pattern.compile(
            "(>{1,3} [^-\\d.].*|(julia|octave:\\d+)> .*|In ?\\[\\d+]:.*|\\$ [a-z./].*|Columns? \\d+( (through|and) \\d+)?:?|(\\[,\\d+]\\s*){1,200}"
                    + "|((Name|Length|Freq): .*, )?dtype: \\w+|\\d+-element .*:|sep=.|(, ){2}\\d[\\d, ]*|\\[\\[\\d+]]|```\\w*|[-=_]{3}[-=_+| ]*|\\|[-:| ]+\\||\\x1A)");
    private static final Pattern INDEX =
            Pattern.compile("^(\\[\\d+,?]:?|[A-Za-z_]*[\\[(]\\d+[\\])] ?(=>|=|:)|\\(\\d+\\)|\\d+[:)])\\s+(?=\\S)");
    private static final Pattern ASSIGNMENT =
            Pattern.compile("^(Out ?\\[\\d+]:|[A-Za-z_][\\w.]* ?(=|<-|:=)(?=\\s*([\\[({]|[\\w.]+\\()))");
    /** A label before a row of fractions, and the full stop after one. */
    private static final Pattern PROSE = Pattern.compile(
            "^[A-Za-z][A-Za-z ]{0,30}[:=]\\s*(?=(-?\\d{0,20}[.,]\\d{1,30}[,;]?\\s+){2}-?\\d{0,20}[.,]\\d)|(?<=\\.\\d{1,30})\\.$");

    /** Only calls that wrap numbers: log(0.5) is not 0.5, and wait(s) is a name. */
    private static final Pattern CALL = Pattern.compile(
            "(?<![\\w.])(\\w{1,20}\\.){0,2}(c|(?i:\\w{0,10}(array|list|vector)\\w{0,6}|matrix|tensor|series|seq|of|tuple|deque|decimal|double|float\\d{0,3}|u?int\\d{0,2}))\\(|dtype=[\\w.']+");

    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]{0,30}m");
    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s(#|//)\\s.*");

    private ConsoleText() {}

    /** Excel's #N/A and #DIV/0! are values gone wrong, and not comments. */
    static boolean isComment(String stripped) {
        if (stripped.startsWith("#")) {
            return !NumberText.isMissing(stripped.split("[\\s,;]", 2)[0]) || stripped.startsWith("###");
        }
        return stripped.startsWith("//") || stripped.startsWith("%") || stripped.startsWith("!");
    }

    /** How a spreadsheet shows a number in too narrow a column. It is also how people rule off comments. */
    static boolean isOverflow(String cell) {
        return cell.length() >= 3 && cell.chars().allMatch(c -> c == '#');
    }

    /** A comment's text without its mark, unless that may be an overflow. */
    static String withoutMark(String comment) {
        return isOverflow(comment.split("\\s", 2)[0]) ? comment : comment.replaceFirst("^[#%!/]+\\s*", "");
    }

    static String withoutColours(String text) {
        return COLOUR.matcher(text).replaceAll("");
    }

    /** A prompt, a rule, or a note on the type. */
    static boolean isNoise(String stripped) {
        return stripped.length() < 2000 && PROMPT_OR_FOOTER.matcher(stripped).matches();
    }

    static boolean isProse(String stripped) {
        return PROSE.matcher(stripped).find();
    }

    static String withoutComment(String text) {
        return TRAILING_COMMENT.matcher(text).replaceFirst("");
    }

    /** The line without an index, an assignment, the names of calls or a comment. The brackets stay. */
    static String bare(String stripped) {
        String text = INDEX.matcher(
                        ASSIGNMENT.matcher(stripped).replaceFirst("").strip())
                .replaceFirst("");
        return CALL.matcher(PROSE.matcher(withoutComment(text)).replaceAll(""))
                .replaceAll(call -> call.group().endsWith("(") ? "(" : "")
                .strip();
    }
}
