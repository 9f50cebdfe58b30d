/** What each support of a shaft could hold: judged, screened and bounded. Internal. */
@NullMarked
package dev.raceway.search.options;

import org.jspecify.annotations.NullMarked;
