package dev.seedstream.core.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value from a query string. Unlike a JSON string, it may stand for a number, a flag or a list. */
public record QueryText(String text) {
    /** The items of {@code 1,2} or {@code [[1,2],[3,4]]}, or null where the brackets do not match. */
    @Nullable
    List<QueryText> items() {
        String body = text.strip();
        if (body.startsWith("[") && body.endsWith("]")) {
            List<QueryText> inner = split(body.substring(1, body.length() - 1));
            if (inner != null) {
                return inner;
            }
        }
        return split(body);
    }

    private static @Nullable List<QueryText> split(String body) {
        List<QueryText> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < body.length() && depth >= 0; i++) {
            char c = body.charAt(i);
            if (c == '[' || c == ']') {
                depth += c == '[' ? 1 : -1;
            } else if (c == ',' && depth == 0) {
                items.add(new QueryText(body.substring(start, i).strip()));
                start = i + 1;
            }
        }
        items.add(new QueryText(body.substring(start).strip()));
        return depth == 0 ? items : null;
    }

    @Override
    public String toString() {
        return text;
    }
}
