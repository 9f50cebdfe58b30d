package dev.raceway.mechanics.rating;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.life.LifeFactors;
import dev.raceway.scenario.LifeBasis;
import org.jspecify.annotations.Nullable;

/**
 * The life of one bearing over the duty cycle: step by step in the worse sense, summed by damage
 * (ISO 281; Palmgren-Miner). Hours count standstill too. A figure that cannot be known is NaN.
 */
final class Fatigue {

  /** With the load factor: the steady load that does the same damage. */
  final double meanLoadN;

  final double basicLifeH;

  /** aISO L10h; NaN when it was not asked for, or κ is below 0.1 in some step. */
  final double isoLifeH;

  /** The load case that does the most damage. */
  final int worstCase;

  /** With the load factor, for each step; null unless asked for. */
  final double @Nullable [] stepLoadN;

  /** The damage an hour on the scenario's life basis, likewise. */
  final double @Nullable [] stepDamage;

  Fatigue(Assignment job, EquivalentLoad equivalent, Cycle cycle, boolean detailed) {
    Bearing bearing = job.bearing();
    boolean ball = bearing.type().isBall();
    boolean onIso = cycle.service.lifeBasis() == LifeBasis.MODIFIED;
    double rating = Ratings.dynamicN(bearing, cycle.service);
    double[] loads = detailed ? new double[cycle.steps] : null;
    double[] damages = detailed ? new double[cycle.steps] : null;
    double loadSum = 0;
    double basic = 0;
    boolean withIso = detailed || onIso || cycle.ignoresDirt(bearing);
    double iso = withIso ? 0 : Double.NaN;
    double most = -1;
    int worst = 0;
    for (int step = 0; step < cycle.steps; step++) {
      double load = cycle.loadFactor[step] * heaviestLoad(job, equivalent, cycle, step);
      double turns = cycle.share[step] * cycle.speedRpm[step];
      double damage = 0;
      if (turns > 0 && load != 0) {
        double raised = toLifePower(load, ball);
        double heat = cycle.temperatureFactor[step];
        loadSum += turns * raised;
        damage = turns * (heat == 1 ? raised : raised / toLifePower(heat, ball));
        basic += damage;
        if (withIso) {
          double modified = damage / aIso(bearing, cycle, step, load);
          iso += modified;
          damage = onIso && !Double.isNaN(modified) ? modified : damage;
        }
      }
      if (damage > most) {
        most = damage;
        worst = step;
      }
      if (loads != null && damages != null) {
        loads[step] = load;
        damages[step] = damage;
      }
    }
    double capacity = 1e6 / 60 * toLifePower(rating, ball);
    meanLoadN = Math.pow(loadSum / cycle.meanSpeedRpm, ball ? 1.0 / 3 : 0.3);
    basicLifeH = basic == 0 ? Double.POSITIVE_INFINITY : capacity / basic;
    isoLifeH = basic == 0 ? Double.POSITIVE_INFINITY : capacity / iso;
    int heaviest = worst * cycle.senses;
    for (int other = heaviest + 1; other < (worst + 1) * cycle.senses; other++) {
      heaviest = load(job, equivalent, other) > load(job, equivalent, heaviest) ? other : heaviest;
    }
    worstCase = heaviest;
    stepLoadN = loads;
    stepDamage = damages;
  }

  /** The life on the scenario's basis and reliability. */
  double lifeH(Service service) {
    return service.lifeBasis() == LifeBasis.BASIC
        ? service.a1() * basicLifeH
        : modifiedLifeH(service);
  }

  double modifiedLifeH(Service service) {
    return service.lifeBasis() == LifeBasis.HANDBOOK
        ? service.a1() * service.a2() * requireNonNullElse(service.a3(), 1.0) * basicLifeH
        : service.a1() * isoLifeH;
  }

  /** P of one step in its worse sense, before the load factor. */
  static double heaviestLoad(Assignment job, EquivalentLoad equivalent, Cycle cycle, int step) {
    double heaviest = 0;
    for (int sense = 0; sense < cycle.senses; sense++) {
      heaviest = Math.max(heaviest, load(job, equivalent, step * cycle.senses + sense));
    }
    return heaviest;
  }

  static double viscosityRatio(Bearing bearing, Cycle cycle, int step) {
    return cycle.unitViscosityRatio[step] * Math.sqrt(bearing.meanDiameterMm());
  }

  private static double aIso(Bearing bearing, Cycle cycle, int step, double loadN) {
    double stress =
        LifeFactors.contamination(cycle.service, bearing.meanDiameterMm())
            * Ratings.fatigueLimitN(bearing, cycle.service)
            / loadN;
    return LifeFactors.aIso(bearing.type(), viscosityRatio(bearing, cycle, step), stress);
  }

  private static double load(Assignment job, EquivalentLoad equivalent, int loadCase) {
    double fr = job.radial().steady(loadCase);
    double fa = job.rowThrust(job.thrust().steady(loadCase));
    return job.bound() ? equivalent.leastDynamic(fr, fa) : equivalent.dynamic(fr, fa);
  }

  private static double toLifePower(double value, boolean ball) {
    return ball ? value * value * value : Math.pow(value, 10.0 / 3);
  }
}
