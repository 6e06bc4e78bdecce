/** Samples to be tested: a stretch of a stream, stored numbers or bytes, and their transform to U(0,1). */
@NullMarked
package dev.seedstream.core.data;

import org.jspecify.annotations.NullMarked;
