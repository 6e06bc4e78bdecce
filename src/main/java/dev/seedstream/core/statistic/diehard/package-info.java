/** Marsaglia's Diehard tests (1995), from their published descriptions. */
@NullMarked
package dev.seedstream.core.statistic.diehard;

import org.jspecify.annotations.NullMarked;
