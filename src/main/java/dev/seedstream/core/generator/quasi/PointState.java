package dev.seedstream.core.generator.quasi;

import dev.seedstream.core.generator.Generator;
import java.math.BigInteger;

/** Walks through the coordinates of successive points. */
abstract class PointState implements Generator {
    final int dimension;
    long point;
    int coordinate;

    PointState(int dimension) {
        this.dimension = dimension;
    }

    /** The coordinate of the current point on one axis. It also readies that axis for the next point. */
    abstract double take(int axis);

    /** Puts one axis at any point. */
    abstract void place(int axis, long atPoint);

    private double next() {
        double u = take(coordinate);
        if (++coordinate == dimension) {
            coordinate = 0;
            point++;
        }
        return u;
    }

    @Override
    public void fillUniform(double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = next();
        }
    }

    @Override
    public void fillRaw(long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = (long) (next() * 0x1p32);
        }
    }

    @Override
    public void skip(BigInteger steps) {
        long step = point * dimension + coordinate + steps.longValueExact();
        point = step / dimension;
        coordinate = (int) (step % dimension);
        for (int axis = 0; axis < dimension; axis++) {
            place(axis, axis < coordinate ? point + 1 : point);
        }
    }

    Generator atSamePlace(PointState copy) {
        copy.point = point;
        copy.coordinate = coordinate;
        return copy;
    }

    @Override
    public int stateBytes() {
        return 128 + 64 * dimension;
    }
}
