package dev.raceway.bearing.traits;

import dev.raceway.bearing.words.Keyword;

/** The system by which suffixes are added to a designation in an order. */
public enum Numbering implements Keyword {
  /** GB/T 272; the Bearing Handbook's table of the classes that are made holds too. */
  GB,
  NACHI,
  SIK
}
