/** How an algorithm, distribution, test or battery declares itself, and the one validator for what callers send. */
@NullMarked
package dev.seedstream.core.catalog;

import org.jspecify.annotations.NullMarked;
