package dev.seedstream.sample;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.web.Query;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the caller wants a file read.
 *
 * @param asNumbers whether the sample is tested against a distribution, so that digits are numbers and not bits
 * @param asBits whether the test reads bits
 */
public record ReadOptions(
        @Nullable String input,
        @Nullable String column,
        @Nullable String decimal,
        @Nullable String sheet,
        boolean asNumbers,
        boolean asBits) {
    /** For {@code column}: every number, row by row. */
    public static final String ALL_COLUMNS = "all";

    private static final Parameter<String> INPUT = Parameter.optional(
            "input",
            ValueType.choice("numbers", "bits", "hex", "bytes", "uint32", "uint64", "float32", "float64"),
            "What the file holds. Left out, its content decides.");
    private static final Parameter<String> COLUMN =
            Parameter.optional("column", ValueType.text(), "The column to test: its name, its number from 1, or all.");
    private static final Parameter<String> DECIMAL = Parameter.optional(
            "decimal", ValueType.choice("point", "comma"), "The decimal mark, for a file that leaves it in doubt.");
    private static final Parameter<String> SHEET =
            Parameter.optional("sheet", ValueType.text(), "The sheet of a workbook: its name, or its number from 1.");

    public static final List<Parameter<?>> PARAMETERS = List.of(INPUT, COLUMN, DECIMAL, SHEET);

    public static ReadOptions of(Query query, boolean asNumbers, boolean asBits) {
        Arguments given = Arguments.check("query parameter", PARAMETERS, query.select(PARAMETERS));
        return new ReadOptions(
                given.find(INPUT), given.find(COLUMN), given.find(DECIMAL), given.find(SHEET), asNumbers, asBits);
    }

    ReadOptions withColumn(String chosen) {
        return new ReadOptions(input, chosen, decimal, sheet, asNumbers, asBits);
    }

    /** Refuses the named options where a format has no use for them. */
    public void refuse(String format, String... names) {
        Map<String, @Nullable String> given = new HashMap<>();
        given.put(INPUT.name(), input);
        given.put(COLUMN.name(), column);
        given.put(DECIMAL.name(), decimal);
        given.put(SHEET.name(), sheet);
        for (String name : names) {
            if (given.get(name) != null) {
                throw new InvalidInputException(
                        name, "'" + name + "' does not apply to a sample given as " + format + ".");
            }
        }
    }
}
