package dev.seedstream.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.registry.Algorithms;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Expected values come from stepping through every state, from exhaustive search, and from the papers named. */
class TheoryTest {
    private final Random random = new Random(3);

    private static Analysis analyse(String id, Map<String, ?> parameters, Object seed) {
        return Analysis.of(Definition.toAnalyse(Algorithms.CATALOG.get(id), parameters, seed)
                .sequence()
                .theory());
    }

    private static Cycle cycle(String id, Map<String, ?> parameters, Object seed) {
        return Definition.toAnalyse(Algorithms.CATALOG.get(id), parameters, seed)
                .sequence()
                .theory()
                .cycle(1 << 20)
                .orElseThrow();
    }

    private static <T> Cycle stepped(T seed, UnaryOperator<T> step) {
        Map<T, Long> seen = new HashMap<>();
        T state = seed;
        while (seen.putIfAbsent(state, (long) seen.size()) == null) {
            state = step.apply(state);
        }
        return new Cycle(BigInteger.valueOf(seen.size() - seen.get(state)), BigInteger.valueOf(seen.get(state)));
    }

    @Test
    void lcgPeriodsAndConditionsEqualBruteForce() {
        for (int trial = 0; trial < 3000; trial++) {
            int m = trial % 5 == 0 ? 2 << random.nextInt(9) : 2 + random.nextInt(400);
            int a = random.nextInt(m);
            int c = trial % 2 == 0 ? 0 : random.nextInt(m);
            int seed = 1 + random.nextInt(m - 1);
            Theory theory = new LcgTheory(
                    new Lcg(BigInteger.valueOf(a), BigInteger.valueOf(c), BigInteger.valueOf(m)),
                    BigInteger.valueOf(seed));
            Cycle expected = stepped(seed, x -> (a * x + c) % m);
            assertThat(theory.cycle(0)).as("%d, %d, %d from %d", a, c, m, seed).contains(expected);
            if (theory.conditions().stream().allMatch(Condition::holds)) {
                assertThat(theory.maxPeriod())
                        .as("%d, %d, %d from %d", a, c, m, seed)
                        .contains(expected.period());
            } else if (c > 0) {
                assertThat(expected.period()).isLessThan(BigInteger.valueOf(m));
            }
        }
    }

    @Test
    void otherPeriodsEqualBruteForce() {
        for (int trial = 0; trial < 300; trial++) {
            int m = 3 + random.nextInt(30);
            int a = random.nextInt(m);
            int b = random.nextInt(m);
            int c = 1 + random.nextInt(m - 1);
            assertThat(cycle("mrg", Map.of("coefficients", List.of(a, b, c), "m", m), List.of(1, 0, 2)))
                    .isEqualTo(stepped(
                            List.of(1, 0, 2),
                            x -> List.of(x.get(1), x.get(2), (a * x.get(2) + b * x.get(1) + c * x.get(0)) % m)));
            assertThat(cycle("quadratic", Map.of("a", a, "b", b, "c", c, "m", m), 1))
                    .isEqualTo(stepped(1, x -> (a * x * x + b * x + c) % m));
            assertThat(cycle("quadratic", Map.of("a", a, "b", b, "c", c, "m", 64), 1))
                    .isEqualTo(stepped(1, x -> (a * x * x + b * x + c) % 64));
            assertThat(cycle("mwc", Map.of("a", a + 2, "base", m), List.of(1, 1)))
                    .isEqualTo(stepped(
                            List.of(1, 1),
                            x -> List.of(((a + 2) * x.get(0) + x.get(1)) % m, ((a + 2) * x.get(0) + x.get(1)) / m)));
            assertThat(cycle(
                            "combined-lcg",
                            Map.of("multipliers", List.of(a, b), "moduli", List.of(m, 37)),
                            List.of(1, 2)))
                    .isEqualTo(stepped(List.of(1, 2), x -> List.of(a * x.get(0) % m, b * x.get(1) % 37)));
            assertThat(cycle("inversive", Map.of("a", c, "c", b, "m", 101), a))
                    .isEqualTo(stepped(
                            a,
                            x -> (c
                                                    * BigInteger.valueOf(x)
                                                            .modPow(BigInteger.valueOf(99), BigInteger.valueOf(101))
                                                            .intValue()
                                            + b)
                                    % 101));
            int q = 2 + trial % 10;
            int r = 1 + a % (q - 1);
            assertThat(cycle("tausworthe", Map.of("r", r, "q", q, "bits", c), 1))
                    .isEqualTo(stepped(1, window -> {
                        int x = window;
                        for (int i = 0; i < c; i++) {
                            x = ((x << 1) | (((x >> (r - 1)) ^ (x >> (q - 1))) & 1)) & ((1 << q) - 1);
                        }
                        return x;
                    }));
            int z = 1 + random.nextInt(9999);
            assertThat(cycle("midsquare", Map.of(), z)).isEqualTo(stepped(z, x -> x * x / 100 % 10_000));
            assertThat(cycle("gpss", Map.of(), z)).isEqualTo(stepped(z, x -> x * 5167 % 10_000));
        }
    }

    @Test
    void theSpectralTestEqualsExhaustiveSearch() {
        for (int trial = 0; trial < 60; trial++) {
            int m = 2 + random.nextInt(1500);
            long a = random.nextInt(m);
            long best = Long.MAX_VALUE;
            for (long h = 0; h < 25 * 25 * 25; h++) {
                long[] v = {h % 25 - 12, h / 25 % 25 - 12, h / 625 - 12};
                long norm = v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
                best = norm > 0 && (v[0] + a * v[1] + a * a * v[2]) % m == 0 ? Math.min(best, norm) : best;
            }
            assertThat(new Lattice(List.of(BigInteger.valueOf(a)), BigInteger.valueOf(m))
                            .spectralFigures()
                            .get(1)
                            .nuSquared())
                    .isEqualTo(best);
        }
    }

    @Test
    void publishedFiguresAreReproduced() {
        // Knuth, 3.3.4, table 1, the line for 16807.
        assertThat(analyse("minstd", Map.of(), 1).spectral().subList(0, 5))
                .extracting(figure -> figure.nuSquared().longValue())
                .containsExactly(282475250L, 408197L, 21682L, 4439L, 895L);
        // Marsaglia, 1968.
        assertThat(analyse("randu", Map.of(), 1).spectral().get(1).planes()).isEqualTo(15);
        // L'Ecuyer, 1999, table 2: M8 of MRG32k3a, in the dimensions above its order.
        assertThat(analyse("mrg32k3a", Map.of(), 0).spectral().stream()
                        .skip(2)
                        .mapToDouble(Lattice.Figure::merit)
                        .min()
                        .orElseThrow())
                .isCloseTo(0.68561, within(1e-5));
        // L'Ecuyer, Blouin and Couture, 1993: the catalogue's example has the full period.
        assertThat(analyse("mrg", Algorithms.CATALOG.get("mrg").description().example(), 1)
                        .fullPeriod())
                .isTrue();
        // Zierler and Brillhart, 1968: z^127 + z + 1 is primitive.
        assertThat(analyse("tausworthe", Map.of("r", 1, "q", 127, "bits", 32), 1)
                        .cycle()
                        .period())
                .isEqualTo(Integers.mask(127));
    }

    @Test
    void anUnknowablePeriodComesWithItsReason() {
        Analysis analysis = analyse("quadratic", Map.of("a", 1, "b", 1, "c", 3, "m", "2^61-1"), 5);
        assertThat(analysis.cycle()).isNull();
        assertThat(analysis.reason()).contains("No cycle was found");
    }
}
