/** The selection loop that shafts, machines and slewing rings share. Internal. */
@NullMarked
package dev.raceway.search.loop;

import org.jspecify.annotations.NullMarked;
