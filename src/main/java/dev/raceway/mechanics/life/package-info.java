/** The factors of the life formulas, and the ratings that a life asks for. */
@NullMarked
package dev.raceway.mechanics.life;

import org.jspecify.annotations.NullMarked;
