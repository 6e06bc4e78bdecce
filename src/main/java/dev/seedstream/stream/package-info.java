/** Named streams: their definitions and cursors, and the draws and reads that serve their values. */
@NullMarked
package dev.seedstream.stream;

import org.jspecify.annotations.NullMarked;
