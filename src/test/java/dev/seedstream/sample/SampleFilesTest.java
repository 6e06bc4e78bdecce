package dev.seedstream.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.seedstream.web.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the numbers that each file was written from. */
class SampleFilesTest extends ReadsFiles {
    private static String rows(List<String> cells, String header, BiFunction<Integer, String, String> row) {
        return header
                + IntStream.range(0, cells.size())
                        .mapToObj(i -> row.apply(i, cells.get(i)) + "\n")
                        .collect(Collectors.joining());
    }

    private static String grid(List<String> cells, String separator, IntFunction<String> rowStart) {
        return rows(
                        cells,
                        "",
                        (i, cell) ->
                                (i % 5 == 0 ? rowStart.apply(i) : "") + cell + (i % 5 == 4 ? "" : separator + "\0"))
                .replace("\0\n", "");
    }

    @Test
    void everySpellingLayoutAndEncodingReadsBack() throws IOException {
        List<Function<BigDecimal, String>> spellings = List.of(
                BigDecimal::toPlainString,
                x -> String.format(Locale.ROOT, "%.6E", x),
                x -> String.format(Locale.ROOT, "%+.6e", x).replace('e', 'D'),
                x -> x.toPlainString().substring(1),
                x -> x.movePointRight(2).toPlainString() + "%");
        List<Function<List<String>, String>> layouts = List.of(
                cells -> rows(cells, "", (i, cell) -> cell),
                cells -> rows(cells, "Größe\n", (i, cell) -> "  " + cell + (i % 7 == 3 ? "\n" : "")),
                cells -> rows(cells, "# made 2026-12-20, run 3\nResults, part 2\n\nvalue\n", (i, cell) -> cell),
                cells -> rows(cells, "sep=;\nNr;Wert\n", (i, cell) -> (i + 1) + ";" + cell),
                cells -> rows(
                        cells, "date\tu\tnote\n", (i, cell) -> "2026-01-" + (10 + i % 19) + "\t" + cell + "\tall well"),
                cells -> rows(cells, "\"\",\"x\"\n", (i, cell) -> "\"" + (i + 1) + "\",\"" + cell + "\""),
                cells -> rows(cells, "\"x\"\n", (i, cell) -> "\"" + (i + 1) + "\" " + cell),
                cells -> rows(cells, "", (i, cell) -> i + "    " + cell) + "Name: u, dtype: float64\n",
                cells -> rows(cells, "| n | u |\n|---|---|\n", (i, cell) -> "| " + (i + 1) + " | " + cell + " |"),
                cells -> grid(cells, "\t", i -> ""),
                cells -> grid(cells, " ", i -> " [" + (i + 1) + "] "),
                cells -> String.join("; ", cells),
                cells -> String.join(" ", cells),
                cells -> rows(cells, ",0\n", (i, cell) -> i + "," + cell),
                cells -> grid(cells, ",", i -> ""),
                cells -> "[" + String.join(",", cells) + "]",
                cells -> ">>> x\narray([" + grid(cells, ", ", i -> "   ") + "], dtype=float64)\n",
                cells -> "x <- c(" + String.join(", ", cells) + ")",
                cells -> "["
                        + cells.stream().map(cell -> "np.float64(" + cell + ")").collect(Collectors.joining(", "))
                        + "]");
        int firstWithoutDecimalCommas = 13;
        List<Function<String, byte[]>> encodings = Stream.of(
                        "UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252")
                .<Function<String, byte[]>>map(name -> text -> text.getBytes(Charset.forName(name)))
                .toList();
        Random random = new Random(15);
        for (int trial = 0; trial < 1500; trial++) {
            List<BigDecimal> numbers = random.ints(
                            trial < layouts.size() ? 30_000 : 12 + random.nextInt(80), 1, 1_000_000)
                    .mapToObj(n -> BigDecimal.valueOf(n, 6))
                    .toList();
            int layout = trial % layouts.size();
            char mark = layout < firstWithoutDecimalCommas && random.nextBoolean() ? ',' : '.';
            String text = layouts.get(layout)
                    .apply(numbers.stream()
                            .map(spellings.get(random.nextInt(spellings.size())))
                            .map(cell -> cell.replace('.', mark))
                            .toList());
            byte[] body = encodings
                    .get(random.nextInt(encodings.size()))
                    .apply(text.replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3))));
            byte[] sent = trial % 7 == 0 ? gzip(body) : body;
            assertThatCode(() -> assertThat(read(sent, PLAIN).values)
                            .isEqualTo(numbers.stream()
                                    .mapToDouble(BigDecimal::doubleValue)
                                    .toArray()))
                    .as("%s", text.substring(0, Math.min(200, text.length())))
                    .doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            0.5 0.123-100 1/4 −2.5 2.5×10^-1 ０．５ ¦ 0.5 0.123e-100 0.25 -2.5 0.25 0.5
            price\\n1,234.5\\n12.5\\n2,000.25 ¦ 1234.5 12.5 2000.25
            1 234,5\\n12,5\\n2 000,25 ¦ 1234.5 12.5 2000.25
            u,\\n0.5,0\\n0.25,1\\n0.75,2\\n0.125,3 ¦ 0.5 0.25 0.75 0.125
            id,u\\n-,-\\n1.0,0.5\\n2.0,0.25 ¦ 0.5 0.25
            0,1\\n0.5,0.25\\n0.75,0.125 ¦ refuse More than one column
            [{"t": 1, "u": 0.5}, {"t": 2, "u": 0.25}] ¦ 0.5 0.25
            [1,2,3,4,5,6,7,8,9,10,11,12] ¦ 1 2 3 4 5 6 7 8 9 10 11 12
            1,5\\n2,3\\n3,6\\n4,1\\n5,1\\n6,2\\n7,4\\n8,4\\n9,3\\n10,2 ¦ 5 3 6 1 1 2 4 4 3 2
            v,,,\\n0.51,,Mean,0.48\\n0.95,,SD,0.29\\n0.14,,,\\n0.31,,,\\n0.42,,, ¦ 0.51 0.95 0.14 0.31 0.42
            Sample: 0.44, 0.81, 0.14,\\n0.05, 0.93. ¦ 0.44 0.81 0.14 0.05 0.93
            Table 7.2 Random numbers\\n0.1 0.2 0.3 0.4\\n0.5 0.6 0.7 0.8 ¦ 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8
            [[1]]\\n[1] 4\\n\\n[[2]]\\n[1] 2 ¦ 4 2
            (1, 0.5)\\n(2, 0.25)\\n(3, 0.75)\\n(4, 0.5) ¦ 0.5 0.25 0.75 0.5
            0.0,0.9\\n0.1,0.2\\n0.25,0.7\\n0.3,0.1\\n0.4,0.5\\n0.5,0.4\\n0.6,0.8\\n0.7,0.3 ¦ 0.9 0.2 0.7 0.1 0.5 0.4 0.8 0.3
            3 5 l 6 2\\n2 4 4 1 6\\n5 3 2 2 6 ¦ refuse 'l'
            name,v\\na,0.51\\nb,0.95\\nc,0.14\\nStd dev,0.35 ¦ refuse Line 5
            1.0e+03 *\\n0.1 0.2 0.3 ¦ refuse scales
            a2480936\\n399674bb\\nc39674bf\\nd39674b1 ¦ refuse ?input=hex
            3,5\\n4,2\\n7,1 ¦ refuse ?decimal=comma
            n\\n1,234\\n5,678 ¦ refuse thousands
            NA\\n0.5\\n0.25 ¦ refuse Line 1
            0.5x\\n0.5\\n0.25 ¦ refuse Line 1
            i,u\\n1,oops\\n2,0.5\\n3,0.25 ¦ refuse Line 2
            0.5\\n#N/A\\n0.25 ¦ refuse Line 2
            0.5\\n0,75\\n0.25\\n0.125 ¦ refuse Line 2
            0.1 0.2 abc 0.4 ¦ refuse 'abc'
            0.5\\nlog(0.5)\\n0.25 ¦ refuse Line 2
            [0.5, exp(-3), 0.25] ¦ refuse Line 1
            [np.float64(0.5), np.float64(0.25)] ¦ 0.5 0.25
            x\\n1.50\\n(2.25)\\n3.10 ¦ refuse Line 3
            x\\n$1.50\\n$2.25 ¦ refuse Line 2
            3     3.2\\n15    1.1\\n9     7.4\\ndtype: float64 ¦ 3.2 1.1 7.4
            wait(s)\\n0.5\\n0.25 ¦ 0.5 0.25
            0.1,0.2,,0.4 ¦ refuse Line 1
            i,u\\n1,0.5\\n2,\\n3,0.25 ¦ refuse Line 3
            i,u\\n1,0,5\\n2,0,25\\n3,0,75 ¦ refuse 3 cells
            i,u\\n1,0.5\\n2,0.25\\n3,0.5\\nTotal,1.25 ¦ refuse Line 5
            u,note\\n0.5,"a\\n0.25,b\\n0.75,"\\n0.1,d ¦ refuse quote
            [0.1, 0.2, ..., 0.8, 0.9] ¦ refuse shortened
            [0.1, 0.2, 0.3 ¦ refuse cut short
            0.5\\n1e999 ¦ refuse Line 2
            1 2 3\\n0.5 -2.5 0.25\\n4 5\\n1.5 0.75 ¦ 0.5 -2.5 0.25 1.5 0.75
            24 39 36 45\\n-2.5 -1.5 0.5 0.75 ¦ -2.5 -1.5 0.5 0.75
            1 2 3\\n6 2 2\\n4 5 6\\n1 5 3 ¦ 6 2 2 1 5 3
            1 2 3\\n4 5 6\\n7 8 9\\n2 2 1 ¦ 1 2 3 4 5 6 7 8 9 2 2 1
            1\\n0.5\\n2\\n0.25\\n3\\n0.75\\n4\\n0.125 ¦ 0.5 0.25 0.75 0.125
            00 .44 .81 .14\\n05 .05 .93 .27\\n10 .31 .62 .77 ¦ .44 .81 .14 .05 .93 .27 .31 .62 .77
            1 .44 .81 .14\\n4 .05 .93 .27 ¦ .44 .81 .14 .05 .93 .27
            u\\n\033[32m0.5\033[0m\\n\033[1;31m0.25\033[0m\\n ¦ 0.5 0.25
            x\\n<dbl>\\n1 0.11\\n2 0.52\\n3 0.93\\n# ℹ 97 more rows ¦ refuse shortened
            x\\n1 0.11\\n2 0.52\\n# ... with 1,997 more rows, and 2 more variables ¦ refuse shortened
            t,wait\\n0.5,3.1 s\\n1.7,2.2 s\\n2.1,0.3 s ¦ refuse units
            qty,price\\n3,$3.10\\n1,$2.20\\n7,$0.30 ¦ refuse currency
            3.1 s\\n220.5 ms\\n1.5 s ¦ refuse one unit
            3.1 s\\n2.25 s\\n1.5 s ¦ 3.1 2.25 1.5
            day,u\\n10 Jan,0.5\\n11 Jan,0.25 ¦ 0.5 0.25
            3\\n0.5\\n2\\n1.5\\n7\\n2.5\\n4\\n0.5 ¦ 3 0.5 2 1.5 7 2.5 4 0.5
            .1 .15\\n.2 .25\\n.3 .35\\n.4 .45\\n.5 .55\\n.6 .65\\n.7 .75\\n.8 ¦ .1 .15 .2 .25 .3 .35 .4 .45 .5 .55 .6 .65 .7 .75 .8
            ,u\\n0,\\n1,\\n2, ¦ refuse has no values
            + 0.26 g\\n- 0.30 g\\n+ 0.81 g ¦ refuse signs
            n,reading\\n1,235 mV\\n2,268 mV\\n3,732 mV ¦ refuse number the rows
            1 0:15\\n2 0:41\\n3 0:09\\n4 0:22\\n5 0:31\\n6 0:12\\n7 0:50\\n8 0:18\\n9 0:27\\n10 0:44 ¦ refuse number the rows
            t,v\\n0.5,2.616e-01 V\\n0.25,1.100e-01 V ¦ refuse units
            value,unit\\n1.2,kg\\n950,g\\n1.1,kg ¦ refuse one unit
            u,group\\n0.5,A\\n0.25,B\\n0.75,A ¦ 0.5 0.25 0.75
            , , 1\\n[,1] [,2]\\n[1,] 0.5 0.25\\n, , 2\\n[,1] [,2]\\n[1,] 0.75 0.125 ¦ 0.5 0.25 0.75 0.125
            1 2 3 4 5 6 7\\n4 4 6 2 9 3 5 ¦ 4 4 6 2 9 3 5
            1 2 3 4 5 6\\n7 8 9 10 11 12 ¦ 1 2 3 4 5 6 7 8 9 10 11 12
            1 2 3\\n0.5 0.25 0.75 ¦ 0.5 0.25 0.75
            type: d\\ncount: 3\\nnumbit: 32\\n1\\n2 ¦ refuse count is 3
            """)
    void oddFilesAreReadRightOrRefused(String text, String expected) {
        if (expected.startsWith("refuse ")) {
            assertThatThrownBy(() -> read(bytes(text), PLAIN))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(expected.substring("refuse ".length()));
        } else {
            assertThat(read(bytes(text), PLAIN).values)
                    .containsExactly(Stream.of(expected.split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
    }

    @Test
    void aTotalOrAHoleInALoneColumnIsPointedOut() throws IOException {
        assertThat(read(bytes("x\n0.1\n0.2\n0.3\n0.15\n0.75"), PLAIN).warnings).containsExactly("doubtful-total");
        assertThat(read(bytes("x\n0.1\n0.2\n0.3\n0.15\n0.74"), PLAIN).warnings).isEmpty();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("waits");
            sheet.value(0, 0, 0.1);
            sheet.value(2, 0, 0.3);
        }
        assertThat(read(file.toByteArray(), PLAIN).warnings).containsExactly("rows-skipped");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            x\\n0.11\\n########\\n0.52 ¦ rows-skipped
            when\\tx\\n1.2.2026\\t0.11\\n########\\t0.52\\n3.2.2026\\t0.93 ¦ rows-skipped
            1 2 3 4\\n0.5 0.25 0.75 0.125 ¦ names-skipped
            dose,u\\n5 mg,0.26\\n10 mg,0.30\\n5 mg,0.81 ¦ column-left-out
            - 0.5\\n- 0.25\\n- 0.75 ¦ column-left-out
            7,0.5\\n2,0.25\\n9,0.75 ¦ mixed-columns
            x\\n########\\n### run 2\\n0.11\\n0.52 ¦
            """)
    void rowsThatMayHaveBeenValuesArePointedOut(String text, String warning) {
        assertThat(read(bytes(text), PLAIN).warnings)
                .isEqualTo(Stream.ofNullable(warning).toList());
    }

    @Test
    void optionsSettleWhatIsInDoubt() {
        assertThat(read(bytes("3,5\n4,2"), new ReadOptions(null, null, "comma", null, false, false)).values)
                .containsExactly(3.5, 4.2);
        assertThat(read(bytes("3,5\n4,2"), new ReadOptions(null, null, "point", null, false, false)).values)
                .containsExactly(3, 5, 4, 2);
        assertThat(read(bytes("a,b\n0.1,0.2\n0.3,0.4"), new ReadOptions(null, "B", null, null, false, false)).values)
                .containsExactly(0.2, 0.4);
        assertThat(read(bytes("a,b\n0.1,0.2\n0.3,0.4"), new ReadOptions(null, "all", null, null, false, false)).values)
                .containsExactly(0.1, 0.2, 0.3, 0.4);
        assertThat(read(bytes("00 00 00 80\n0x00000040"), new ReadOptions("hex", null, null, null, false, false))
                        .values)
                .containsExactly(0.5, 0.25);
        assertThat(read(bytes("0.25\n0.75\n0.125\n0.625\n"), new ReadOptions("bytes", null, null, null, false, false))
                        .warnings)
                .containsExactly("text-as-bytes");
    }

    @Test
    void digitsAreJoinedOnlyWhereThatIsRight() {
        ReadOptions hex = new ReadOptions("hex", null, null, null, false, true);
        assertThat(read(bytes("0x00 0x00 0x00 0x80 ".repeat(9000)), hex).values)
                .hasSize(9000)
                .containsOnly(0.5);
        assertThatThrownBy(() -> read(bytes("0xd9 0xa 0x13 0x4 ".repeat(9)), hex))
                .hasMessageContaining("leading zeros");
        assertThatThrownBy(() -> read(bytes("1101\n101\n11\n".repeat(9)), PLAIN))
                .hasMessageContaining("leading zeros");
        assertThatThrownBy(() -> read(bytes("0000000 d90a 1304\n0000004 aa01 bb02\n"), hex))
                .hasMessageContaining("offsets");
    }

    @Test
    void workbooksAndArraysAreRead() throws IOException {
        assertThat(read(workbook(), PLAIN).values).containsExactly(0.1, 0.2, 0.1 * 3);
        assertThat(read(npy(), PLAIN).values).containsExactly(1, 2, 3, 4, 5, -6);
    }
}
