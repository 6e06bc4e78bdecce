/** The list of all algorithms. */
@NullMarked
package dev.seedstream.core.generator.registry;

import org.jspecify.annotations.NullMarked;
