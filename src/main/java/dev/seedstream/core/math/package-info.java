/** Modular and GF(2) arithmetic, factoring, lattices and sorting. */
@NullMarked
package dev.seedstream.core.math;

import org.jspecify.annotations.NullMarked;
