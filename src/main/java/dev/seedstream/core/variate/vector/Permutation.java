package dev.seedstream.core.variate.vector;

import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.SplitMix;
import dev.seedstream.core.variate.Layout;
import dev.seedstream.core.variate.Model;
import dev.seedstream.core.variate.Sampler;
import dev.seedstream.core.variate.Uniforms;
import dev.seedstream.core.variate.discrete.UnbiasedIntegers;
import dev.seedstream.core.variate.discrete.UniformInteger;
import java.util.Arrays;

/** The first {@code take} items of a forward Fisher-Yates shuffle of 0 to n - 1 (Durstenfeld, 1964). */
public record Permutation(long n, int take) implements Model {

    @Override
    public String preferredMethod(Output output) {
        return UniformInteger.isCoarse(output, (double) n) ? REJECTION : INVERSION;
    }

    @Override
    public Sampler sampler(String method, Uniforms uniforms) {
        Layout layout = Layout.integers(0, n - 1).vectorOf(take);
        if (method.equals(REJECTION)) {
            return UnbiasedIntegers.sampler(layout, uniforms.output(), (source, block, count) -> {
                for (int i = 0; i < count * take; i++) {
                    block.integers[i] = source.next(n - 1 - i % take);
                }
                shuffle(block.integers, count);
            });
        }
        return uniforms.sampler(
                layout,
                (block, count) -> {
                    for (int i = 0; i < count * take; i++) {
                        block.integers[i] = UniformInteger.offset(block.reals[i], n - 1 - i % take);
                    }
                    shuffle(block.integers, count);
                },
                UniformInteger.inversionWarnings(uniforms.output(), (double) n));
    }

    /** Replaces the offsets of each shuffle by its items. */
    private void shuffle(long[] offsets, int count) {
        Deck deck = new Deck(take, n);
        for (int from = 0; from < count * take; from += take) {
            deck.reset();
            for (int i = 0; i < take; i++) {
                offsets[from + i] = deck.swap(i + offsets[from + i], deck.front[i]);
            }
        }
    }

    @Override
    public long bytes() {
        return 1024 + 8L * take + (n > take ? 64L * take : 0);
    }

    /** The first places in an array, and of the rest only those that have changed, so that n may be huge. */
    private static final class Deck {
        private final long[] front;
        private final long[] places;
        private final long[] items;

        Deck(int take, long n) {
            front = new long[take];
            places = new long[n > take ? 4 * Integer.highestOneBit(take) : 0];
            items = new long[places.length];
        }

        void reset() {
            Arrays.setAll(front, i -> i);
            Arrays.fill(places, 0);
        }

        /** Puts an item at a place, and returns what was there. */
        long swap(long place, long item) {
            if (place < front.length) {
                long old = front[(int) place];
                front[(int) place] = item;
                return old;
            }
            int slot = (int) SplitMix.mix(place) & (places.length - 1);
            while (places[slot] != 0 && places[slot] != place) {
                slot = (slot + 1) & (places.length - 1);
            }
            long old = places[slot] == 0 ? place : items[slot];
            places[slot] = place;
            items[slot] = item;
            return old;
        }
    }
}
