package dev.raceway.scenario;

import dev.raceway.bearing.Choice;

/** What the bearings of a shaft sit in. */
public enum Housings implements Choice {
  /** One housing, bored in line. */
  ONE,
  /** Each in a housing of its own. */
  SEPARATE,
  GEAR_CASE,
  /** Close together in a wheel or pulley. */
  HUB
}
