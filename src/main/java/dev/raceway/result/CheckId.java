package dev.raceway.result;

import dev.raceway.bearing.Choice;

/** The checks, in the order in which the funnel applies them. */
public enum CheckId implements Choice {
  /** No rule excludes the bearing or the arrangement. */
  RULES,
  /** The shaft is held axially as it must be. */
  AXIAL_LOCATION,
  /** The opening of a slewing ring. */
  BORE,
  OUTER_DIAMETER,
  WIDTH,
  TEMPERATURE,
  MISALIGNMENT,
  RADIAL_CAPACITY,
  AXIAL_CAPACITY,
  /** Springs keep a one-way bearing together. */
  PRELOAD,
  STATIC_SAFETY,
  LIFE,
  SPEED,
  GREASE_LIFE,
  AXIAL_STIFFNESS,
  /** Of the shaft. */
  DEFLECTION,
  CRITICAL_SPEED_MARGIN,
  /** Of all its bearings together. */
  SYSTEM_LIFE,
  /** Some play is left after the fits and the heat. It is checked with the advice. */
  CLEARANCE,
  /** A ring grips where it must, and slides where it must. It is checked with the advice. */
  FIT,
  /** A bearing that floats inside can follow the shaft's growth. Likewise. */
  AXIAL_TRAVEL
}
