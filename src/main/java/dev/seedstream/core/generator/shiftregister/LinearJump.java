package dev.seedstream.core.generator.shiftregister;

import dev.seedstream.core.math.BerlekampMassey;
import dev.seedstream.core.math.Gf2Modulus;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/** Jumps a small GF(2)-linear state ahead as a sum of its next few states (Haramoto and others, 2008). */
final class LinearJump {
    private final Consumer<long[]> step;
    private final Gf2Modulus characteristic;

    /**
     * Finds the characteristic polynomial from the generator's own behaviour.
     *
     * @param sample any state that reaches the full period
     */
    LinearJump(long[] sample, Consumer<long[]> step) {
        this.step = step;
        long[] state = sample.clone();
        BerlekampMassey register = new BerlekampMassey(2 * Long.SIZE * state.length, i -> {
            step.accept(state);
            return (Arrays.stream(state).reduce(0, (a, b) -> a ^ b) & 1) != 0;
        });
        characteristic = new Gf2Modulus(register.polynomial());
    }

    void skip(long[] state, BigInteger steps) {
        if (steps.signum() == 0) {
            return;
        }
        // One plain step first, since a seed may hold bits that are no part of the recurrence.
        long[] moving = state.clone();
        Arrays.fill(state, 0);
        BitSet weights = characteristic.powerOfZ(steps.subtract(BigInteger.ONE));
        for (int i = 0; i < weights.length(); i++) {
            step.accept(moving);
            for (int j = 0; weights.get(i) && j < state.length; j++) {
                state[j] ^= moving[j];
            }
        }
    }
}
