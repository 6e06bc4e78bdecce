package dev.seedstream.stream.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.seedstream.core.variate.Block;
import dev.seedstream.core.variate.Layout;
import java.io.IOException;
import java.util.OptionalLong;

/** Decimal numbers with some punctuation: JSON, text or CSV. */
final class TextEncoder implements Encoder {
    /** A number, its punctuation, and the bytes past its end that the digit writer may touch. */
    static final int MOST_BYTES_PER_NUMBER = 48;

    private final Layout layout;
    private final boolean json;
    private final byte separator;
    private final String head;
    private boolean first = true;
    private int column;

    private TextEncoder(Layout layout, boolean json, char separator, String head) {
        this.layout = layout;
        this.json = json;
        this.separator = (byte) separator;
        this.head = head;
    }

    static TextEncoder json(Layout layout, String object) {
        return new TextEncoder(layout, true, ',', object.substring(0, object.length() - 1) + ",\"values\":[");
    }

    static TextEncoder lines(Layout layout, char separator, String header) {
        return new TextEncoder(layout, false, separator, header);
    }

    @Override
    public OptionalLong length() {
        return OptionalLong.empty();
    }

    @Override
    public void begin(Sink sink) throws IOException {
        sink.append(head.getBytes(UTF_8));
    }

    @Override
    public void write(Block block, int numbers, Sink sink) throws IOException {
        for (int done = 0; done < numbers; ) {
            int end = Math.min(numbers, done + sink.room(MOST_BYTES_PER_NUMBER));
            int at = sink.length;
            for (; done < end; done++) {
                at = json ? jsonItem(block, done, sink.bytes, at) : lineItem(block, done, sink.bytes, at);
            }
            sink.length = at;
        }
    }

    private int lineItem(Block block, int index, byte[] out, int from) {
        int at = number(block, index, out, from);
        out[at] = endsValue() ? (byte) '\n' : separator;
        return at + 1;
    }

    private int jsonItem(Block block, int index, byte[] out, int from) {
        int at = put(!first, ',', out, from);
        first = false;
        at = put(layout.vector() && column == 0, '[', out, at);
        at = put(layout.exceedsDoubles(), '"', out, at);
        at = number(block, index, out, at);
        at = put(layout.exceedsDoubles(), '"', out, at);
        return put(endsValue() && layout.vector(), ']', out, at);
    }

    private static int put(boolean wanted, char mark, byte[] out, int at) {
        if (!wanted) {
            return at;
        }
        out[at] = (byte) mark;
        return at + 1;
    }

    private boolean endsValue() {
        column = column + 1 == layout.width() ? 0 : column + 1;
        return column == 0;
    }

    private int number(Block block, int index, byte[] out, int at) {
        if (layout.kind() == Layout.Kind.REAL) {
            return ShortestDecimal.write(block.reals[index], out, at);
        }
        long value = block.integers[index];
        boolean negative = value < 0 && layout.kind() == Layout.Kind.SIGNED;
        return Digits.unsigned(negative ? -value : value, out, put(negative, '-', out, at));
    }

    @Override
    public void end(Sink sink) throws IOException {
        sink.append((json ? "]}" : "").getBytes(UTF_8));
    }
}
