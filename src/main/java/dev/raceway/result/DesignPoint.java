package dev.raceway.result;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * One feasible design, reduced to the figures that a plot needs.
 *
 * @param design its designations
 * @param types its bearing types
 * @param pareto whether no other point is both lighter and longer-lived
 */
@RecordBuilder
public record DesignPoint(
    String design, String types, double massKg, double cost, double systemLifeH, boolean pareto) {}
