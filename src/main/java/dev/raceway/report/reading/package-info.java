/** Reads a result the same way for every part of a report. */
@NullMarked
package dev.raceway.report.reading;

import org.jspecify.annotations.NullMarked;
