package dev.raceway.mechanics.rating;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.Seat;
import dev.raceway.mechanics.Calculation;
import dev.raceway.mechanics.Note;
import org.jspecify.annotations.Nullable;

/**
 * The load below which the rolling elements slide (Bearing Handbook, part 2, chapter 1, section
 * 3.5), in the step that falls furthest short of it.
 *
 * @param axial whether it is a thrust
 * @param step counted from 0
 * @param idleRow whether thrust leaves one of two rows without load
 */
public record MinimumLoad(
    double neededN, double actualN, boolean axial, int step, boolean idleRow) {

  private static final String QUANTITY = "Minimum load";
  private static final String SOURCE = "Bearing Handbook, part 2, chapter 1, section 3.5";

  public boolean isMissed() {
    return actualN < neededN;
  }

  Note caution(Assignment job) {
    if (idleRow) {
      return Note.unsound(
          "its thrust leaves one row of rollers without load, so that row may skid; let a bearing with more radial load take the thrust, or take another type");
    }
    String remedy =
        job.preload() != null
            ? "raise the preload, or have the maker confirm this one"
            : axial || job.bearing().type().isBall()
                ? "preload it with a spring"
                : "add load, or take a smaller bearing";
    return Note.unsound(
        "its {} of {} N is below the minimum of {} N, so it may skid; {}",
        axial ? "thrust" : "load",
        actualN,
        neededN,
        remedy);
  }

  /** Nothing for thrust and precision bearings, whose minimum comes from their tables. */
  void write(Bearing b, Cycle cycle, Calculation lines) {
    if (!b.type().isThrust() && !Construction.isPrecisionSeries(b)) {
      neededN(b, cycle.speedRpm[step], cycle.viscosityMm2s[step], 0, lines);
    }
  }

  /** Null when the shaft only stands or creeps. */
  static @Nullable MinimumLoad of(Assignment job, Cycle cycle) {
    Bearing b = job.bearing();
    boolean axial = b.type().isThrust() || isThrustLoadedBall(b);
    double ceiling = spindleCeilingN(job);
    MinimumLoad worst = null;
    for (int i = 0; i < job.radial().cases(); i++) {
      int step = i / cycle.senses;
      double speed = cycle.speedRpm[step];
      if (speed > Cycle.CREEPING_RPM && cycle.share[step] > 0) {
        double fr = job.radial().steady(i);
        double fa = Math.abs(job.rowThrust(job.thrust().steady(i)));
        double needed = neededN(b, speed, cycle.viscosityMm2s[step], fr, null);
        needed = Math.min(needed, ceiling);
        boolean idle = idlesOneRow(b, speed, fr, fa);
        double actual = idle ? 0 : axial ? fa : Math.sqrt(fr * fr + fa * fa);
        if (worst == null || needed - actual > worst.neededN - worst.actualN) {
          worst = new MinimumLoad(needed, actual, axial, step, idle);
        }
      }
    }
    return worst;
  }

  /**
   * The formulas are for 40° and for running with clearance. A spindle bearing's speed limit holds
   * at its maker's preloads, and rollers on a tapered journal are set without clearance.
   */
  private static double spindleCeilingN(Assignment job) {
    Bearing b = job.bearing();
    if (b.type().isThrust() || !Construction.isPrecisionSeries(b)) {
      return Double.POSITIVE_INFINITY;
    }
    if (b.seat() == Seat.TAPERED) {
      return 0;
    }
    Preload preload = job.preload();
    if (preload == null) {
      return Double.POSITIVE_INFINITY;
    }
    // A maker's class is meant to be relieved by thrust; lift-off has a caution of its own.
    return preload.preloadClass() != null ? 0 : Preloads.lightestN(b);
  }

  /**
   * The load zone of the second row closes at Fa / Fr = 1.91 tan α, which is 1.27 e (recalled from
   * the load integrals of line contact). Below 0.3 of the limiting speed its rollers are taken to
   * keep rolling (Raceway's own).
   */
  private static boolean idlesOneRow(Bearing b, double speedRpm, double fr, double fa) {
    return b.type() == BearingType.SPHERICAL_ROLLER
        && fa > 1.27 * requireNonNullElse(b.e(), Double.NaN) * fr
        && speedRpm > 0.3 * requireNonNullElse(b.greaseSpeedRpm(), 120e3 / b.meanDiameterMm());
  }

  private static boolean isThrustLoadedBall(Bearing b) {
    return b.type() == BearingType.FOUR_POINT_CONTACT_BALL
        || (b.type() == BearingType.ANGULAR_CONTACT_BALL && b.hold() == Hold.ONE_WAY);
  }

  // Tables 2.1-22 and 3.1-25 to 3.1-28, whose A gives kN, and equation 2.1-34.
  private static double thrustN(Bearing b, double speedRpm, double fr) {
    double c0 = requireNonNullElse(b.staticRatingN(), 0.0);
    double spin = spinConstant(b, c0 / 1000) * speedRpm * speedRpm / 1000;

    return switch (b.type()) {
      case ANGULAR_CONTACT_THRUST_BALL ->
          spin + (requireNonNullElse(b.contactAngleDeg(), 60.0) > 45 ? 3.3 : 1.9) * fr;
      case NEEDLE_ROLLER_THRUST -> Math.max(c0 / 2000, spin);
      case CYLINDRICAL_ROLLER_THRUST, TAPERED_ROLLER_THRUST -> Math.max(c0 / 1000, spin);
      case SPHERICAL_ROLLER_THRUST -> Math.max(c0 / 1000, 1.8 * fr + spin);
      default -> spin;
    };
  }

  // The handbook's own rows follow these multiples of C0², mostly within 10 %.
  private static double spinConstant(Bearing b, double staticKn) {
    double multiple =
        switch (b.type()) {
          case THRUST_BALL -> 5.4e-6;
          case SPHERICAL_ROLLER_THRUST, CYLINDRICAL_ROLLER_THRUST -> 1e-7;
          case TAPERED_ROLLER_THRUST -> 4.3e-8;
          default -> 0;
        };
    return b.details().getOrDefault("minimum_load_constant", multiple * staticKn * staticKn);
  }

  // Equations 2.1-31 to 2.1-34.
  private static double neededN(
      Bearing b, double speedRpm, double viscosityMm2s, double fr, @Nullable Calculation lines) {
    if (b.type().isThrust()) {
      return thrustN(b, speedRpm, fr);
    }
    if (isThrustLoadedBall(b)) {
      return againstSpinN(b, speedRpm, lines);
    }
    if (b.type() == BearingType.CYLINDRICAL_ROLLER) {
      return onRollersN(b, speedRpm, lines);
    }
    if (b.type().isBall() && b.type() != BearingType.INSERT_BALL) {
      return onBallsN(b, speedRpm, viscosityMm2s, lines);
    }
    // SKF's figure for inserts, since the handbook has none.
    boolean insert = b.type() == BearingType.INSERT_BALL;
    double k = insert ? 0.01 : 0.02;
    double load = k * requireNonNullElse(b.dynamicRatingN(), 0.0);
    if (lines != null) {
      lines.add(
          QUANTITY,
          "F = k C",
          load,
          "N",
          insert ? "SKF's figure" : SOURCE,
          "{} × {}",
          k,
          requireNonNullElse(b.dynamicRatingN(), Double.NaN));
    }
    return load;
  }

  private static double againstSpinN(Bearing b, double speedRpm, @Nullable Calculation lines) {
    boolean heavy = diameterSeries(b) >= 3 && diameterSeries(b) <= 4;
    double k =
        b.type() == BearingType.FOUR_POINT_CONTACT_BALL ? heavy ? 1.1 : 1.0 : heavy ? 1.4 : 1.2;
    double whirl = speedRpm * b.meanDiameterMm() / 1e5;
    double load = k * requireNonNullElse(b.staticRatingN(), 0.0) / 1000 * whirl * whirl;
    if (lines != null) {
      lines.add(
          QUANTITY,
          "Fa = k C0 / 1000 (n dm / 10^5)²",
          load,
          "N",
          SOURCE,
          "{} × {} / 1000 × ({} × {} / 10^5)^2",
          k,
          requireNonNullElse(b.staticRatingN(), Double.NaN),
          speedRpm,
          b.meanDiameterMm());
    }
    return load;
  }

  private static double onBallsN(
      Bearing b, double speedRpm, double viscosityMm2s, @Nullable Calculation lines) {
    double k = ballFactor(b);
    double size = b.meanDiameterMm() / 100;
    double load = k * Math.pow(viscosityMm2s * speedRpm / 1000, 2.0 / 3) * size * size;
    if (lines != null) {
      lines.add(
          QUANTITY,
          "F = k (ν n / 1000)^(2/3) (dm / 100)²",
          load,
          "N",
          SOURCE,
          "{} × ({} × {} / 1000)^(2/3) × {}^2",
          k,
          viscosityMm2s,
          speedRpm,
          size);
    }
    return load;
  }

  private static double onRollersN(Bearing b, double speedRpm, @Nullable Calculation lines) {
    double ofRow =
        Construction.isWideSeries(b)
            ? diameterSeries(b) == 3 ? 250 : 200
            : Construction.isLightSeries(b) ? 100 : 150;
    double k = b.rows() * ofRow;
    double size = b.meanDiameterMm() / 100;
    double limit = requireNonNullElse(b.oilSpeedRpm(), speedRpm);
    double load = k * (6 + 4 * speedRpm / limit) * size * size;
    if (lines != null) {
      lines.add(
          QUANTITY,
          "F = k (6 + 4 n / noil) (dm / 100)²",
          load,
          "N",
          SOURCE,
          "{} × (6 + 4 × {} / {}) × {}^2",
          k,
          speedRpm,
          limit,
          size);
    }
    return load;
  }

  // Table 2.1-23.
  private static double ballFactor(Bearing b) {
    int series = diameterSeries(b);
    return switch (b.type()) {
      case SELF_ALIGNING_BALL -> series == 3 ? Construction.isWideSeries(b) ? 50 : 45 : 30;
      case ANGULAR_CONTACT_BALL -> series == 3 ? b.set() == null ? 95 : 90 : 80;
      default ->
          switch (series) {
            case 7, 8 -> 15;
            case 9 -> 20;
            case 3 -> 30;
            case 4 -> 35;
            default -> "00".equals(b.series()) ? 20 : 25;
          };
    };
  }

  private static int diameterSeries(Bearing b) {
    String series = b.series();
    return series == null ? 2 : Character.digit(series.charAt(series.length() - 1), 10);
  }
}
