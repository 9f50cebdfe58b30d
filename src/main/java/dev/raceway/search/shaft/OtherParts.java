package dev.raceway.search.shaft;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.Findings;
import dev.raceway.result.OtherPart;
import dev.raceway.scenario.Support;
import dev.raceway.search.options.ShaftCase;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Lists the plain or linear bearings that fit the seats, where the rules call for them. */
final class OtherParts {

  private OtherParts() {}

  static List<OtherPart> of(ShaftCase shaft) {
    List<OtherPart> parts = new ArrayList<>();
    for (Findings.OtherPartsSuit finding :
        shaft.consultation.facts(Findings.OtherPartsSuit.class)) {
      Set<BearingType> types =
          finding.linear()
              ? EnumSet.of(BearingType.LINEAR_BALL, BearingType.LINEAR_ROLLER)
              : EnumSet.of(BearingType.SPHERICAL_PLAIN, BearingType.ROD_END);
      for (Support support : shaft.scenario.supports()) {
        for (Bearing entry :
            shaft.catalog.whole().withBore(support.boreMm().min(), support.boreMm().max())) {
          if (types.contains(entry.type())) {
            parts.add(otherPart(support.name(), entry, shaft.service.misalignmentDeg()));
          }
        }
      }
    }
    return parts;
  }

  private static OtherPart otherPart(String support, Bearing entry, double misalignmentDeg) {
    boolean rated = entry.dynamicRatingN() != null || entry.staticRatingN() != null;
    Double tilt = entry.details().get("tilt_angle_deg");
    String note = rated ? "listed, not checked" : "not rated: the tables give dimensions only";
    if (tilt != null) {
      note += Numbers.fill(tilt < misalignmentDeg ? "; tilts only {} deg" : "; tilts {} deg", tilt);
    }
    return new OtherPart(support, entry, rated, note);
  }
}
