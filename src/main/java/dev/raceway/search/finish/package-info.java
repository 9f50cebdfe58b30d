/** The advice and the late checks of a shaft's designs, and their presenting. Internal. */
@NullMarked
package dev.raceway.search.finish;

import org.jspecify.annotations.NullMarked;
