package dev.raceway.mechanics.shaft;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.rating.TypeLimits;
import dev.raceway.mechanics.statics.LikelyBore;
import dev.raceway.mechanics.statics.ShaftLoads;
import dev.raceway.scenario.ShaftScenario;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The slope of a shaft on two supports whose diameter is not stated. It is a guess from the seats,
 * so it fails no check and only raises a doubt.
 */
final class SlopeEstimate {

  /** Between its shoulders a shaft is about this much thicker than its seats. */
  private static final double BODY_OVER_SEAT = 1.2;

  private final ShaftLoads loads;
  private final double statedDeg;
  private final double holeMm;
  private final double referenceMm;
  private @Nullable List<Double> referenceDeg;

  private SlopeEstimate(ShaftLoads loads, double statedDeg) {
    this.loads = loads;
    this.statedDeg = statedDeg;
    ShaftScenario scenario = loads.scenario();
    holeMm = requireNonNullElse(scenario.conditions().shaftBoreMm(), 0.0);
    referenceMm =
        BODY_OVER_SEAT
            * Math.max(holeMm, (LikelyBore.of(scenario, 0) + LikelyBore.of(scenario, 1)) / 2);
  }

  /** Null where the slope is worked out, or no loads are there to bend the shaft. */
  static @Nullable SlopeEstimate of(ShaftLoads loads, double statedDeg) {
    boolean unknown = loads.elastic() == null && loads.followsPositions();
    return unknown && loads.scenario().supports().size() == 2
        ? new SlopeEstimate(loads, statedDeg)
        : null;
  }

  void addNotes(List<Mount> mounts, List<Note> notes) {
    double seatMm = seatMm(mounts);
    for (int support = 0; support < 2; support++) {
      Bearing bearing = mounts.get(support).radial();
      double limit = TypeLimits.misalignmentDeg(bearing);
      double thick = slopeDeg(support, BODY_OVER_SEAT * seatMm);
      double thin = slopeDeg(support, seatMm);
      if (statedDeg > limit || statedDeg + thin <= limit) {
        continue;
      }
      String text =
          "the shaft's slope at {} is estimated at {} arcmin if it is {} mm thick, and {} arcmin if {} mm; {} has {} arcmin to spare. State shaft_diameter or shaft.sections to have it checked";
      Object[] figures = {
        loads.scenario().supports().get(support).name(),
        minutes(thick),
        Math.round(BODY_OVER_SEAT * seatMm),
        minutes(thin),
        seatMm,
        bearing.shownAs(),
        minutes(limit - statedDeg)
      };
      notes.add(
          statedDeg + thick > limit ? Note.caution(text, figures) : Note.remark(text, figures));
    }
  }

  /** What the check of misalignment at this support leaves out. */
  String omission(List<Mount> mounts, int support) {
    double bodyMm = BODY_OVER_SEAT * seatMm(mounts);
    return Numbers.fill(
        "without the shaft's slope: about {} arcmin if it is {} mm thick",
        minutes(slopeDeg(support, bodyMm)),
        Math.round(bodyMm));
  }

  private static double seatMm(List<Mount> mounts) {
    return (mounts.get(0).radial().boreMm() + mounts.get(1).radial().boreMm()) / 2;
  }

  private double slopeDeg(int support, double diameterMm) {
    if (referenceDeg == null) {
      referenceDeg = loads.slopesOfUniformShaftDeg(referenceMm);
    }
    return referenceDeg.get(support) * stiffness(referenceMm) / stiffness(diameterMm);
  }

  private double stiffness(double diameterMm) {
    double square = diameterMm * diameterMm;
    return Math.max(0, square * square - holeMm * holeMm * holeMm * holeMm);
  }

  private static double minutes(double degrees) {
    return Math.rint(600 * degrees) / 10;
  }
}
