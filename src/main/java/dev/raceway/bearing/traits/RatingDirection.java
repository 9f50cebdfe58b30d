package dev.raceway.bearing.traits;

import dev.raceway.bearing.words.Keyword;

/** The load that the ratings of a crossed roller ring are stated for. */
public enum RatingDirection implements Keyword {
  RADIAL,
  AXIAL
}
