/** Generators, distributions, tests and theory in plain Java, usable as a library without the service. */
@NullMarked
package dev.seedstream.core;

import org.jspecify.annotations.NullMarked;
