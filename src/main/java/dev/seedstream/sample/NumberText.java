package dev.seedstream.sample;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The usual spellings of a number, and the cells that are meant to be numbers but are not. */
final class NumberText {
    private static final int LONGEST = 1100;
    private static final Pattern PLAIN = Pattern.compile(
            "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|[-+]?0[xX][0-9a-fA-F]+\\.?[0-9a-fA-F]*[pP][-+]?\\d+");
    /** Fortran's D and Q, Mathematica's *^ and a book's x 10^ all mean E. */
    private static final Pattern EXPONENT = Pattern.compile("(?<=[\\d.])([dDqQ]|\\*\\^| ?[x×*·] ?10\\^)(?=[-+]?\\d+$)");
    /** Fortran drops the E before an exponent of three digits. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("([-+]?\\d?\\.\\d+)([-+]\\d{3})");

    /** Quotes, a spreadsheet's mark of text, and C's mark of a float. */
    private static final Pattern DECORATION = Pattern.compile("^=?[\"']|[\"']$|(?<=[.,]\\d{1,30})[fF]$");
    /** Digits that would change their meaning if they were made plain. */
    private static final Pattern RAISED = Pattern.compile("[\\p{No}]");

    private static final Pattern PERCENT = Pattern.compile(" ?%$");
    private static final Pattern FRACTION = Pattern.compile("([-+]?\\d{1,18})/([1-9]\\d{0,17})");
    private static final Pattern SPACE_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([ '’]\\d{3}){1,6}([.,]\\d+)?");
    private static final Pattern COMMA_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d*)?");
    private static final Pattern POINT_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,6}(,\\d*)?");
    private static final Pattern MISSING = Pattern.compile(
            "(?i)[-+]?(na|n/a|<na>|nan(\\(ind\\))?|null|none|nil|missing|inf|infinity|∞|\\?|-+|\\.+|…|#[a-z/0]+[!?]|#n/a|#nv|#{3,}|\\*{3,})");
    private static final Pattern DATE_OR_TIME =
            Pattern.compile("\\d{1,4}([-./])\\d{1,2}\\1\\d{1,4}([ T].*)?|\\d{1,2}:\\d\\d.*|\\d{4}-\\d\\d");

    private NumberText() {}

    /**
     * The value of a cell, or NaN if it is no finite number with this decimal mark.
     *
     * @param markIsSure whether 1,234 with a decimal point, or 1.234 with a decimal comma, may be taken for thousands
     */
    static double parse(String cell, char mark, boolean markIsSure) {
        double value = isSimple(cell, mark)
                ? simple(mark == '.' ? cell : cell.replace(mark, '.'))
                : cell.length() > LONGEST ? Double.NaN : respelled(cell, mark, markIsSure);
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    /** The first place from here on that holds no digit. Nearly all of a large file passes through this one small loop. */
    static int skipDigits(String text, int from) {
        int i = from;
        while (i < text.length() && (char) (text.charAt(i) - '0') < 10) {
            i++;
        }
        return i;
    }

    private static boolean isSimple(String cell, char mark) {
        int length = cell.length();
        for (int i = skipDigits(cell, 0); i < length; i = skipDigits(cell, i + 1)) {
            char c = cell.charAt(i);
            boolean sign = (c == '-' || c == '+') && (i == 0 || (cell.charAt(i - 1) | 0x20) == 'e');
            if (c != mark && (c | 0x20) != 'e' && !sign) {
                return false;
            }
        }
        return length > 0 && length <= LONGEST;
    }

    private static double simple(String text) {
        try {
            return JavaDoubleParser.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static double respelled(String cell, char mark, boolean markIsSure) {
        // Compatibility forms turn full-width digits and the narrow spaces into plain ones.
        String plain = RAISED.matcher(cell).find() ? cell : Normalizer.normalize(cell, Normalizer.Form.NFKC);
        String text =
                DECORATION.matcher(plain.replace('−', '-').replace('–', '-')).replaceAll("");
        char other = mark == '.' ? ',' : '.';
        if (SPACE_GROUPED.matcher(text).matches()) {
            text = text.replaceAll("[^-+\\d.,]", "");
        }
        if (text.indexOf(other) >= 0) {
            boolean clear = markIsSure || text.indexOf(mark) >= 0 || text.indexOf(other) != text.lastIndexOf(other);
            if (!clear
                    || !(mark == '.' ? COMMA_GROUPED : POINT_GROUPED)
                            .matcher(text)
                            .matches()) {
                return Double.NaN;
            }
            text = text.replace(String.valueOf(other), "");
        }
        text = text.replace(mark, '.');
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            return Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2));
        }
        Matcher bare = BARE_EXPONENT.matcher(text);
        // An exponent in place of the percent sign keeps 29% exactly 0.29.
        text = bare.matches()
                ? bare.group(1) + "e" + bare.group(2)
                : PERCENT.matcher(EXPONENT.matcher(text).replaceFirst("e")).replaceFirst("e-2");
        return PLAIN.matcher(text).matches() ? simple(text) : Double.NaN;
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(valueOf(cell));
    }

    /** The decimal mark that a cell has to have, or 0 if it reads with both or neither. */
    static char markOf(String cell) {
        boolean point = !Double.isNaN(parse(cell, '.', false));
        boolean comma = !Double.isNaN(parse(cell, ',', false));
        return point == comma ? 0 : point ? '.' : ',';
    }

    /** Whether a cell such as 1,234 could as well be a whole number with its thousands marked. */
    static boolean mayBeThousands(String cell) {
        return COMMA_GROUPED.matcher(cell).matches();
    }

    /** The cell's value with either decimal mark, or NaN. */
    static double valueOf(String cell) {
        double value = parse(cell, '.', false);
        return Double.isNaN(value) ? parse(cell, ',', false) : value;
    }

    /** Whether it is written as a whole number. */
    static boolean isWhole(String cell) {
        return cell.matches("\\d{1,18}\\.?");
    }

    /** A placeholder such as NA or #DIV/0!. */
    static boolean isMissing(String cell) {
        return cell.length() < 20 && MISSING.matcher(cell).matches();
    }

    /** Whether a cell stands for a value, readable or not. Such a cell is never passed over as a heading or a label. */
    static boolean isValue(String cell) {
        if (isNumber(cell) || isMissing(cell)) {
            return true;
        }
        long digits = cell.chars().filter(Character::isDigit).count();
        boolean startsLikeNumber = cell.matches("(?s)([-+.,<>]{0,2}\\d|[Ool][.,]\\d).*");
        return startsLikeNumber
                && 2 * digits >= cell.length()
                && !DATE_OR_TIME.matcher(cell).matches();
    }
}
