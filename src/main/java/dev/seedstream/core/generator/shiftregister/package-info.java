/** Generators that are linear over GF(2), and jump ahead by polynomial arithmetic. */
@NullMarked
package dev.seedstream.core.generator.shiftregister;

import org.jspecify.annotations.NullMarked;
