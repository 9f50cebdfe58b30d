package dev.raceway.bearing.traits;

import dev.raceway.bearing.words.Keyword;

/** The material of the cage. */
public enum Cage implements Keyword {
  STEEL,
  /** Brass or bronze, pressed or machined. */
  BRASS,
  LIGHT_ALLOY,
  /** Also any moulded plastic that is not named, since polyamide has the lowest limits. */
  POLYAMIDE,
  PHENOLIC,
  PEEK,
  /** A full complement of rolling elements. */
  NONE
}
