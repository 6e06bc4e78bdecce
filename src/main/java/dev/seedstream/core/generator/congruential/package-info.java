/** Generators that are linear modulo an integer: LCGs, their combinations, multiple recursive and multiply-with-carry. */
@NullMarked
package dev.seedstream.core.generator.congruential;

import org.jspecify.annotations.NullMarked;
