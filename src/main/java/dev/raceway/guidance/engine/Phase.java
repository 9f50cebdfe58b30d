package dev.raceway.guidance.engine;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * When a built-in rule fires: only while no rule of an earlier phase can. A named phase stands in
 * one file, whose rules are tried from top to bottom.
 */
enum Phase {
  // Defaults that follow from what the scenario states, whatever the application.
  IMPLIED,
  IMPLIED_LIMITS,
  IMPLIED_LUBRICANT,
  IMPLIED_PRELOAD,

  /** What the kind of machine fills in. */
  APPLICATION,

  // Defaults for a special case.
  SPECIAL,
  LOAD_FACTORS,
  SPECIAL_LUBRICANT,

  /** Every rule that names no phase. Their order changes no conclusion. */
  MAIN,

  // What holds when no other rule has settled it.
  FALLBACK,
  HOUSINGS,
  FALLBACK_LUBRICANT,
  FALLBACK_RING,

  // The advice, each part building on those before it.
  CLASS_AND_LOAD,
  FITS,
  SEATS,
  GRIP,
  ADJUSTMENT,
  CLEARANCE,
  EXECUTION,
  LUBRICATION,
  MOUNTING,
  SEALS,
  SHAFT_GRADE,
  IDLE_KEYS,
  ORDERING;

  private static final Pattern ANNOTATION = Pattern.compile("@phase\\(\"([a-z-]+)\"\\)");

  /** The phases that a rule file names. */
  static Stream<Phase> in(String drl) {
    return ANNOTATION.matcher(drl).results().map(Phase::named).distinct();
  }

  /** The file with each {@code @phase} turned into a salience. */
  static String asSalience(String drl) {
    return ANNOTATION.matcher(drl).replaceAll(phase -> "salience " + MAIN.compareTo(named(phase)));
  }

  private static Phase named(MatchResult annotation) {
    return valueOf(annotation.group(1).toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
