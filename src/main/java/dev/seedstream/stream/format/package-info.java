/** Writes values as JSON, text, CSV, binary or npy, a block at a time. */
@NullMarked
package dev.seedstream.stream.format;

import org.jspecify.annotations.NullMarked;
