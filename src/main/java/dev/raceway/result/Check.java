package dev.raceway.result;

import dev.raceway.bearing.Choice;
import dev.raceway.bearing.Numbers;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One figure held against its limit.
 *
 * @param passed null when a figure that the check needs is not known
 * @param value null when it is not known or has no bound
 * @param note what the status alone does not say, or null
 */
@RecordBuilder
public record Check(
    CheckId id,
    @Nullable Boolean passed,
    Status status,
    @Nullable Double value,
    @Nullable Double limit,
    String unit,
    @Nullable String note) {
  /** Keeps a figure that sits on its limit from failing by rounding. */
  private static final double SLACK = 1e-9;

  /** The outcome of a check. */
  public enum Status implements Choice {
    PASSED,
    FAILED,
    NOT_CHECKED
  }

  public static Check atLeast(CheckId id, double value, double limit, String unit) {
    return of(id, value >= limit - SLACK * Math.abs(limit), value, limit, unit);
  }

  public static Check atMost(CheckId id, double value, double limit, String unit) {
    return of(id, value <= limit + SLACK * Math.abs(limit), value, limit, unit);
  }

  /** A check that has no figure. */
  public static Check verdict(CheckId id, boolean passed, String note) {
    return new Check(id, passed, passed ? Status.PASSED : Status.FAILED, null, null, "", note);
  }

  public static Check notChecked(CheckId id, String why) {
    return new Check(id, null, Status.NOT_CHECKED, null, null, "", why);
  }

  private static Check of(CheckId id, boolean passed, double value, double limit, String unit) {
    return new Check(
        id,
        passed,
        passed ? Status.PASSED : Status.FAILED,
        Double.isFinite(value) ? value : null,
        Double.isFinite(limit) ? limit : null,
        unit,
        null);
  }

  /** Of the checks that do not hold, the one that comes first in the funnel; or null. */
  public static @Nullable Check firstFailure(List<Check> checks) {
    Check first = null;
    for (Check check : checks) {
      first = check.holds() ? first : earlier(first, check);
    }
    return first;
  }

  /** The check that comes first in the funnel; null only when both are. */
  public static @Nullable Check earlier(@Nullable Check one, @Nullable Check other) {
    return one == null || (other != null && other.id.compareTo(one.id) < 0) ? other : one;
  }

  public Check withNote(String text) {
    return CheckBuilder.builder(this).note(text).build();
  }

  /** The same figures, where the limit is not sure enough to fail them. */
  public Check unproven(String why) {
    return CheckBuilder.builder(this).passed(null).status(Status.NOT_CHECKED).note(why).build();
  }

  /** Whether it was made and passed. A check that could not be made proves nothing. */
  public boolean holds() {
    return status == Status.PASSED;
  }

  /** The check in words, such as "life 4150 h, limit 10000 h". */
  public String describe() {
    if (status == Status.NOT_CHECKED) {
      return id.label() + " not checked: " + note;
    }
    if (value == null || limit == null) {
      return id.label() + (note == null ? "" : ": " + note);
    }
    String suffix = unit.isEmpty() ? "" : " " + unit;
    return Numbers.fill(
        "{} {}{}, limit {}{}{}",
        id,
        unit.equals("h") ? Numbers.hours(value) : Numbers.plain(value),
        suffix,
        limit,
        suffix,
        note == null ? "" : " (" + note + ")");
  }
}
