/** The contracts that every test of randomness meets, and how a statistic becomes a verdict. Each family of tests is a sub-package. */
@NullMarked
package dev.seedstream.core.statistic;

import org.jspecify.annotations.NullMarked;
