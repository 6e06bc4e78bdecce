package dev.seedstream.core.math;

import static org.assertj.core.api.Assertions.assertThat;

import dev.seedstream.core.catalog.Integers;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Expected values come from the JDK's BigInteger and Arrays.sort. */
class ArithmeticTest {
    private final Random random = new Random(1);

    @Test
    void modularArithmeticIsExactForEveryWidth() {
        for (int trial = 0; trial < 100_000; trial++) {
            int bits = 1 + trial % 64;
            BigInteger m = trial % 3 == 0
                    ? Integers.twoTo(bits)
                            .subtract(BigInteger.valueOf(trial % 2))
                            .max(BigInteger.TWO)
                    : new BigInteger(bits, random).max(BigInteger.TWO);
            Supplier<BigInteger> residue =
                    () -> random.nextInt(4) == 0 ? m.subtract(BigInteger.ONE) : new BigInteger(70, random).mod(m);
            BigInteger a = residue.get();
            BigInteger x = residue.get();
            BigInteger c = residue.get();
            Modulus modulus = new Modulus(m);
            long[] expected = {
                a.multiply(x).add(c).mod(m).longValue(),
                x.shiftLeft(53).divide(m).longValue(),
                a.subtract(x).mod(m).longValue()
            };
            long[] actual = {
                modulus.multiplyAdd(a.longValue(), x.longValue(), c.longValue()),
                modulus.leadingBits(x.longValue(), 53),
                modulus.subtract(a.longValue(), x.longValue())
            };
            assertThat(actual).isEqualTo(expected);
        }
    }

    @Test
    void factorsAnyWord() {
        for (int trial = 0; trial < 60; trial++) {
            BigInteger p = BigInteger.probablePrime(11 + trial % 22, random);
            BigInteger n = p.multiply(trial % 4 == 0 ? p : BigInteger.probablePrime(11 + trial % 22, random));
            Factors factors = Factors.of(n);
            assertThat(factors.value()).isEqualTo(n);
            assertThat(factors.exponents().keySet()).contains(p).allMatch(prime -> prime.isProbablePrime(50));
        }
    }

    @Test
    void sortsSmoothSkewedAndTiedKeys() {
        List<LongSupplier> shapes = List.of(
                () -> random.nextLong() >>> 1,
                () -> random.nextLong() >>> (1 + random.nextInt(63)),
                () -> random.nextInt(3),
                () -> random.nextInt(100_000) == 0 ? Long.MAX_VALUE : 7,
                () -> Double.doubleToLongBits(random.nextDouble()));
        for (LongSupplier shape : shapes) {
            for (int size : new int[] {0, 1, 2, 25, 512, 1000, 32_768, 32_769, 600_000}) {
                long[] keys = LongStream.generate(shape).limit(size).toArray();
                long[] expected = LongStream.of(keys).sorted().toArray();
                PagedKeys paged = new PagedKeys();
                LongStream.of(keys).forEach(paged::add);
                paged.sort();
                assertThat(IntStream.range(0, paged.size())
                                .mapToLong(paged::get)
                                .toArray())
                        .isEqualTo(expected);
                DistributionSort.sort(keys);
                assertThat(keys).isEqualTo(expected);
                assertThat(paged.repeats())
                        .isEqualTo(size - LongStream.of(keys).distinct().count());
            }
        }
    }

    /** Rueppel, 1986, proposition 4.1: of the 2^n sequences, 2^min(2n - 2L, 2L - 1) have complexity L. */
    @Test
    void linearComplexityHasRueppelsDistribution() {
        int n = 12;
        long[] counts = new long[n + 1];
        IntStream.range(0, 1 << n)
                .forEach(bits -> counts[new BerlekampMassey(n, i -> ((bits >> i) & 1) == 1).linearComplexity()]++);
        assertThat(counts)
                .isEqualTo(IntStream.rangeClosed(0, n)
                        .mapToLong(l -> l == 0 ? 1 : 1L << Math.min(2 * n - 2 * l, 2 * l - 1))
                        .toArray());
        for (int length = 60; length < 200; length++) {
            int last = length - 1;
            assertThat(new BerlekampMassey(length, i -> i == last).linearComplexity())
                    .isEqualTo(length);
        }
    }
}
