/** OptaPlanner's model of a shaft or a ring. Internal. */
@NullMarked
package dev.raceway.search.solver;

import org.jspecify.annotations.NullMarked;
