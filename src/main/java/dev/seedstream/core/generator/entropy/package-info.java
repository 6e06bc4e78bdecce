/** True randomness, from the system or from a device. */
@NullMarked
package dev.seedstream.core.generator.entropy;

import org.jspecify.annotations.NullMarked;
