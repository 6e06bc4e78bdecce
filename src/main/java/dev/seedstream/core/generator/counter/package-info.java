/** Generators that scramble a simple counter or congruential state. */
@NullMarked
package dev.seedstream.core.generator.counter;

import org.jspecify.annotations.NullMarked;
