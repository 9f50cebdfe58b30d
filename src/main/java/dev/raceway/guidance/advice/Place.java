package dev.raceway.guidance.advice;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Choice;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.result.BearingResult;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.Role;

/** What a bearing does about the shaft's axial position. */
public enum Place implements Choice {
  /** It holds the shaft by itself. */
  LOCATING,
  /** It lets the shaft grow. */
  FLOATING,
  /** It stops the shaft one way, and the other support the other way, with a gap between. */
  CROSS_LOCATED,
  /** It is set against its mate at the other support. */
  ADJUSTED,
  /** It slides, and springs press it against the other support. */
  SPRUNG,
  /** It takes thrust alone. */
  THRUST;

  static Place of(Assembly design, SupportResult support, BearingResult result) {
    Bearing bearing = result.bearing();
    if (support.bearings().size() > 1) {
      boolean radial =
          support.bearings().get(0).bearing().designation().equals(bearing.designation());
      return !radial ? THRUST : result.axialLoadN() == 0 ? FLOATING : LOCATING;
    }
    if (!Construction.takesRadialLoad(bearing)) {
      return THRUST;
    }
    Arrangement arrangement = design.arrangement();
    boolean needsMate = Construction.needsOpposing(bearing);
    // Further supports of a long shaft float beside the pair.
    boolean ofPair = design.supports().size() <= 2 || support.holds() != Hold.NONE;
    if (ofPair && (arrangement.isOpposed() || arrangement == Arrangement.CROSS_LOCATED)) {
      return needsMate || arrangement.isOpposed() ? ADJUSTED : CROSS_LOCATED;
    }
    if (support.role() == Role.FLOATING || support.holds() == Hold.NONE) {
      return needsMate && design.supports().size() > 1 ? SPRUNG : FLOATING;
    }
    return LOCATING;
  }
}
