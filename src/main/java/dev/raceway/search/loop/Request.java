package dev.raceway.search.loop;

import org.jspecify.annotations.Nullable;

/**
 * What a caller wants to know beyond the scenario.
 *
 * @param top how many designs to rank
 * @param whyNot a designation or type to account for, or null
 * @param idleRules whether to list the rules that did not fire
 * @param landscape whether to gather feasible designs for a plot
 * @param brief whether to leave out the audit, margins, variants, near misses and suggested changes
 */
public record Request(
    int top, @Nullable String whyNot, boolean idleRules, boolean landscape, boolean brief) {

  public static final int DEFAULT_TOP = 5;
  public static final int MOST_TOP = 100;

  /** What a line of a summary needs. */
  public static final Request SUMMARY = new Request(1, null, false, false, true);

  public Request(int top, @Nullable String whyNot, boolean idleRules, boolean landscape) {
    this(top, whyNot, idleRules, landscape, false);
  }

  public static Request top(int count) {
    return new Request(count, null, false, false);
  }
}
