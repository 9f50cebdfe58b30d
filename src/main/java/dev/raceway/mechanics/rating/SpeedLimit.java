package dev.raceway.mechanics.rating;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.lookup.MatchedSets;
import dev.raceway.mechanics.Calculation;
import dev.raceway.mechanics.Service;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.PreloadMethod;

/**
 * A bearing's speed before the factors for its load (Bearing Handbook, part 2, chapter 1, section
 * 4).
 *
 * @param baseRpm the catalogue's speed for the lubricant, or an estimate from dm n
 * @param factor for the set, its preload and a vertical shaft
 * @param byOiling whether the way of oiling, and not the bearing, sets the speed
 * @param dmN the figure from the table that sets the speed; NaN where the catalogue does
 */
record SpeedLimit(double baseRpm, double factor, boolean estimated, boolean byOiling, double dmN) {

  /** dm n for grease, bath, drip, mist and jet (Bearing Handbook, table 2.2-50). */
  private static final double[] DEEP_GROOVE = {300e3, 500e3, 600e3, 1000e3, 2500e3};

  private static final double[] ANGULAR = {300e3, 500e3, 500e3, 900e3, 2500e3};
  private static final double[] CYLINDRICAL = {300e3, 400e3, 400e3, 1000e3, 2000e3};
  private static final double[] TAPERED = {250e3, 350e3, 350e3, 450e3};
  private static final double[] THRUST_BALL = {70e3, 100e3, 200e3};

  /** The low side of FYH's units with standard seals, on a close shaft (its tables 6.1, 6.2). */
  private static final double[] INSERT = {190e3};

  /** Types that the table leaves out, on the low side of the catalogue's own rows. */
  private static final double[] OTHER_RADIAL = {120e3, 160e3};

  private static final double[] THRUST_ROLLER = {40e3, 60e3};

  /** Well below the 170000 to which SKF greases them under a light load (recalled). */
  private static final double[] SPHERICAL_THRUST = {100e3, 160e3};

  private static final double GREASE_OVER_OIL = 0.6;

  static SpeedLimit of(Assignment job, Service service) {
    Bearing bearing = job.bearing();
    boolean oil = service.lubrication().isOil() && !bearing.closure().isGreasedForLife();
    double factor = preloadFactor(job) * (service.vertical() ? 0.8 : 1);
    Double oilSpeed = bearing.oilSpeedRpm();
    // Oil is never slower than grease, so the grease speed is a safe limit for both.
    Double printed = oil && oilSpeed != null ? oilSpeed : bearing.greaseSpeedRpm();
    if (printed != null) {
      double dmN = oil ? reachOf(service.lubrication(), bearing) : Double.POSITIVE_INFINITY;
      double reach = dmN / bearing.meanDiameterMm();
      return reach < printed
          ? new SpeedLimit(reach, factor, false, true, dmN)
          : new SpeedLimit(printed, factor, false, false, Double.NaN);
    }
    double[] row = speedFactors(bearing);
    int column = oil ? Math.min(column(service.lubrication()), row.length - 1) : 0;
    double dmN = row[column] * setFactor(bearing);
    double estimate = dmN / bearing.meanDiameterMm();
    return oilSpeed != null && GREASE_OVER_OIL * oilSpeed < estimate
        ? new SpeedLimit(GREASE_OVER_OIL * oilSpeed, factor, true, false, Double.NaN)
        : new SpeedLimit(estimate, factor, true, false, dmN);
  }

  /** For a speed that the catalogue lacks, or that the way of oiling does not reach. */
  void writeBase(Bearing bearing, Calculation lines) {
    if (!Double.isNaN(dmN)) {
      lines.add(
          "Limiting speed",
          "nlim = (dm n for the type and lubricant) / dm",
          baseRpm,
          "rpm",
          "an estimate after Bearing Handbook, table 2.2-50",
          "{} / {}",
          dmN,
          bearing.meanDiameterMm());
    } else if (estimated) {
      lines.add(
          "Limiting speed",
          "nlim = k noil",
          baseRpm,
          "rpm",
          "Raceway's estimate from the speed in oil",
          "{} × {}",
          GREASE_OVER_OIL,
          bearing.oilSpeedRpm());
    }
  }

  /** The dm n up to which the handbook advises this way of oiling for the type; or infinite. */
  static double advisedFor(Lubrication way, Bearing bearing) {
    double[] row = speedFactors(bearing);
    boolean listed = row.length > 2 && !Construction.isPrecisionSeries(bearing);
    boolean simple = way == Lubrication.OIL_BATH || way == Lubrication.OIL_DRIP;
    return listed && simple ? row[column(way)] : Double.POSITIVE_INFINITY;
  }

  /**
   * The most dm n that the table gives this way of oiling, for any type. A printed oil speed may be
   * meant for a better way, as those of spindle bearings are for mist or oil-air.
   */
  static double reachOf(Lubrication way, Bearing bearing) {
    boolean spindle = Construction.isPrecisionSeries(bearing);
    return switch (way) {
      case OIL_BATH, OIL_DRIP -> (spindle ? ANGULAR : DEEP_GROOVE)[column(way)];
      case OIL_CIRCULATING -> DEEP_GROOVE[column(Lubrication.OIL_MIST)];
      case OIL_MIST, OIL_AIR -> spindle ? Double.POSITIVE_INFINITY : DEEP_GROOVE[column(way)];
      case GREASE, OIL_JET -> Double.POSITIVE_INFINITY;
    };
  }

  // NACHI table 7.1. A set's own speeds hold at light preload already. The preload of a deep groove
  // bearing counts in its heat balance.
  private static double preloadFactor(Assignment job) {
    Preload preload = job.preload();
    Bearing bearing = job.bearing();
    if (preload == null
        || preload.method() == PreloadMethod.SPRING
        || bearing.type().isThrust()
        || bearing.type() == BearingType.DEEP_GROOVE_BALL) {
      return 1;
    }
    int rows = preload.rowsWith() + preload.rowsAgainst();
    double factor = MatchedSets.speedFactor(rows, Preloads.level(bearing, preload));
    if (bearing.set() == null) {
      return factor;
    }
    Double applied = bearing.details().get(MatchedSets.SPEED_FACTOR);
    return applied == null
        ? Math.min(1, factor / MatchedSets.speedFactor(bearing.count(), 1))
        : factor / applied;
  }

  // The table is for single bearings, so a set loses what it would at light preload.
  private static double setFactor(Bearing bearing) {
    return bearing.set() == null || bearing.type().isThrust()
        ? 1
        : MatchedSets.speedFactor(bearing.count(), 1);
  }

  private static double[] speedFactors(Bearing bearing) {
    boolean oneRow = bearing.rows() == 1;
    return switch (bearing.type()) {
      case DEEP_GROOVE_BALL -> bearing.closure().hasRubberSeal() ? OTHER_RADIAL : DEEP_GROOVE;
      case ANGULAR_CONTACT_BALL, FOUR_POINT_CONTACT_BALL -> oneRow ? ANGULAR : OTHER_RADIAL;
      case CYLINDRICAL_ROLLER -> oneRow ? CYLINDRICAL : OTHER_RADIAL;
      case TAPERED_ROLLER -> oneRow ? TAPERED : OTHER_RADIAL;
      case THRUST_BALL, ANGULAR_CONTACT_THRUST_BALL -> THRUST_BALL;
      case INSERT_BALL -> INSERT;
      case SPHERICAL_ROLLER_THRUST -> SPHERICAL_THRUST;
      default -> bearing.type().isThrust() ? THRUST_ROLLER : OTHER_RADIAL;
    };
  }

  private static int column(Lubrication lubrication) {
    return switch (lubrication) {
      case GREASE -> 0;
      case OIL_BATH, OIL_CIRCULATING -> 1;
      case OIL_DRIP -> 2;
      case OIL_MIST, OIL_AIR -> 3;
      case OIL_JET -> 4;
    };
  }
}
