/** Finds the entries that a typed name means, and the sets and variants that they stand for. */
@NullMarked
package dev.raceway.bearing.lookup;

import org.jspecify.annotations.NullMarked;
