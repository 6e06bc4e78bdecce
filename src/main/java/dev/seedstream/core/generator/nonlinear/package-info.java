/** Generators with no known way to jump ahead: they step to a position, and their cycles are found by search. */
@NullMarked
package dev.seedstream.core.generator.nonlinear;

import org.jspecify.annotations.NullMarked;
