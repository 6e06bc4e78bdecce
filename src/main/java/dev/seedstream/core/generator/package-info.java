/** The contracts that every generator meets. Each family is a sub-package, and {@code registry} lists them. */
@NullMarked
package dev.seedstream.core.generator;

import org.jspecify.annotations.NullMarked;
