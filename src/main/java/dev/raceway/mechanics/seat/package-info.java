/** What surrounds a bearing, worked out once for every check and all advice. */
@NullMarked
package dev.raceway.mechanics.seat;

import org.jspecify.annotations.NullMarked;
