/** Continuous distributions: a {@code Law} for a well-behaved latent variable, a {@code Link} to the value, and a table that makes inversion fast. */
@NullMarked
package dev.seedstream.core.variate.continuous;

import org.jspecify.annotations.NullMarked;
