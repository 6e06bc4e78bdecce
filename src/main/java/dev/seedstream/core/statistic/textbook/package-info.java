/** The tests of the simulation textbooks. */
@NullMarked
package dev.seedstream.core.statistic.textbook;

import org.jspecify.annotations.NullMarked;
