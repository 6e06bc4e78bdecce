/** The routes that run tests and batteries, and the reports that batteries leave. */
@NullMarked
package dev.seedstream.testing;

import org.jspecify.annotations.NullMarked;
