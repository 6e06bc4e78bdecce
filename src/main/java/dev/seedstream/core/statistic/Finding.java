package dev.seedstream.core.statistic;

import dev.seedstream.core.catalog.Warning;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a test found, before any verdict.
 *
 * @param used the values or bits that it read
 * @param statistics empty where the test did not apply, or only describes
 * @param measure the figure of a test that only describes
 * @param remark why the test did not apply, or what the measure means
 */
public record Finding(
        long used,
        List<Statistic> statistics,
        @Nullable Double measure,
        String remark,
        Map<String, Object> details,
        List<Warning> warnings) {

    public static Finding of(long used, Statistic... statistics) {
        return of(used, List.of(statistics));
    }

    public static Finding of(long used, List<Statistic> statistics) {
        return new Finding(used, statistics, null, "", Map.of(), List.of());
    }

    public static Finding notApplicable(long size, String reason) {
        return new Finding(size, List.of(), null, reason, Map.of(), List.of());
    }

    public static Finding descriptive(long used, double measure, String meaning) {
        return new Finding(used, List.of(), measure, meaning, Map.of(), List.of());
    }

    public Finding with(String name, @Nullable Object value) {
        return with(Collections.singletonMap(name, value));
    }

    public Finding with(Map<String, ?> more) {
        Map<String, Object> all = new LinkedHashMap<>(details);
        all.putAll(more);
        return new Finding(used, statistics, measure, remark, all, warnings);
    }

    public Finding warning(String code, String message) {
        return new Finding(
                used,
                statistics,
                measure,
                remark,
                details,
                Stream.concat(warnings.stream(), Stream.of(new Warning(code, message)))
                        .toList());
    }

    /** Warns where more than one value in a thousand is tied, as the test assumes that none is. */
    public Finding withTies(long ties) {
        return ties * 1000 <= used
                ? this
                : warning(
                        "ties",
                        ties + " of the " + used
                                + " values tie with another that they are compared to. The test assumes no ties, so its p-value is approximate.");
    }
}
