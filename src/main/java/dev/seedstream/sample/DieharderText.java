package dev.seedstream.sample;

import static java.util.Objects.requireNonNull;

import dev.seedstream.core.catalog.Names;
import dev.seedstream.core.data.Sample;
import java.io.Reader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads dieharder's text format: a header with type, count and numbit, and then one number to a line. */
final class DieharderText {
    private static final Pattern FIELD = Pattern.compile("(?i)(type|count|numbit):\\s*(\\w{1,18})");
    private static final Map<String, Integer> RADICES = Map.of("d", 10, "i", 10, "u", 10, "x", 16, "o", 8, "b", 2);

    private DieharderText() {}

    static boolean isHeader(String head) {
        return head.replace("\uFEFF", "")
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                        .limit(3)
                        .filter(line -> FIELD.matcher(line).matches())
                        .count()
                == 3;
    }

    static Sample read(Reader text, Reading reading) {
        reading.fact("format", "dieharder");
        Lines lines = new Lines(text, " ");
        Map<String, String> header = new HashMap<>();
        for (int i = 0; i < 3; i++) {
            Matcher field = FIELD.matcher(Objects.requireNonNullElse(nextValue(lines), ""));
            if (field.matches()) {
                header.put(
                        field.group(1).toLowerCase(Locale.ROOT), field.group(2).toLowerCase(Locale.ROOT));
            }
        }
        String type = header.getOrDefault("type", "");
        if (!(RADICES.containsKey(type) || type.matches("[efg]"))
                || !header.getOrDefault("count", "").matches("\\d+")
                || !header.getOrDefault("numbit", "").matches("[12]?[1-9]|[123]0|3[12]")) {
            throw Unreadable.at(
                    lines.number(), "the header needs a type of d, x, o, b or f, a count, and a numbit from 1 to 32.");
        }
        int width = Integer.parseInt(requireNonNull(header.get("numbit")));
        Integer radix = RADICES.get(type);
        // Whole words stay bytes, so that tests on bits see all of them.
        boolean words = radix != null && width == Integer.SIZE;
        long count = 0;
        for (String value = nextValue(lines); value != null; value = nextValue(lines), count++) {
            double u = radix == null ? NumberText.parse(value, '.', false) : scaled(value, radix, width);
            if (Double.isNaN(u)) {
                throw Unreadable.at(
                        lines.number(),
                        Names.quote(value) + " is not a number of type " + type + " and " + width + " bits.");
            }
            if (words) {
                long word = (long) (u * 0x1p32);
                IntStream.range(0, Integer.BYTES).forEach(i -> reading.addByte((int) (word >>> (Byte.SIZE * i))));
            } else {
                reading.add(u);
            }
        }
        if (count != Long.parseLong(requireNonNull(header.get("count")))) {
            throw Unreadable.because(
                    "The header's count is " + header.get("count") + ", and the file has " + count + " numbers.");
        }
        return words ? reading.bits(count * Integer.SIZE) : reading.numbers();
    }

    private static double scaled(String value, int radix, int width) {
        try {
            long word = Long.parseLong(value, radix);
            return word >>> width == 0 ? Math.scalb((double) word, -width) : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static @Nullable String nextValue(Lines lines) {
        for (String line = lines.next(); line != null; line = lines.next()) {
            String value = line.trim();
            if (!value.isEmpty() && !value.startsWith("#")) {
                return value;
            }
        }
        return null;
    }
}
