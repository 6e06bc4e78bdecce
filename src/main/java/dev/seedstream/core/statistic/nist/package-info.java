/** The 15 tests of NIST SP 800-22, revision 1a, with the reference program's defaults. */
@NullMarked
package dev.seedstream.core.statistic.nist;

import org.jspecify.annotations.NullMarked;
