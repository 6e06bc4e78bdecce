package dev.seedstream.sample;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The lines of a text, with any line ends. A very long line comes in pieces, cut between two values. */
final class Lines {
    private static final int PIECE = 1 << 16;

    private final Reader reader;
    private final String cutAfter;
    private final char[] buffer = new char[PIECE];
    private int start;
    private int end;
    private boolean exhausted;
    private boolean afterReturn;
    private boolean lineEnded = true;
    private long number;

    /** A long line is cut after one of these characters. */
    Lines(Reader reader, String cutAfter) {
        this.reader = reader;
        this.cutAfter = cutAfter;
    }

    /** The number of the line last given, from 1. */
    long number() {
        return number;
    }

    /** Whether the piece last given ended its line. */
    boolean lineEnded() {
        return lineEnded;
    }

    @Nullable
    String next() {
        while (true) {
            if (afterReturn && start < end) {
                start += buffer[start] == '\n' ? 1 : 0;
                afterReturn = false;
            }
            for (int i = start; i < end; i++) {
                if (buffer[i] <= '\r' && (buffer[i] == '\n' || buffer[i] == '\r')) {
                    afterReturn = buffer[i] == '\r';
                    return take(i, i + 1, true);
                }
            }
            if (exhausted) {
                return start == end ? null : take(end, end, true);
            }
            if (end - start == PIECE) {
                int cut = cutPoint();
                return take(cut, cut, false);
            }
            refill();
        }
    }

    private int cutPoint() {
        for (int i = end; i > start; i--) {
            if (cutAfter.indexOf(buffer[i - 1]) >= 0) {
                return i;
            }
        }

        throw Unreadable.at(
                number + (lineEnded ? 1 : 0),
                "a value is more than " + PIECE
                        + " characters long. For bits or hex digits, add ?input=bits or ?input=hex.");
    }

    private String take(int to, int resumeAt, boolean endsLine) {
        number += lineEnded ? 1 : 0;
        lineEnded = endsLine;
        // Joined files may each bring a byte-order mark.
        int from = start < to && buffer[start] == '\uFEFF' ? start + 1 : start;
        start = resumeAt;
        return new String(buffer, from, to - from);
    }

    private void refill() {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        try {
            int read = reader.read(buffer, end, PIECE - end);
            exhausted = read < 0;
            end += Math.max(0, read);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
