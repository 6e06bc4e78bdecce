/** The routes for what theory says about a generator. */
@NullMarked
package dev.seedstream.analysis;

import org.jspecify.annotations.NullMarked;
