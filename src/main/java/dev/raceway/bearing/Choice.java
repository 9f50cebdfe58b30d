package dev.raceway.bearing;

import dev.raceway.bearing.words.Keyword;

/** One of a fixed list of options. */
public interface Choice extends Keyword {}
