package dev.raceway.report.options;

import dev.raceway.bearing.Choice;

/**
 * How a result is to be shown. JSON ignores all of it.
 *
 * @param colour whether text may hold terminal colours
 * @param design the rank of the design that is reported on
 * @param appendix whether the audit and the alternatives' details follow
 */
public record ReportOptions(
    Command command,
    UnitSystem units,
    boolean colour,
    Versions versions,
    int design,
    boolean appendix) {
  /** For the first design, without an appendix. */
  public ReportOptions(Command command, UnitSystem units, boolean colour, Versions versions) {
    this(command, units, colour, versions, 1, false);
  }

  public ReportOptions choosing(int rank, boolean withAppendix) {
    return new ReportOptions(command, units, colour, versions, rank, withAppendix);
  }

  /** The question that was asked, which decides how much is shown. */
  public enum Command implements Choice {
    SELECT,
    CHECK,
    EXPLAIN
  }

  /** What made the result, so that it can be made again. */
  public record Versions(String program, String rules, String catalog) {}
}
