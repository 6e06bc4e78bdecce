/** Turns uploads into samples: receives and unpacks them, recognises their format, and reads their values. */
@NullMarked
package dev.seedstream.sample;

import org.jspecify.annotations.NullMarked;
