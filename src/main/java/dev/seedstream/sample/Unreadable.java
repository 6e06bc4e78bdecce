package dev.seedstream.sample;

import dev.seedstream.web.ProblemType;
import dev.seedstream.web.Refusal;

/** The refusals of a sample that cannot be read without guessing. */
public final class Unreadable {
    private Unreadable() {}

    public static Refusal because(String detail) {
        return ProblemType.UNREADABLE_SAMPLE.because(detail);
    }

    public static Refusal at(long line, String detail) {
        return new Refusal(ProblemType.UNREADABLE_SAMPLE, "Line " + line + ": " + detail, line);
    }
}
