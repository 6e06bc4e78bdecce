/** Tests from TestU01 (L'Ecuyer and Simard, 2007) beyond Knuth's. */
@NullMarked
package dev.seedstream.core.statistic.crush;

import org.jspecify.annotations.NullMarked;
