package dev.seedstream.core.analysis;

import dev.seedstream.core.math.Factors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Several multiplicative generators run side by side (L'Ecuyer, 1988; L'Ecuyer and Tezuka, 1991). */
public record CombinedTheory(List<LcgTheory> components) implements Theory {

    @Override
    public Optional<Cycle> cycle(long budget) {
        return components.stream()
                .map(component -> component.cycle(budget).orElseThrow())
                .reduce((a, b) ->
                        new Cycle(Factors.lcm(a.period(), b.period()), a.tail().max(b.tail())));
    }

    @Override
    public Optional<BigInteger> maxPeriod() {
        return components.stream()
                .map(component -> component.maxPeriod().orElseThrow())
                .reduce(Factors::lcm);
    }

    @Override
    public List<Condition> conditions() {
        List<Condition> all = new ArrayList<>();
        for (int i = 0; i < components.size(); i++) {
            for (Condition condition : components.get(i).conditions()) {
                all.add(new Condition(
                        condition.id(), condition.holds(), "Component " + (i + 1) + ": " + condition.explanation()));
            }
        }
        return all;
    }

    @Override
    public Optional<Lattice> lattice() {
        return Lattice.combine(components.stream()
                .map(component -> new Lattice(
                        List.of(component.lcg().a()), component.lcg().m()))
                .toList());
    }
}
