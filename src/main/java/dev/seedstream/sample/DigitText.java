package dev.seedstream.sample;

import dev.seedstream.core.catalog.Names;
import dev.seedstream.core.data.Sample;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a text of 0s and 1s, or of hex digits, as bits. */
final class DigitText {
    private static final Pattern HEX_PREFIX = Pattern.compile("(?<![0-9A-Za-z])0[xX]|\\\\x");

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

    static Sample read(Reader text, boolean hex, Reading reading) {
        reading.fact("format", hex ? "hex" : "bits");
        int radix = hex ? 16 : 2;
        int width = hex ? 4 : 1;
        Lines lines = new Lines(text, "");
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
