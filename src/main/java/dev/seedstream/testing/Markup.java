package dev.seedstream.testing;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;

/** HTML or SVG in the making. Text can enter only through {@link #of}, which escapes it. */
final class Markup {
    static final Markup EMPTY = new Markup("");

    private final String source;

    private Markup(String source) {
        this.source = source;
    }

    /** Fills each {} of a fixed template with the next value: markup as it is, and anything else as text. */
    static Markup of(String template, Object... values) {
        String[] parts = template.split("\\{}", -1);
        StringBuilder out = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            Object value = values[i - 1];
            out.append(value instanceof Markup markup ? markup.source : HtmlUtils.htmlEscape(value.toString(), "UTF-8"))
                    .append(parts[i]);
        }
        return new Markup(out.toString());
    }

    static Markup join(Stream<Markup> parts) {
        return new Markup(parts.map(part -> part.source).collect(Collectors.joining()));
    }

    @Override
    public String toString() {
        return source;
    }
}
