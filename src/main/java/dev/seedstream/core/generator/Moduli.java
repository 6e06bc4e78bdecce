package dev.seedstream.core.generator;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Integers;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.catalog.Warning;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What the generators with a modulus parameter share. */
public final class Moduli {
    public static final ValueType<BigInteger> TYPE = ValueType.bigInteger(BigInteger.TWO, Integers.twoTo(64));
    public static final ValueType<BigInteger> RESIDUE = ValueType.bigInteger(BigInteger.ZERO, Integers.mask(64));
    public static final Parameter<BigInteger> PARAMETER = Parameter.required("m", TYPE, "The modulus.");

    private Moduli() {}

    /** A warning for each of these parameters that is not below the modulus. */
    @SafeVarargs
    public static List<Warning> reductions(Arguments parameters, Parameter<BigInteger>... residues) {
        List<Warning> warnings = new ArrayList<>();
        for (Parameter<BigInteger> residue : residues) {
            warnings.addAll(reduction(residue.name(), parameters.get(residue), parameters.get(PARAMETER)));
        }
        return warnings;
    }

    public static List<Warning> reduction(String name, BigInteger value, BigInteger m) {
        return value.abs().compareTo(m) < 0
                ? List.of()
                : List.of(new Warning(
                        "parameter-reduced",
                        name + " = " + value + " is not below the modulus " + m + ", and acts as " + value.mod(m)
                                + "."));
    }

    /** e where m = 2^e, and otherwise 0. */
    public static int binaryBits(BigInteger m) {
        return m.bitCount() == 1 ? m.bitLength() - 1 : 0;
    }
}
