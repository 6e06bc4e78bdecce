/** The routes that list the algorithms, distributions, tests and batteries. */
@NullMarked
package dev.seedstream.catalog;

import org.jspecify.annotations.NullMarked;
