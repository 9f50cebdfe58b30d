package dev.raceway.mechanics.seat;

import dev.raceway.mechanics.fits.Greasing;
import java.util.List;

/**
 * One bearing in its place, as it was rated. The advice reads this, and not the scenario's keys.
 *
 * @param spells its speed, temperature and load in each duty step
 */
public record BearingSeat(
    Surroundings around, Temperatures temperatures, List<Greasing.Spell> spells) {}
