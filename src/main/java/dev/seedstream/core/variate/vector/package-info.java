/** Distributions whose values are vectors. */
@NullMarked
package dev.seedstream.core.variate.vector;

import org.jspecify.annotations.NullMarked;
