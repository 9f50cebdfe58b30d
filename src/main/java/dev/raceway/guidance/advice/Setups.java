package dev.raceway.guidance.advice;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Hold;
import dev.raceway.mechanics.fits.WorkingClearance;
import dev.raceway.mechanics.statics.ElementForces;
import dev.raceway.result.BearingResult;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import java.util.List;

/** Reads from a design what it means for each of its bearings. */
final class Setups {
  private Setups() {}

  static Duty.Setup of(
      ShaftScenario scenario, Site site, Assembly design, int index, BearingResult result) {
    Place place = Place.of(design, design.supports().get(index), result);
    List<SupportResult> ends = ends(design);
    double span = span(scenario, ends);
    boolean adjusted = place == Place.ADJUSTED;
    return new Duty.Setup(
        place,
        design.arrangement(),
        place == Place.THRUST ? 0 : turningLoadN(scenario, design, index),
        adjusted
            && design.arrangement() == Arrangement.BACK_TO_BACK
            && ends.get(ends.size() - 1).name().equals(design.supports().get(index).name()),
        adjusted ? endPlayLostUm(design, ends, span, site.shaftWarmerK()) : 0,
        isNamed(scenario.supports().get(index), place, design.supports().get(index)),
        scenario.supports().get(index).seating().workingClearanceUm(),
        span,
        design.sharedGroups().get(result.bearing().designation()));
  }

  private static boolean isNamed(Support stated, Place place, SupportResult support) {
    boolean second = place == Place.THRUST && support.bearings().size() > 1;
    return (second ? stated.thrustBearing() : stated.bearing()) != null;
  }

  /** The two supports that each stop the shaft one way; without such a pair, all of them. */
  private static List<SupportResult> ends(Assembly design) {
    List<SupportResult> pair =
        design.supports().stream().filter(support -> support.holds() == Hold.ONE_WAY).toList();
    return pair.size() == 2 ? pair : design.supports();
  }

  private static double span(ShaftScenario scenario, List<SupportResult> ends) {
    Double first = ends.get(0).atMm();
    Double last = ends.get(ends.size() - 1).atMm();
    return first == null || last == null
        ? requireNonNullElse(scenario.spanMm(), 0.0)
        : Math.abs(last - first);
  }

  // A longer shaft pushes a face-to-face pair together, and a back-to-back pair apart.
  private static double endPlayLostUm(
      Assembly design, List<SupportResult> pair, double spanMm, double warmerK) {
    double lost = WorkingClearance.growthUm(spanMm, warmerK);
    if (design.arrangement() == Arrangement.BACK_TO_BACK) {
      lost = -lost;
    }
    for (SupportResult support : pair.stream().filter(design.advised()::contains).toList()) {
      lost += WorkingClearance.endPlayLostUm(support.bearings().get(0).bearing(), warmerK);
    }
    return lost;
  }

  private static double turningLoadN(ShaftScenario scenario, Assembly design, int index) {
    SupportResult.Spring spring = design.supports().get(index).spring();
    if (spring != null && design.supports().size() > 2) {
      return spring.turningLoadN();
    }
    double largest = 0;
    for (DutyStep step : scenario.duty()) {
      double force = step.rotatingLoadsN().isEmpty() ? 0 : step.rotatingLoadsN().get(index);
      for (Load load : step.loads()) {
        if (load instanceof Load.Unbalance unbalance) {
          force +=
              ElementForces.centrifugal(unbalance, step.speedRpm())
                  * lever(design, index, unbalance.atMm());
        }
      }
      largest = Math.max(largest, force * step.loadScale().max());
    }
    return largest;
  }

  private static double lever(Assembly design, int index, double atMm) {
    if (design.supports().size() != 2) {
      return 1;
    }
    Double own = design.supports().get(index).loadCentreAtMm();
    Double other = design.supports().get(1 - index).loadCentreAtMm();
    return own == null || other == null ? 1 : Math.abs((atMm - other) / (own - other));
  }
}
