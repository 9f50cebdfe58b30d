package dev.raceway.guidance.advice;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Hold;
import dev.raceway.mechanics.fits.WorkingClearance;
import dev.raceway.mechanics.seat.BearingSeat;
import dev.raceway.mechanics.seat.Temperatures;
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
      ShaftScenario scenario, BearingSeat seat, Assembly design, int index, BearingResult result) {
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
        adjusted ? endPlayLostUm(design, ends, span, seat.temperatures()) : 0,
        isNamed(scenario.supports().get(index), place, design.supports().get(index)),
        seat.temperatures()
            .travelMm(
                place == Place.FLOATING || place == Place.SPRUNG
                    ? fromHoldMm(scenario, design, index)
                    : span),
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

  /**
   * From the nearest support that holds the shaft; without one, from the first. NaN if not known.
   */
  private static double fromHoldMm(ShaftScenario scenario, Assembly design, int index) {
    List<SupportResult> supports = design.supports();
    Double own = supports.get(index).atMm();
    if (own == null) {
      return supports.size() == 2 ? requireNonNullElse(scenario.spanMm(), Double.NaN) : Double.NaN;
    }
    return supports.stream()
        .filter(other -> other.holds() != Hold.NONE)
        .mapToDouble(other -> Math.abs(requireNonNullElse(other.atMm(), own) - own))
        .min()
        .orElseGet(() -> supports.size() == 1 ? Double.NaN : span(scenario, supports));
  }

  // A longer shaft pushes a face-to-face pair together, and a back-to-back pair apart.
  private static double endPlayLostUm(
      Assembly design, List<SupportResult> pair, double spanMm, Temperatures heat) {
    int closes = design.arrangement() == Arrangement.BACK_TO_BACK ? -1 : 1;
    double warm = closes * heat.warmGrowthUm(spanMm);
    for (SupportResult support : pair.stream().filter(design.advised()::contains).toList()) {
      warm +=
          WorkingClearance.endPlayLostUm(support.bearings().get(0).bearing(), heat.shaftWarmerK());
    }
    double cold = closes * heat.tighterUm(spanMm);
    return cold > 0 ? Math.max(warm, cold) : warm;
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
