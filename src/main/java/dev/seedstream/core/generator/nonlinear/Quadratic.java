package dev.seedstream.core.generator.nonlinear;

import dev.seedstream.core.analysis.Theory;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.generator.Algorithm;
import dev.seedstream.core.generator.Moduli;
import dev.seedstream.core.generator.Output;
import dev.seedstream.core.generator.Seed;
import dev.seedstream.core.generator.SeedRule;
import dev.seedstream.core.generator.Sequence;
import dev.seedstream.core.generator.Traits;
import dev.seedstream.core.math.Modulus;
import java.math.BigInteger;
import java.util.List;

/** X(n+1) = (a X(n)^2 + b X(n-lag) + c) mod m (Knuth, 3.2.2). */
public final class Quadratic extends Algorithm {
    private static final Parameter<BigInteger> A =
            Parameter.required("a", Moduli.RESIDUE, "The coefficient of the square.");
    private static final Parameter<BigInteger> B =
            Parameter.required("b", Moduli.RESIDUE, "The coefficient of the linear term.");
    private static final Parameter<BigInteger> C = Parameter.required("c", Moduli.RESIDUE, "The increment.");
    private static final Parameter<BigInteger> M = Moduli.PARAMETER;
    private static final Parameter<BigInteger> LAG = Parameter.withDefault(
            "lag",
            ValueType.bigInteger(BigInteger.ZERO, BigInteger.ONE),
            BigInteger.ZERO,
            "1 takes the linear term from the value before.");

    public Quadratic() {
        super(
                Description.of(
                                "quadratic",
                                "X(n+1) = (a X(n)^2 + b X(n-lag) + c) mod m.",
                                "Knuth, TAOCP vol. 2, 3.2.2",
                                A,
                                B,
                                C,
                                M,
                                LAG)
                        .withExample(2, 3, 1, "2^32"),
                Traits.teaching(
                        "X0, below m; with lag 1, two words, oldest first, or one integer",
                        42,
                        null,
                        "Its state is small, and most parameters give short cycles."));
    }

    @Override
    public BigInteger furthestStart() {
        return SteppedState.FURTHEST_START;
    }

    @Override
    public int binaryModulusBits(Arguments parameters) {
        return Moduli.binaryBits(parameters.get(M));
    }

    @Override
    public SeedRule seedRule(Arguments parameters) {
        SeedRule.Span word = SeedRule.Span.below(0, parameters.get(M));
        return parameters.get(LAG).signum() == 0 ? SeedRule.integer(word) : SeedRule.words(List.of(word, word));
    }

    @Override
    public Sequence sequence(Arguments parameters, Seed seed) {
        BigInteger m = parameters.get(M);
        Output output = Output.modulo(m);
        Modulus modulus = output.range();
        long a = parameters.get(A).mod(m).longValue();
        long b = parameters.get(B).mod(m).longValue();
        long c = parameters.get(C).mod(m).longValue();
        int lag = parameters.get(LAG).intValue();
        SteppedState origin = new SteppedState(
                output,
                x -> {
                    long next = modulus.multiplyAdd(
                            modulus.multiplyAdd(a, x[lag], 0), x[lag], modulus.multiplyAdd(b, x[0], c));
                    x[0] = x[lag];
                    x[lag] = next;
                    return next;
                },
                seedRule(parameters).expand(seed));
        List<Warning> warnings = Moduli.reductions(parameters, A, B, C);
        // The full-period rule for a power of two: Knuth, 3.2.2, exercise 8.
        boolean full = lag == 0 && Moduli.binaryBits(m) >= 2 && (c & 1) == 1 && (a & 1) == 0 && ((b - a) & 3) == 1;
        return full
                ? new Sequence(origin, output, () -> Theory.known(m), warnings)
                : origin.sequence(m.pow(lag + 1), warnings);
    }
}
