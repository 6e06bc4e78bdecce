package dev.seedstream.core.statistic.diehard;

import dev.seedstream.core.statistic.Classes;
import dev.seedstream.core.statistic.Statistic;
import java.util.Arrays;

/** Turns bytes into five letters by their number of ones, and counts the overlapping words of five letters. */
final class LetterWords {
    static final int LENGTH = 5;

    private static final double[] LETTERS = {37 / 256.0, 56 / 256.0, 70 / 256.0, 56 / 256.0, 37 / 256.0};
    private static final int SHORTER_WORDS = 625;
    private static final int[] LETTER_OF_ONES = {0, 0, 0, 1, 2, 3, 4, 4, 4};

    private final long[] counts = new long[LENGTH * SHORTER_WORDS];
    private int word;
    private long letters;

    void add(int octet) {
        word = word % SHORTER_WORDS * LETTERS.length + LETTER_OF_ONES[Integer.bitCount(octet)];
        counts[word] += ++letters >= LENGTH ? 1 : 0;
    }

    /** Q5 - Q4, the difference of the chi-squares for words of five and of four letters, is itself a chi-square. */
    Statistic statistic(String name) {
        long[] shorter = new long[SHORTER_WORDS];
        for (int i = 0; i < counts.length; i++) {
            shorter[i / LETTERS.length] += counts[i];
        }
        return Statistic.chiSquare(
                name, pearson(counts, LENGTH) - pearson(shorter, LENGTH - 1), counts.length - SHORTER_WORDS, 1);
    }

    private static double pearson(long[] observed, int length) {
        double[] probabilities = new double[observed.length];
        Arrays.fill(probabilities, 1);
        for (int i = 0; i < observed.length; i++) {
            for (int place = 0, rest = i; place < length; place++, rest /= LETTERS.length) {
                probabilities[i] *= LETTERS[rest % LETTERS.length];
            }
        }
        return Classes.of(observed, probabilities).pearson();
    }
}
