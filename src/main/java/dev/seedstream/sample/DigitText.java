package dev.seedstream.sample;

import dev.seedstream.core.catalog.Names;
import dev.seedstream.core.data.Sample;
import java.io.Reader;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a text of 0s and 1s, or of hex digits, as bits. */
final class DigitText {
    private static final Pattern HEX_PREFIX = Pattern.compile("(?<![0-9A-Za-z])0[xX]|\\\\x");

    private static final Pattern WORD = Pattern.compile("[0-9A-Fa-f]+");
    private static final int INSPECTED_LINES = 200;

    private DigitText() {}

    /** Whether the start of a text holds nothing but at least so many 0s and 1s, spaces and comments. */
    static boolean holdsBits(String head, int fewest) {
        List<String> lines = head.replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .filter(line -> !ConsoleText.isComment(line))
                .toList();
        return lines.stream()
                        .allMatch(line ->
                                line.chars().allMatch(c -> c == '0' || c == '1' || c == ' ' || c == '\t' || c == 0x1A))
                && lines.stream()
                                .flatMapToInt(String::chars)
                                .filter(c -> c > ' ')
                                .count()
                        >= fewest;
    }

    /** Joining the digits is right only if they are all data, and no word has lost its leading zeros. */
    private static void refuseDumps(String head) {
        List<List<String>> rows = head.lines()
                .limit(INSPECTED_LINES)
                .filter(line -> !line.isBlank() && !ConsoleText.isComment(line.strip()))
                .map(line -> WORD.matcher(HEX_PREFIX.matcher(line).replaceAll(" "))
                        .results()
                        .map(MatchResult::group)
                        .toList())
                .filter(row -> !row.isEmpty())
                .toList();
        if (rows.size() > 1
                && rows.get(0).size() > 2
                && rows.get(0).get(0).matches("0{4,}")
                && rows.get(0).get(0).length() > rows.get(0).get(1).length()) {
            throw Unreadable.at(
                    1,
                    "the lines start with offsets, which are no part of the sample. Upload the binary file itself, or use xxd -p.");
        }
        List<String> words =
                rows.stream().flatMap(List::stream).limit(INSPECTED_LINES).toList();
        List<String> whole = words.subList(0, Math.max(0, words.size() - 1));
        if (whole.size() >= 16
                && whole.stream().map(String::length).distinct().count() > 1
                && whole.stream().noneMatch(word -> word.length() > 1 && word.startsWith("0"))) {
            throw Unreadable.because(
                    "The words differ in length and none starts with 0, so they have lost their leading zeros. Write every word at its full width.");
        }
    }

    static Sample read(String head, Reader text, boolean hex, Reading reading) {
        refuseDumps(head);
        reading.fact("format", hex ? "hex" : "bits");
        int radix = hex ? 16 : 2;
        int width = hex ? 4 : 1;
        // A piece of a long line must not end between the 0 and the x of a prefix.
        Lines lines = new Lines(
                text,
                head.contains("0x") || head.contains("\\x") || head.contains("0X")
                        ? " ,123456789abcdefABCDEF"
                        : " 0123456789abcdefABCDEF");
        long bits = 0;
        int pending = 0;
        boolean comment = false;
        boolean continues = false;
        for (String line = lines.next(); line != null; continues = !lines.lineEnded(), line = lines.next()) {
            comment = continues ? comment : ConsoleText.isComment(line.strip());
            String digits = comment ? "" : hex ? HEX_PREFIX.matcher(line).replaceAll(" ") : line;
            for (int i = 0; i < digits.length(); i++) {
                char c = digits.charAt(i);
                int digit = c < 0x80 ? Character.digit(c, radix) : -1;
                if (digit >= 0) {
                    pending = (pending << width) | digit;
                    bits += width;
                    if (bits % Byte.SIZE == 0) {
                        reading.addByte(pending);
                    }
                } else if (c > ' '
                        && ",;[]".indexOf(c) < 0
                        && !(hex
                                && c == ':'
                                && i > 1
                                && (i == 2 || digits.charAt(i - 3) < '0' || digits.charAt(i - 3) == ':'))) {
                    throw Unreadable.at(
                            lines.number(),
                            Names.quote(String.valueOf(c)) + " is not a "
                                    + (hex ? "hex digit." : "bit. If the file holds numbers, add ?input=numbers."));
                }
            }
        }
        reading.addByte(pending << (Byte.SIZE - (int) (bits % Byte.SIZE)));
        return reading.bits(bits);
    }
}
