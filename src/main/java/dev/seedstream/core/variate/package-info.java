/** The contracts that turn uniforms into values of a distribution. Everything below uses only {@code StrictMath} and exact operations, so that values are the same on every machine. */
@NullMarked
package dev.seedstream.core.variate;

import org.jspecify.annotations.NullMarked;
