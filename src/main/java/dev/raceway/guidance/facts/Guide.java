package dev.raceway.guidance.facts;

import org.jspecify.annotations.Nullable;

/**
 * The conclusions that a rule can draw; every rule file has one as the global {@code guide}. Each
 * {@code {}} in a reason is replaced by the next figure.
 */
public interface Guide {

  /**
   * Fills in a scenario key, unless the scenario or an earlier rule has.
   *
   * @param value a number in the key's bare unit, or a choice as a scenario would write it
   */
  void assume(String key, Object value, String because, @Nullable Object... figures);

  /** Keeps a bearing or arrangement out of every recommendation, and fails it in a check. */
  void exclude(Judged subject, String because, @Nullable Object... figures);

  /** Ranks it higher under {@code balanced}. A point weighs as much as 1 % of a support's cost. */
  void prefer(Judged subject, double points, String because, @Nullable Object... figures);

  /** Ranks it lower under {@code balanced}. */
  void disfavour(Judged subject, double points, String because, @Nullable Object... figures);

  /** Raises the static safety that a bearing must have, whatever the scenario states. */
  void requireStaticSafety(
      Judged candidate, double safety, String because, @Nullable Object... figures);

  /**
   * Raises a doubt that bears on the verdict of every design with this bearing or arrangement. The
   * verdict counts it, and it ranks the design down.
   */
  void caution(Judged subject, String warning, @Nullable Object... figures);

  /** Raises such a doubt about every design of the scenario. */
  void cautionAll(String warning, @Nullable Object... figures);

  /** Informs about every design with this bearing or arrangement, and leaves its verdict alone. */
  void remark(Judged subject, String remark, @Nullable Object... figures);

  /** Informs about the scenario as a whole, and leaves the verdict alone. */
  void warn(String warning, @Nullable Object... figures);

  /**
   * Only writes a line in the audit.
   *
   * @param effect starts with a verb, such as "finds heavy load"
   */
  void note(String subject, String effect, String because, @Nullable Object... figures);

  /** Keeps the rule with this id from firing. */
  void switchOff(String ruleId, String because, @Nullable Object... figures);
}
