package dev.seedstream.core.variate.discrete;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.generator.Generator;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.variate.Attempts;
import dev.seedstream.core.variate.Block;
import dev.seedstream.core.variate.Layout;
import dev.seedstream.core.variate.Sampler;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Exactly unbiased integers by rejection. As few raw outputs as cover the range are read as the digits of one number,
 * first digit highest. That number is divided into equal shares, which uses its high digits, and the remainder is rejected.
 */
public final class UnbiasedIntegers {
    private static final int BUFFER = 512;

    private final Generator generator;
    private final BigInteger radix;
    private final long lowest;
    private final long[] buffer;
    private final Attempts attempts;
    private int buffered;
    private int used;
    private long integersLeft;
    private long steps;

    /** The plan for the range last asked for. */
    private long span;

    private int digits;
    private long share;
    private @Nullable BigInteger wideShare;

    /** Writes {@code count} values, asking the source once for each of their numbers. */
    public interface Filler {
        void fill(UnbiasedIntegers source, Block block, int count);
    }

    private UnbiasedIntegers(Generator generator, Output output, int integers) {
        this.generator = generator;
        radix = output.distinct();
        lowest = output.lowest().longValue();
        buffer = new long[Math.min(BUFFER, integers)];
        attempts = new Attempts(integers, 0.5);
        integersLeft = integers;
    }

    public static Sampler sampler(Layout layout, Output output, Filler filler) {
        return new Sampler() {
            @Override
            public Layout layout() {
                return layout;
            }

            @Override
            public long fill(Generator generator, Block block, int count) {
                UnbiasedIntegers source = new UnbiasedIntegers(generator, output, count * layout.width());
                filler.fill(source, block, count);
                return source.steps;
            }

            @Override
            public long steps(long count) {
                return count * layout.width();
            }

            @Override
            public boolean rejects() {
                return true;
            }
        };
    }

    /** An integer from 0 to an unsigned span, both included. */
    public long next(long wantedSpan) {
        if (digits == 0 || wantedSpan != span) {
            plan(wantedSpan);
        }
        while (true) {
            attempts.spend(1);
            BigInteger wide = wideShare;
            if (wide == null) {
                long offset = Long.divideUnsigned(narrowNumber(), share);
                if (Long.compareUnsigned(offset, span) <= 0) {
                    integersLeft--;
                    return offset;
                }
            } else {
                BigInteger offset = wideNumber().divide(wide);
                if (offset.compareTo(Integers.unsigned(span)) <= 0) {
                    integersLeft--;
                    return offset.longValue();
                }
            }
        }
    }

    private void plan(long wantedSpan) {
        span = wantedSpan;
        digits = 1;
        wideShare = null;
        if (radix.bitLength() < Long.SIZE && span >= 0 && span < radix.longValue()) {
            share = radix.longValue() / (span + 1);
            return;
        }
        BigInteger size = Integers.unsigned(span).add(BigInteger.ONE);
        BigInteger numbers = radix;
        for (; numbers.compareTo(size) < 0; digits++) {
            numbers = numbers.multiply(radix);
        }
        BigInteger exactShare = numbers.divide(size);
        share = exactShare.longValue();
        boolean fitsWord =
                numbers.subtract(BigInteger.ONE).bitLength() <= Long.SIZE && exactShare.bitLength() <= Long.SIZE;
        wideShare = fitsWord ? null : exactShare;
    }

    private long narrowNumber() {
        long number = digit();
        for (int i = 1; i < digits; i++) {
            number = number * radix.longValue() + digit();
        }
        return number;
    }

    private BigInteger wideNumber() {
        BigInteger number = BigInteger.ZERO;
        for (int i = 0; i < digits; i++) {
            number = number.multiply(radix).add(Integers.unsigned(digit()));
        }
        return number;
    }

    private long digit() {
        if (used == buffered) {
            // Every integer still to come takes a step at least, so this never reads too far.
            buffered = (int) Math.min(buffer.length, integersLeft);
            generator.fillRaw(buffer, buffered);
            steps += buffered;
            used = 0;
        }
        return buffer[used++] - lowest;
    }
}
