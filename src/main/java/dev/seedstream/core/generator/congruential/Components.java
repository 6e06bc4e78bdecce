package dev.seedstream.core.generator.congruential;

import dev.seedstream.core.analysis.CombinedTheory;
import dev.seedstream.core.analysis.Lcg;
import dev.seedstream.core.analysis.LcgTheory;
import dev.seedstream.core.analysis.Theory;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.math.Modulus;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Several multiplicative generators that step together. */
final class Components {
    private final List<Lcg> maps;
    private final Modulus[] moduli;
    private final long[] multipliers;

    Components(List<BigInteger> multipliers, List<BigInteger> moduli) {
        maps = IntStream.range(0, moduli.size())
                .mapToObj(i -> new Lcg(multipliers.get(i).mod(moduli.get(i)), BigInteger.ZERO, moduli.get(i)))
                .toList();
        this.moduli = moduli.stream().map(Modulus::new).toArray(Modulus[]::new);
        this.multipliers = maps.stream().mapToLong(map -> map.a().longValue()).toArray();
    }

    static List<BigInteger> numbers(long... values) {
        return LongStream.of(values).mapToObj(BigInteger::valueOf).toList();
    }

    BigInteger firstModulus() {
        return maps.get(0).m();
    }

    SeedRule seedRule() {
        return SeedRule.words(
                maps.stream().map(map -> SeedRule.Span.below(1, map.m())).toList());
    }

    void step(long[] state) {
        for (int i = 0; i < state.length; i++) {
            state[i] = moduli[i].multiplyAdd(multipliers[i], state[i], 0);
        }
    }

    void skip(long[] state, BigInteger steps) {
        Arrays.setAll(
                state, i -> maps.get(i).jump(Integers.unsigned(state[i]), steps).longValue());
    }

    Theory theory(long[] seed) {
        return new CombinedTheory(IntStream.range(0, seed.length)
                .mapToObj(i -> new LcgTheory(maps.get(i), Integers.unsigned(seed[i])))
                .toList());
    }
}
