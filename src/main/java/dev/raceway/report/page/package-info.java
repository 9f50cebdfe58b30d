/** Gathers the blocks of a page and hands them to a writer. */
@NullMarked
package dev.raceway.report.page;

import org.jspecify.annotations.NullMarked;
