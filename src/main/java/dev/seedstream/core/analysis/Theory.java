package dev.seedstream.core.analysis;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is known about one generator with one seed. */
public interface Theory {
    /**
     * The cycle, if it can be found.
     *
     * @param budget the steps that may be spent, where stepping is the only way
     */
    Optional<Cycle> cycle(long budget);

    /** Why {@link #cycle} came back empty. */
    default String whyUnknown() {
        return "No cycle was found by stepping, and no formula gives the period.";
    }

    /** The longest period for the family and modulus. */
    Optional<BigInteger> maxPeriod();

    default List<Condition> conditions() {
        return List.of();
    }

    default Optional<Lattice> lattice() {
        return Optional.empty();
    }

    /** A generator whose published period holds for every allowed seed. */
    static Theory known(BigInteger period) {
        return known(period, null);
    }

    static Theory known(BigInteger period, @Nullable Lattice lattice) {
        return new Theory() {
            @Override
            public Optional<Cycle> cycle(long budget) {
                return Optional.of(Cycle.pure(period));
            }

            @Override
            public Optional<BigInteger> maxPeriod() {
                return Optional.of(period);
            }

            @Override
            public Optional<Lattice> lattice() {
                return Optional.ofNullable(lattice);
            }
        };
    }

    /** A source that has no period. */
    static Theory aperiodic(String reason) {
        return new Theory() {
            @Override
            public Optional<Cycle> cycle(long budget) {
                return Optional.empty();
            }

            @Override
            public String whyUnknown() {
                return reason;
            }

            @Override
            public Optional<BigInteger> maxPeriod() {
                return Optional.empty();
            }
        };
    }
}
