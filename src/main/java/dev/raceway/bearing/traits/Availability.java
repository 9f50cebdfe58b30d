package dev.raceway.bearing.traits;

import dev.raceway.bearing.words.Keyword;

/** How easily a bearing is bought. */
public enum Availability implements Keyword {
  /** On any distributor's shelf. */
  STOCK,
  /** Listed by most makers. */
  COMMON,
  /** Made to order, or by few. */
  RARE
}
