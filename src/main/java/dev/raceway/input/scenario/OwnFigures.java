package dev.raceway.input.scenario;

import dev.raceway.bearing.Bearing;
import dev.raceway.input.catalog.checks.Finding;
import dev.raceway.input.catalog.checks.Plausibility;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.keys.Section;
import dev.raceway.scenario.Fault;
import java.util.List;
import java.util.Set;

/** Holds a bearing that a scenario describes to the checks of a catalogue's rows. */
final class OwnFigures {
  /** A scenario with any other error still runs, since it shows only in mass, size or position. */
  private static final Set<String> REFUSED =
      Set.of(
          "e",
          "y",
          "y1",
          "y0",
          "elements",
          "element_diameter_mm",
          "pitch_diameter_mm",
          "roller_length_mm",
          "rating_direction");

  private OwnFigures() {}

  /** The bearing, with a doubt where a figure that decides the verdict is out of the ordinary. */
  static Bearing checked(Section fields, Bearing bearing) {
    List<Finding> findings = Plausibility.ofOne(bearing);
    for (Finding finding : findings) {
      Fault fault = finding.fault();
      String key = Fields.stem(fault.key());
      if (finding.isError() && REFUSED.contains(fault.key())) {
        fields.fault(key, fault.problem(), fault.mend());
      } else if (!Plausibility.castsDoubt(finding)) {
        fields.warn(key, "{}; {}", fault.problem(), fault.mend());
      }
    }
    return Plausibility.withDoubts(bearing, findings);
  }
}
