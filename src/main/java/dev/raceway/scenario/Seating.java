package dev.raceway.scenario;

import org.jspecify.annotations.Nullable;

/**
 * How a support meets its shaft.
 *
 * @param stiffnessNPerUm radial, of bearing and housing together; infinite when rigid, and null for
 *     the bearing's own in a rigid housing
 * @param offsetYMm how far the seat stands out of line
 * @param workingClearanceUm diametral, below zero a preload; null for that of the advice
 * @param shaftFit the ISO zone that the machine has, such as {@code k5}; null to have it advised
 * @param housingFit likewise, such as {@code H7}
 */
public record Seating(
    @Nullable Double stiffnessNPerUm,
    double offsetYMm,
    double offsetZMm,
    @Nullable Double workingClearanceUm,
    @Nullable String shaftFit,
    @Nullable String housingFit) {

  /** With the fits left to the advice. */
  public Seating(
      @Nullable Double stiffnessNPerUm,
      double offsetYMm,
      double offsetZMm,
      @Nullable Double workingClearanceUm) {
    this(stiffnessNPerUm, offsetYMm, offsetZMm, workingClearanceUm, null, null);
  }

  public static final Seating IN_LINE = new Seating(null, 0, 0, null);

  /** Whether it states a stiffness or an offset. */
  public boolean bearsOnBending() {
    return stiffnessNPerUm != null || offsetYMm != 0 || offsetZMm != 0;
  }
}
