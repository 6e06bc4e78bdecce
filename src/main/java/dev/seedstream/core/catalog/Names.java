package dev.seedstream.core.catalog;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;

/** Wording shared by the messages about unknown names and bad values. */
public final class Names {
    private static final int LONGEST_QUOTE = 60;

    private Names() {}

    /** For example: {@code Unknown field 'cuont'. Did you mean 'count'? Allowed: count, method.} */
    public static String unknown(String kind, String given, Collection<String> allowed) {
        String start = "Unknown " + kind + " " + quote(given) + ".";
        if (allowed.isEmpty()) {
            return start + " None is allowed here.";
        }
        String typed = shorten(given).toLowerCase(Locale.ROOT);
        String nearest = Collections.min(allowed, Comparator.comparingInt(name -> distance(typed, name)));
        boolean close = distance(typed, nearest) <= Math.max(2, typed.length() / 2);
        return start + (close ? " Did you mean '" + nearest + "'?" : "") + " Allowed: " + String.join(", ", allowed)
                + ".";
    }

    /** A caller's text, cut to a readable length, in quotes. */
    public static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    static String shorten(String text) {
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    }

    /** Edit distance in which swapping two neighbours counts once (Damerau, 1964). */
    private static int distance(String typed, String name) {
        String target = name.toLowerCase(Locale.ROOT);
        int[][] cost = new int[typed.length() + 1][target.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = 0; j <= target.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (typed.charAt(i - 1) == target.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == target.charAt(j - 2)
                        && typed.charAt(i - 2) == target.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[typed.length()][target.length()];
    }
}
