package dev.seedstream.sample;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.QueryText;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.data.Encoding;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.data.StoredSample;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads NumPy's npy format: arrays of floats, integers or booleans, in either byte order, row by row. */
final class NpyReader {
    private static final int MOST_HEADER = 1 << 16;
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])(f[48]|[iu][1248]|b1)'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(((?:\\d{1,12}L?,? ?){0,8})\\)");
    private static final int BLOCK = 8192;

    private NpyReader() {}

    static Sample read(Upload upload, ReadOptions options) {
        options.refuse("npy", "decimal", "sheet");
        ByteBuffer head = ByteBuffer.wrap(upload.body().head(MOST_HEADER)).order(ByteOrder.LITTLE_ENDIAN);
        long start = head.limit() < 12
                ? Long.MAX_VALUE
                : head.get(6) == 1
                        ? 10L + Short.toUnsignedInt(head.getShort(8))
                        : 12 + Integer.toUnsignedLong(head.getInt(8));
        String header = start <= head.limit() ? new String(head.array(), 0, (int) start, ISO_8859_1) : "";
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !shape.find()) {
            throw Unreadable.because(
                    "The npy header is damaged, or its dtype is not a plain float32, float64, integer or boolean.");
        }
        long[] sizes = Pattern.compile("\\d+")
                .matcher(shape.group(1))
                .results()
                .mapToLong(size -> (long) Double.parseDouble(size.group()))
                .toArray();
        long count = (long) LongStream.of(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
        String dtype = type.group(2);
        int width = dtype.charAt(1) - '0';
        Reading reading = upload.reading();
        reading.checkCount(count);
        if (upload.body().size() - start != count * width) {
            throw Unreadable.because("The npy header promises " + count * width + " bytes of data, and the file has "
                    + (upload.body().size() - start) + ".");
        }
        boolean byColumns = header.matches("(?s).*'fortran_order':\\s*True.*") && sizes.length > 1;
        if (byColumns && sizes.length > 2) {
            throw Unreadable.because(
                    "An npy array in Fortran order may have at most two dimensions. Save numpy.ascontiguousarray of it.");
        }
        reading.fact("format", "npy");
        reading.fact("dtype", type.group(1) + dtype);
        long columns = sizes.length > 1 ? Math.max(1, sizes[sizes.length - 1]) : 1;
        long column = column(options, columns, reading);
        StoredSample.Storage data = (position, out) -> upload.body().read(start + position, out);
        boolean littleEndian = !type.group(1).equals(">");
        Encoding stored = Map.of(
                        "f8", Encoding.FLOAT64, "f4", Encoding.FLOAT32, "u4", Encoding.UINT32, "u8", Encoding.UINT64)
                .get(dtype);
        if (stored != null
                && littleEndian
                && !byColumns
                && column < 0
                && !(stored.isWords() && (options.asNumbers() || options.input() != null))) {
            return new StoredSample(data, stored, count);
        }
        Cells cells = new Cells(
                data,
                dtype,
                littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
                count,
                byColumns ? columns : 1);
        for (long row = 0; row < count / columns; row++) {
            for (long c = Math.max(0, column); c < (column < 0 ? columns : column + 1); c++) {
                reading.add(byColumns ? cells.at(c * (count / columns) + row, c) : cells.at(row * columns + c, 0));
            }
        }
        return reading.numbers();
    }

    /** The chosen column from 0, or -1 for all. */
    private static long column(ReadOptions options, long columns, Reading reading) {
        String named = options.column();
        if (named == null || named.equals(ReadOptions.ALL_COLUMNS)) {
            return -1;
        }
        long number = ValueType.integer(1, columns).read("column", new QueryText(named));
        reading.fact("column", Long.toString(number));
        return number - 1;
    }

    /** Reads cells by index through one small window for each lane, so that an array stored by columns is still read in runs. */
    private static final class Cells {
        private final StoredSample.Storage data;
        private final String dtype;
        private final int width;
        private final long count;
        private final ByteBuffer[] windows;
        private final long[] firsts;

        Cells(StoredSample.Storage data, String dtype, ByteOrder order, long count, long lanes) {
            this.data = data;
            this.dtype = dtype;
            this.count = count;
            width = dtype.charAt(1) - '0';
            windows = new ByteBuffer[(int) Math.min(lanes, BLOCK)];
            Arrays.setAll(
                    windows,
                    lane -> ByteBuffer.allocate(width * Math.max(16, BLOCK / windows.length))
                            .order(order)
                            .limit(0));
            firsts = new long[windows.length];
        }

        double at(long index, long lane) {
            int slot = (int) (lane % windows.length);
            ByteBuffer window = windows[slot];
            if (index < firsts[slot] || index >= firsts[slot] + window.limit() / width) {
                firsts[slot] = index;
                data.read(index * width, window.clear().limit((int)
                        Math.min(window.capacity(), (count - index) * width)));
            }
            int at = (int) (index - firsts[slot]) * width;
            return switch (dtype) {
                case "f8" -> window.getDouble(at);
                case "f4" -> window.getFloat(at);
                case "i8" -> (double) window.getLong(at);
                case "u8" -> Integers.unsigned(window.getLong(at)).doubleValue();
                case "i4" -> window.getInt(at);
                case "u4" -> (double) Integer.toUnsignedLong(window.getInt(at));
                case "i2" -> window.getShort(at);
                case "u2" -> window.getChar(at);
                case "i1" -> window.get(at);
                default -> window.get(at) & 0xFF;
            };
        }
    }
}
