package dev.raceway.report.reading;

import dev.raceway.bearing.Bearing;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.SupportResult;
import java.util.Optional;

/**
 * A bearing at its place in a design.
 *
 * @param shaft the shaft's name in a machine; otherwise empty
 */
public record Placed(String shaft, SupportResult support, BearingResult result) {
  public Bearing bearing() {
    return result.bearing();
  }

  /** Such as "A", or "input left" in a machine. */
  public String place() {
    return shaft.isEmpty() ? support.name() : shaft + " " + support.name();
  }

  /** Such as "A: 6208". */
  public String label() {
    return place() + ": " + bearing().shownAs();
  }

  public Optional<Check> check(CheckId id) {
    return result.checks().stream().filter(check -> check.id() == id).findFirst();
  }
}
