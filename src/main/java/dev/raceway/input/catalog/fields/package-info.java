/** The columns that a catalogue can have, and the tables that the program brings. */
@NullMarked
package dev.raceway.input.catalog.fields;

import org.jspecify.annotations.NullMarked;
