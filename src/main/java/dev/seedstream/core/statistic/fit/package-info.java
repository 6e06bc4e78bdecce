/** The distributions, for finite n, of the statistics that compare a sorted sample with U(0,1). */
@NullMarked
package dev.seedstream.core.statistic.fit;

import org.jspecify.annotations.NullMarked;
