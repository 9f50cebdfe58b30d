package dev.raceway.report.options;

import dev.raceway.bearing.Choice;

/** The units that people read a result in. */
public enum UnitSystem implements Choice {
  METRIC,
  US
}
