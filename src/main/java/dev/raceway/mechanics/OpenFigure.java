package dev.raceway.mechanics;

import dev.raceway.result.Check;

/**
 * A check that no known limit fails, but that only the maker can settle.
 *
 * @param needed the least that the maker must confirm
 */
public record OpenFigure(Check check, String figure, double needed, String unit, String because) {}
