package dev.seedstream.core.catalog;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a parameter may hold.
 *
 * @param name the type as the catalogues show it
 * @param range what is allowed, worded to follow "must be"
 * @param choices the allowed words, for a type that is a choice
 * @param reader turns a plain value (number, string, flag, list, map or {@link QueryText}) into a T, or into null if it is not allowed
 * @param writer turns a T back into a plain value
 */
public record ValueType<T>(
        String name,
        String range,
        List<String> choices,
        Function<Object, @Nullable T> reader,
        Function<T, Object> writer) {

    /** Real parameters stay this far inside the doubles, so that sums and products of a few do not overflow. */
    public static final double HUGE = 1e150;

    private static final Pattern REAL =
            Pattern.compile("[-+]?([0-9]{1,400}(\\.[0-9]{0,400})?|\\.[0-9]{1,400})([eE][-+]?[0-9]{1,4})?");

    private static <T> ValueType<T> of(
            String name, String range, Function<Object, @Nullable T> reader, Function<T, Object> writer) {
        return new ValueType<>(name, range, List.of(), reader, writer);
    }

    public static ValueType<Double> real() {
        return real(-HUGE, HUGE);
    }

    public static ValueType<Double> positive() {
        return real(1 / HUGE, HUGE);
    }

    public static ValueType<Double> real(double min, double max) {
        return real("a number from " + plain(min) + " to " + plain(max), x -> x >= min && x <= max);
    }

    public static ValueType<Double> real(String range, DoublePredicate allowed) {
        return of(
                "number",
                range,
                raw -> {
                    BigDecimal exact = decimal(raw);
                    if (exact == null) {
                        return null;
                    }
                    double x = exact.doubleValue();
                    boolean underflows = x == 0 && exact.signum() != 0;
                    return !underflows && allowed.test(x) ? x : null;
                },
                x -> x);
    }

    /** An integer that travels as a JSON number. {@code 1e6} is allowed, as it is exactly an integer. */
    public static ValueType<Long> integer(long min, long max) {
        return of(
                "integer",
                between(BigInteger.valueOf(min), BigInteger.valueOf(max)),
                raw -> {
                    BigInteger value = whole(raw, min < -Integers.MAX_SAFE || max > Integers.MAX_SAFE);
                    boolean fits = value != null && value.bitLength() < Long.SIZE;
                    return value != null && fits && value.longValue() >= min && value.longValue() <= max
                            ? value.longValue()
                            : null;
                },
                x -> x >= -Integers.MAX_SAFE && x <= Integers.MAX_SAFE ? (Object) x : x.toString());
    }

    /** An integer that may be given as a string, and always comes back as one. */
    public static ValueType<BigInteger> bigInteger(BigInteger min, BigInteger max) {
        return of(
                "big-integer",
                between(min, max),
                raw -> {
                    BigInteger value = Integers.read(raw);
                    return value != null && value.compareTo(min) >= 0 && value.compareTo(max) <= 0 ? value : null;
                },
                BigInteger::toString);
    }

    public static ValueType<Boolean> flag() {
        return of(
                "boolean",
                "true or false",
                raw -> {
                    if (raw instanceof QueryText query && query.text().matches("(?i)true|false")) {
                        return Boolean.valueOf(query.text());
                    }
                    return raw instanceof Boolean flag ? flag : null;
                },
                x -> x);
    }

    public static ValueType<String> text() {
        return text("a string of at most 200 characters", "(?s).{0,200}");
    }

    public static ValueType<String> text(String range, String regex) {
        Pattern pattern = Pattern.compile(regex);
        return of(
                "string",
                range,
                raw -> isText(raw) && pattern.matcher(raw.toString()).matches() ? raw.toString() : null,
                x -> x);
    }

    /** One of some lower-case words, read in any letter case. */
    public static ValueType<String> choice(String... words) {
        List<String> choices = List.of(words);
        return new ValueType<>(
                "string",
                "one of " + String.join(", ", choices),
                choices,
                raw -> {
                    String word = raw.toString().toLowerCase(Locale.ROOT);
                    return isText(raw) && choices.contains(word) ? word : null;
                },
                x -> x);
    }

    /** A JSON object, whose fields another declaration checks. */
    public static ValueType<Map<String, Object>> object() {
        return of(
                "object",
                "an object",
                raw -> {
                    if (!(raw instanceof Map<?, ?> map)) {
                        return null;
                    }
                    Map<String, Object> fields = new LinkedHashMap<>();
                    map.forEach((key, value) -> fields.put(String.valueOf(key), value));
                    return fields;
                },
                x -> x);
    }

    /** A value that is passed on as it is, because what is allowed depends on another field. */
    public static ValueType<Object> deferred(String name, String range) {
        return of(name, range, raw -> raw, x -> x);
    }

    /** A list of values of this type. */
    public ValueType<List<T>> list(int minLength, int maxLength) {
        return of(
                name + "[]",
                "a list of " + minLength + " to " + maxLength + " items, each " + range,
                raw -> {
                    List<?> items = raw instanceof QueryText query
                            ? query.items()
                            : raw instanceof List<?> given ? given : null;
                    if (items == null || items.size() < minLength || items.size() > maxLength) {
                        return null;
                    }
                    List<T> values = new ArrayList<>(items.size());
                    for (Object item : items) {
                        T value = item == null ? null : reader.apply(item);
                        if (value == null) {
                            return null;
                        }
                        values.add(value);
                    }
                    return List.copyOf(values);
                },
                values -> values.stream().map(writer).toList());
    }

    /** Reads a value, or refuses it with a message that names the field and what is allowed. */
    public T read(String field, @Nullable Object raw) {
        T value = raw == null ? null : reader.apply(raw);
        if (value != null) {
            return value;
        }
        if (raw != null && isText(raw) && !choices.isEmpty()) {
            throw new InvalidInputException(field, Names.unknown(field, raw.toString(), choices));
        }
        String got =
                raw instanceof String text ? "the string " + Names.quote(text) : Names.shorten(String.valueOf(raw));
        throw new InvalidInputException(
                field, "'" + field + "' must be " + range + "; got " + (got.isEmpty() ? "nothing" : got) + ".");
    }

    private static boolean isText(Object raw) {
        return raw instanceof String || raw instanceof QueryText;
    }

    private static @Nullable BigDecimal decimal(Object raw) {
        if (raw instanceof BigDecimal exact) {
            return exact;
        }
        if (raw instanceof Long small) {
            return BigDecimal.valueOf(small);
        }
        boolean numeric = raw instanceof Number || raw instanceof QueryText;
        return numeric && REAL.matcher(raw.toString()).matches() ? new BigDecimal(raw.toString()) : null;
    }

    private static @Nullable BigInteger whole(Object raw, boolean stringAllowed) {
        BigInteger value = raw instanceof String && !stringAllowed ? null : Integers.read(raw);
        BigDecimal exact = value == null ? decimal(raw) : null;
        if (exact == null) {
            return value;
        }
        // Past 2^53 a fraction or exponent betrays a client that has already rounded the number.
        boolean safe = Math.abs(exact.doubleValue()) <= Integers.MAX_SAFE;
        BigDecimal stripped = safe ? exact.stripTrailingZeros() : exact;
        return safe && stripped.scale() <= 0 ? stripped.toBigInteger() : null;
    }

    private static String between(BigInteger min, BigInteger max) {
        return "an integer from " + Integers.describe(min) + " to " + Integers.describe(max);
    }

    private static String plain(double x) {
        BigDecimal value = new BigDecimal(x, new MathContext(12)).stripTrailingZeros();
        return Math.abs(value.scale()) < 7
                ? value.toPlainString()
                : value.toString().replace("E+", "e").replace('E', 'e');
    }
}
