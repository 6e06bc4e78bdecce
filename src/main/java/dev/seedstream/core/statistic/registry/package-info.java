/** The list of all tests. */
@NullMarked
package dev.seedstream.core.statistic.registry;

import org.jspecify.annotations.NullMarked;
