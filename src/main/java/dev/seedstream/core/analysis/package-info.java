/** What theory says about a generator without looking at its output: period, full-period conditions, spectral test. */
@NullMarked
package dev.seedstream.core.analysis;

import org.jspecify.annotations.NullMarked;
