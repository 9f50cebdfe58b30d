/** The names that enum constants have in files and sentences. */
@NullMarked
package dev.raceway.bearing.words;

import org.jspecify.annotations.NullMarked;
