package dev.seedstream.core.analysis;

import dev.seedstream.core.math.ShortestVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The lattice of successive outputs of X(n) = (a1 X(n-1) + ... + ak X(n-k)) mod m, and its spectral test (Knuth, 3.3.4). */
public record Lattice(List<BigInteger> coefficients, BigInteger modulus) {
    public static final int HIGHEST_DIMENSION = 8;

    /** Hermite's constant to the power t, for t from 0 to 8. */
    private static final double[] HERMITE = {1, 1, 4.0 / 3, 2, 4, 8, 64.0 / 3, 64, 256};

    /**
     * The spectral test in one dimension.
     *
     * @param nuSquared the squared length of the shortest dual vector; the hyperplanes lie 1 / nu apart
     * @param merit nu over Hermite's bound
     * @param planes how many parallel hyperplanes hold all the points
     */
    public record Figure(int dimension, BigInteger nuSquared, double merit, BigInteger planes) {}

    /** The one recurrence that equals several of the same order, by the Chinese remainder theorem. It needs coprime moduli. */
    public static Optional<Lattice> combine(List<Lattice> parts) {
        BigInteger product = parts.stream().map(Lattice::modulus).reduce(BigInteger.ONE, BigInteger::multiply);
        List<BigInteger> combined =
                new ArrayList<>(Collections.nCopies(parts.get(0).coefficients.size(), BigInteger.ZERO));
        for (Lattice part : parts) {
            BigInteger others = product.divide(part.modulus);
            if (!others.gcd(part.modulus).equals(BigInteger.ONE)) {
                return Optional.empty();
            }
            BigInteger unit = others.multiply(others.modInverse(part.modulus));
            for (int i = 0; i < combined.size(); i++) {
                combined.set(
                        i,
                        combined.get(i)
                                .add(unit.multiply(part.coefficients.get(i)))
                                .mod(product));
            }
        }
        return Optional.of(new Lattice(combined, product));
    }

    public List<Figure> spectralFigures() {
        return IntStream.rangeClosed(2, HIGHEST_DIMENSION)
                .mapToObj(this::figure)
                .toList();
    }

    private Figure figure(int dimension) {
        BigInteger[] shortest = ShortestVector.of(dualBasis(dimension));
        BigInteger nuSquared = ShortestVector.dot(shortest, shortest);
        BigInteger volume = modulus.pow(Math.min(dimension, coefficients.size()));
        double merit = Math.exp(
                (log(nuSquared.pow(dimension)) - 2 * log(volume) - Math.log(HERMITE[dimension])) / (2 * dimension));
        boolean signsDiffer = Arrays.stream(shortest).anyMatch(h -> h.signum() < 0)
                && Arrays.stream(shortest).anyMatch(h -> h.signum() > 0);
        BigInteger planes =
                ShortestVector.sumOfMagnitudes(shortest).subtract(signsDiffer ? BigInteger.ONE : BigInteger.ZERO);
        return new Figure(dimension, nuSquared, Math.min(1, merit), planes);
    }

    /** m times each of the first k unit vectors, then the recurrence itself, shifted along. */
    private BigInteger[][] dualBasis(int dimension) {
        int order = coefficients.size();
        BigInteger[][] rows = new BigInteger[dimension][dimension];
        for (int row = 0; row < dimension; row++) {
            Arrays.fill(rows[row], BigInteger.ZERO);
            rows[row][row] = row < order ? modulus : BigInteger.ONE;
            for (int lag = 1; row >= order && lag <= order; lag++) {
                rows[row][row - lag] = coefficients.get(lag - 1).mod(modulus).negate();
            }
        }
        return rows;
    }

    private static double log(BigInteger x) {
        int dropped = Math.max(0, x.bitLength() - 62);
        return Math.log(x.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
    }
}
