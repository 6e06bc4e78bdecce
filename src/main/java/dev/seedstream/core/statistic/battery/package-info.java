/** Batteries: many tests on one sample, with one verdict. */
@NullMarked
package dev.seedstream.core.statistic.battery;

import org.jspecify.annotations.NullMarked;
