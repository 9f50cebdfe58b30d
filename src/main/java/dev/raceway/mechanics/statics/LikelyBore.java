package dev.raceway.mechanics.statics;

import dev.raceway.bearing.dimensions.InchSizes;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;

/** The bore that a seat is taken to have while its bearing is not yet chosen. */
public final class LikelyBore {

  /** C / P of a bearing under an ordinary load. */
  private static final double USUAL_RESERVE = 10;

  private static final double SMALLEST_MM = 3;

  private LikelyBore() {}

  /**
   * The middle of its range; with any bore, that of a 62 bearing which suits the load, in whole mm.
   */
  public static double of(ShaftScenario scenario, int support) {
    Range bore = scenario.supports().get(support).boreMm();
    if (!bore.equals(Support.ANY_BORE)) {
      return (InchSizes.meant(bore.min()) + InchSizes.meant(bore.max())) / 2;
    }
    double load =
        scenario.duty().stream()
            .mapToDouble(step -> roughLoadN(step, support, scenario.supports().size()))
            .max()
            .orElse(0);
    return Math.max(
        SMALLEST_MM, Math.rint(Math.pow(USUAL_RESERVE * load / ordinaryRatingN(1), 1 / 1.38)));
  }

  /** Follows the dynamic ratings of the 62 series within about 15 % from 10 to 150 mm. */
  public static double ordinaryRatingN(double boreMm) {
    return 190 * Math.pow(boreMm, 1.38);
  }

  // Without the reactions, which may themselves depend on the bores.
  private static double roughLoadN(DutyStep step, int support, int supports) {
    double radial = step.radialLoadsN().isEmpty() ? 0 : step.radialLoadsN().get(support);
    radial += step.rotatingLoadsN().isEmpty() ? 0 : step.rotatingLoadsN().get(support);
    double thrust = step.axialLoadN();
    for (Load load : step.loads()) {
      PointLoad force = ElementForces.of(load, 1, 1, false);
      radial += Math.hypot(force.yN(), force.zN()) / supports;
      radial +=
          load instanceof Load.Unbalance mass
              ? ElementForces.centrifugal(mass, step.speedRpm()) / supports
              : 0;
      thrust += force.xN();
    }
    return step.loadScale().max() * Math.hypot(radial, thrust);
  }
}
