package dev.raceway.bearing.traits;

import dev.raceway.bearing.words.Keyword;

/** What a series is made for. */
public enum FieldOfUse implements Keyword {
  GENERAL,
  SPINDLE,
  SCREW_SUPPORT,
  MINIATURE
}
