package dev.seedstream.core.statistic.nist;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Description;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Finding;
import dev.seedstream.core.statistic.Procedure;
import dev.seedstream.core.statistic.Trial;
import dev.seedstream.core.statistic.Window;
import java.util.stream.Stream;

/** A test on bits from NIST SP 800-22. */
abstract class NistProcedure extends Procedure {
    private static final Parameter<Boolean> ALLOW_SHORT = Parameter.withDefault(
            "allowShort",
            ValueType.flag(),
            false,
            "Runs on fewer bits than the test needs, to follow a worked example. The p-value is then unreliable.");

    NistProcedure(String name, int section, String summary, String defect, Parameter<?>... parameters) {
        super(
                Description.of(
                        "nist-" + name,
                        summary,
                        "Rukhin and others, NIST SP 800-22 rev. 1a, 2010, section 2." + section,
                        Stream.concat(Stream.of(parameters), Stream.of(ALLOW_SHORT))
                                .toArray(Parameter<?>[]::new)),
                defect);
    }

    /** The bits that the approximation behind the p-value needs. */
    abstract long recommended(Arguments parameters);

    /** The bits from which the test rejects at its nominal rate, where the recommended ones are too few for that. */
    long calibrated(Arguments parameters) {
        return recommended(parameters);
    }

    /** The bits that the formula needs. */
    abstract long computable(Arguments parameters);

    abstract Finding run(Bits bits, long n, Arguments parameters);

    static boolean allowsShort(Arguments parameters) {
        return parameters.get(ALLOW_SHORT);
    }

    @Override
    public final boolean readsBits() {
        return true;
    }

    @Override
    public final long minimum(Arguments parameters) {
        return Math.max(computable(parameters), allowsShort(parameters) ? 0 : recommended(parameters));
    }

    @Override
    public final Finding run(Window window, Arguments parameters) {
        Finding finding = run(window.bits(), window.size(), parameters);
        long needed = recommended(parameters);
        if (window.size() < needed) {
            return finding.warning("short-sample", "A reliable p-value needs at least " + needed + " bits.");
        }
        return window.size() < calibrated(parameters)
                ? finding.warning(
                        Trial.ROUGH,
                        "The p-value is the standard's, but under " + calibrated(parameters)
                                + " bits it fails sound sources more often than alpha says. The smallSamplePValue in the details does not, and a battery goes by that.")
                : finding;
    }
}
