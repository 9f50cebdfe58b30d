package dev.raceway.report.section;

import dev.raceway.bearing.Numbers;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Tone;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.writer.Json;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a check so that failed, not checked and passed cannot be taken for each other. */
final class CheckCells {
  private static final Set<CheckId> MINIMA =
      EnumSet.of(
          CheckId.LIFE,
          CheckId.STATIC_SAFETY,
          CheckId.GREASE_LIFE,
          CheckId.AXIAL_STIFFNESS,
          CheckId.PRELOAD);

  private CheckCells() {}

  static Cell status(Check check) {
    String word =
        switch (check.status()) {
          case PASSED -> "passed";
          case FAILED -> "FAILED";
          case NOT_CHECKED -> "NOT CHECKED";
        };
    return Cell.of(word, tone(check));
  }

  static Tone tone(Check check) {
    return switch (check.status()) {
      case PASSED -> Tone.GOOD;
      case FAILED -> Tone.BAD;
      case NOT_CHECKED -> Tone.DOUBT;
    };
  }

  static String value(Check check, boolean estimated, DisplayUnits units) {
    // Its note is of a slope that is only guessed, and a bare 0° would pass for the whole.
    boolean partial = check.id() == CheckId.MISALIGNMENT && check.note() != null;
    return Estimates.mark(estimated, figure(check, check.value(), units))
        + (partial ? " + slope" : "");
  }

  /** With its sense, such as "≥ 20000 h". */
  static String limit(Check check, boolean estimated, DisplayUnits units) {
    String figure = Estimates.mark(estimated, figure(check, check.limit(), units));
    return check.limit() == null ? figure : (isMinimum(check) ? "≥ " : "≤ ") + figure;
  }

  /** The share of the limit that is used, above 1 when it is passed over; null without figures. */
  static @Nullable Double usage(Check check) {
    Double value = check.value();
    Double limit = check.limit();
    // A share of a temperature would depend on its scale.
    if (value == null
        || limit == null
        || value < 0
        || limit <= 0
        || check.id() == CheckId.TEMPERATURE) {
      return null;
    }
    return isMinimum(check) ? limit / value : value / limit;
  }

  /** A figure in a table of designs, flagged unless its check passed. */
  static Cell flagged(String figure, Optional<Check> check) {
    return switch (check.map(Check::status).orElse(Check.Status.PASSED)) {
      case PASSED -> Cell.of(figure);
      case FAILED -> Cell.of(figure + " FAILED", Tone.BAD);
      case NOT_CHECKED -> Cell.of("not checked", Tone.DOUBT);
    };
  }

  // Some limits have two ends, so the figures decide where they can.
  private static boolean isMinimum(Check check) {
    Double value = check.value();
    Double limit = check.limit();
    if (value != null && limit != null && Math.abs(value - limit) > 1e-8 * Math.abs(limit)) {
      return check.holds() == (value > limit);
    }
    return MINIMA.contains(check.id());
  }

  /** A narrow failure gets the digits that show it. */
  private static String figure(Check check, @Nullable Double figure, DisplayUnits units) {
    Double value = check.value();
    Double limit = check.limit();
    String unit = check.unit();
    if (figure != null
        && value != null
        && limit != null
        && !check.holds()
        && units.number(value, unit).equals(units.number(limit, unit))) {
      return units.withUnit(Numbers.significant(units.value(figure, unit), Json.DIGITS), unit);
    }
    return units.quantity(figure, unit);
  }
}
