/** Seedstream: named, seeded random streams, and tests of randomness, over HTTP. */
@NullMarked
package dev.seedstream;

import org.jspecify.annotations.NullMarked;
