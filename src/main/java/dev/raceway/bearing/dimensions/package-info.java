/** Inch sizes, and the dimensions inside a bearing. */
@NullMarked
package dev.raceway.bearing.dimensions;

import org.jspecify.annotations.NullMarked;
