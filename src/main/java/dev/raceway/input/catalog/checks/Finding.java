package dev.raceway.input.catalog.checks;

import dev.raceway.bearing.Choice;
import dev.raceway.scenario.Fault;

/** Something wrong or doubtful in a catalogue. */
public record Finding(Severity severity, Fault fault) {
  /** How much a finding weighs. */
  public enum Severity implements Choice {
    /** The row cannot be read, or could let a bearing pass that would fail. */
    ERROR,
    /** The row is doubtful, but usable. */
    WARNING
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
