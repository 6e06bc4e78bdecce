/** Distributions on the integers, inverted exactly. */
@NullMarked
package dev.seedstream.core.variate.discrete;

import org.jspecify.annotations.NullMarked;
