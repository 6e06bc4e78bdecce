/** Low-discrepancy sequences. A step is one coordinate of a point. */
@NullMarked
package dev.seedstream.core.generator.quasi;

import org.jspecify.annotations.NullMarked;
