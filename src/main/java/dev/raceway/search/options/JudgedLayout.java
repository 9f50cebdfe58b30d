package dev.raceway.search.options;

import dev.raceway.guidance.Verdicts;
import dev.raceway.mechanics.shaft.Scheme;

/**
 * An arrangement that is open to a shaft, with what the rules think of it.
 *
 * @param points with those for its cautions
 * @param oneType whether the two supports that hold the shaft must be of one type
 */
public record JudgedLayout(
    Scheme scheme, Verdicts verdicts, int order, double points, boolean oneType) {}
