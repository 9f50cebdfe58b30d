/** Writes scenario files, keeping what the user typed where it can. */
@NullMarked
package dev.raceway.input.editing;

import org.jspecify.annotations.NullMarked;
