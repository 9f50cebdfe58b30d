/** The study of one shaft. Internal. */
@NullMarked
package dev.raceway.search.shaft;

import org.jspecify.annotations.NullMarked;
