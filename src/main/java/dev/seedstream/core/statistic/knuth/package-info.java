/** The empirical tests of Knuth, TAOCP vol. 2, 3.3.2, with classes pooled as TestU01 pools them. */
@NullMarked
package dev.seedstream.core.statistic.knuth;

import org.jspecify.annotations.NullMarked;
