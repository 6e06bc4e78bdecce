/** The declarations of all distributions. */
@NullMarked
package dev.seedstream.core.variate.registry;

import org.jspecify.annotations.NullMarked;
