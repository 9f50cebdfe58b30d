package dev.raceway.mechanics.rating;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.traits.FieldOfUse;
import dev.raceway.mechanics.Calculation;
import dev.raceway.mechanics.Service;
import dev.raceway.scenario.ClosedBearings;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.Ring;
import org.jspecify.annotations.Nullable;

/** How long a fill of grease lasts, in hours; NaN outside a formula's range. */
public final class GreaseLife {

  /** A grease's life at 90 % is 2.7 times that at 99 % (SKF), which gives this Weibull slope. */
  private static final double SLOPE = Math.log(Math.log(0.9) / Math.log(0.99)) / Math.log(2.7);

  /** Steps beyond the formula's load may fill this share of the time (Raceway's own). */
  private static final double BRIEF = 0.01;

  private static final double MOST_LOAD_RATIO = 0.2;

  private GreaseLife() {}

  /** The ISO VG of the base oil in the grease that a closed or special bearing is ordered with. */
  public static double baseOilGrade(Bearing bearing) {
    FieldOfUse field = bearing.traits().fieldOfUse();
    return field == FieldOfUse.MINIATURE ? 26 : field == FieldOfUse.SPINDLE ? 22 : 100;
  }

  /** Of a closed ball bearing; valid to 100 °C, dm n = 300000 and P/C = 0.2. */
  public static double ofClosed(double speedFactor, double loadRatio, double celsius) {
    if (!(speedFactor <= 300_000 && loadRatio <= MOST_LOAD_RATIO && celsius <= 100)) {
      return Double.NaN;
    }
    double dmn = Math.max(speedFactor, 125_000);
    return Math.pow(
        10,
        6.10
            - 4.40e-6 * dmn
            - 2.5 * (Math.max(loadRatio, 0.05) - 0.05)
            - (0.021 - 1.80e-8 * dmn) * Math.max(celsius, 50));
  }

  /** The working of {@link #ofClosed}, before any allowance. */
  static void writeClosed(
      Calculation lines, String inStep, double speedFactor, double loadRatio, double celsius) {
    double millions = Math.max(speedFactor, 125_000) / 1e6;
    lines.add(
        "Life of standard grease" + inStep,
        "lg L = 6.1 - 4.4 v - 2.5 (P / C - 0.05) - (0.021 - 0.018 v) T, with v = dm n / 10^6, or D n where the outer ring turns",
        ofClosed(speedFactor, loadRatio, celsius),
        "h",
        "an estimate; v, P / C and T count as at least 0.125, 0.05 and 50 °C",
        "10^(6.1 - 4.4 × {} - 2.5 × {} - (0.021 - 0.018 × {}) × {})",
        millions,
        Math.max(loadRatio, 0.05) - 0.05,
        millions,
        Math.max(celsius, 50));
  }

  /** Of a precision bearing in a conventional mineral grease (NACHI, section 6.2.3). */
  public static double ofSpindle(
      boolean balls, double boreMm, double speedRpm, double loadN, double ratingN, double celsius) {
    double bySpeed = 0.864 * boreMm * speedRpm / (balls ? 400_000 : 200_000);
    double byLoad = 2.714 * speedRpm * boreMm * loadN / (ratingN * ratingN);
    return Math.pow(10, -2.3 + 2450 / (273 + celsius) - 0.301 * (1 + bySpeed + byLoad));
  }

  /** Over the duty cycle, summed like damage; null where neither formula is meant for it. */
  static @Nullable Double over(Assignment job, EquivalentLoad equivalent, Cycle cycle) {
    Bearing b = job.bearing();
    Service service = cycle.service;
    boolean closed = b.closure().isGreasedForLife();
    boolean spindle =
        service.lubrication() == Lubrication.GREASE
            && service.precision().isAtLeast(Precision.P5)
            && (b.type() == BearingType.ANGULAR_CONTACT_BALL
                || b.type() == BearingType.CYLINDRICAL_ROLLER);
    if (cycle.topSpeedRpm == 0 || !(closed || spindle)) {
      return null;
    }
    ClosedBearings stated = job.placement().around().closedBearings();
    if (closed && stated.greaseLifeH() != null) {
      return stated.greaseLifeH();
    }
    // SKF shifts its chart by 15 K for each doubling of the grease performance factor.
    double gainK =
        15 * Math.log(requireNonNullElse(stated.greasePerformanceFactor(), 1.0)) / Math.log(2);
    double rating = Ratings.dynamicN(b, service);
    double overloaded = 0;
    double used = closed && !b.type().isBall() ? Double.NaN : 0;
    for (int step = 0; step < cycle.steps; step++) {
      double speed = feltRpm(b, cycle, step);
      if (speed > 0 && cycle.share[step] > 0) {
        double load = cycle.loadFactor[step] * Fatigue.heaviestLoad(job, equivalent, cycle, step);
        double celsius = cycle.temperatureC[step];
        double beyond = closed ? Math.max(0, load / rating - MOST_LOAD_RATIO) : 0;
        overloaded += beyond > 0 ? cycle.share[step] : 0;
        used +=
            cycle.share[step]
                * Math.pow(10, 2.5 * beyond)
                / (closed
                    ? ofClosed(
                        speed * b.meanDiameterMm(),
                        Math.min(load / rating, MOST_LOAD_RATIO),
                        celsius - gainK)
                    : ofSpindle(
                        b.type().isBall(), b.nominalBoreMm(), speed, load, rating, celsius));
      }
    }
    return overloaded > BRIEF ? Double.NaN : allowance(closed, service) / used;
  }

  /** A turning outer ring works the grease as n D in place of n dm (SKF). */
  static double feltRpm(Bearing b, Cycle cycle, int step) {
    return cycle.speedRpm[step]
        * (cycle.service.rotatingRing() == Ring.OUTER
            ? b.outerDiameterMm() / b.meanDiameterMm()
            : 1);
  }

  /** For the reliability and a vertical shaft. */
  private static double allowance(boolean closed, Service service) {
    return byReliability(service) * byPosition(closed, service);
  }

  static void writeAllowance(Calculation lines, Service service) {
    if (allowance(true, service) < 1) {
      lines.add(
          "Factor on the grease life",
          "(ln R / ln 0.9)^(1/β)  × factor for a vertical shaft",
          allowance(true, service),
          "",
          "SKF",
          "(ln {} / ln 0.9)^(1/{}) × {}",
          service.reliabilityPercent() / 100,
          SLOPE,
          byPosition(true, service));
    }
  }

  private static double byReliability(Service service) {
    return Math.pow(Math.log(service.reliabilityPercent() / 100) / Math.log(0.9), 1 / SLOPE);
  }

  // Grease drains from the raceways of a vertical shaft (SKF).
  private static double byPosition(boolean closed, Service service) {
    return closed && service.vertical() ? 0.5 : 1;
  }
}
