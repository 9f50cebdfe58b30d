/** What a reader chooses: the format, the units and how much is shown. */
@NullMarked
package dev.raceway.report.options;

import org.jspecify.annotations.NullMarked;
