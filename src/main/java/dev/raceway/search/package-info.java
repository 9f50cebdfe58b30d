/** Answers a scenario of any kind. Internal. */
@NullMarked
package dev.raceway.search;

import org.jspecify.annotations.NullMarked;
