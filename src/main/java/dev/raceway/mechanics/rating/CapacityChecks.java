package dev.raceway.mechanics.rating;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.limits.ThrustLimits;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a bearing can take load in the directions in which it gets it. */
final class CapacityChecks {

  /** Of a limit that is an estimate, the share that passes without a caution. */
  private static final double SURE_SHARE = 2.0 / 3;

  private final Assignment job;
  private final EquivalentLoad equivalent;
  private final Peaks peaks;
  private final Cycle cycle;

  CapacityChecks(Assignment job, EquivalentLoad equivalent, Peaks peaks, Cycle cycle) {
    this.job = job;
    this.equivalent = equivalent;
    this.peaks = peaks;
    this.cycle = cycle;
  }

  void addTo(List<Check> checks) {
    Check radial = radial();
    if (radial != null) {
      checks.add(radial);
    }
    checks.add(axial());
  }

  /** The doubts about a thrust that is within its limits. */
  void addNotes(List<Note> notes) {
    Bearing b = job.bearing();
    if (peaks.thrustN == 0) {
      return;
    }
    double shoulders = ThrustLimits.ofShoulders(b);
    if (ThrustLimits.isEstimated(b)
        && peaks.thrustN > SURE_SHARE * shoulders
        && peaks.thrustN <= shoulders) {
      notes.add(
          Note.caution(
              "its thrust of {} N is near the {} N at which the balls are estimated to ride over the shoulder; ask the maker for the permissible axial load",
              peaks.thrustN,
              shoulders));
    }
    if (hasShoulder() && peaks.thrustN > ThrustLimits.ofGrip(b)) {
      notes.add(
          Note.remark(
              "it holds only {} N by friction, so its thrust of {} N must bear on the shoulder, through a spacer ring",
              ThrustLimits.ofGrip(b),
              peaks.thrustN));
    }
    for (int i = 0; hasRibs() && i < job.thrust().cases(); i++) {
      int step = i / cycle.senses;
      double thrust = Math.abs(job.thrust().peak(i));
      double film = Fatigue.viscosityRatio(b, cycle, step);
      if (cycle.speedRpm[step] > 0
          && film < ThrustLimits.RIB_FILM
          && thrust > ThrustLimits.RIB_SHARE_ON_ANY_FILM * ThrustLimits.ofRibs(b)) {
        notes.add(
            Note.caution(
                "its ribs slide under {} N on a film with a viscosity ratio of {}, where makers ask for 2; take a thicker oil or one with EP additives",
                thrust,
                Math.round(100 * film) / 100.0));
        break;
      }
    }
  }

  private @Nullable Check radial() {
    Bearing b = job.bearing();
    if (!Construction.takesRadialLoad(b)) {
      return Check.atMost(CheckId.RADIAL_CAPACITY, job.radial().largest(), 0, "N");
    }
    if (job.bound() || !Construction.needsOpposing(b)) {
      return null;
    }
    if (b.type() == BearingType.SPHERICAL_ROLLER_THRUST) {
      return Check.atMost(
              CheckId.RADIAL_CAPACITY,
              peaks.radialRatio,
              TypeLimits.SPHERICAL_THRUST_RADIAL_RATIO,
              "")
          .withNote("Fr / Fa");
    }
    boolean thrustMustClose =
        job.stance() == Assignment.Stance.HOLDING
            || (job.stance() == Assignment.Stance.ALONE && b.type().isThrust());
    if (!thrustMustClose) {
      return null;
    }
    double lacking =
        job.radial()
            .with(job.thrust(), (fr, fa) -> equivalent.inducedThrust(fr) - Math.abs(fa))
            .highest();
    return Check.verdict(
        CheckId.RADIAL_CAPACITY,
        lacking <= 0,
        lacking <= 0
            ? "the thrust keeps the rings together"
            : "the radial load pushes the rings apart, and nothing opposes it");
  }

  private Check axial() {
    Bearing b = job.bearing();
    if (b.hold() == Hold.ONE_WAY && job.thrust().lowest() < 0 && job.thrust().highest() > 0) {
      return Check.verdict(CheckId.AXIAL_CAPACITY, false, "it takes thrust one way only");
    }
    boolean unloaded = peaks.thrustN == 0 && b.staticRatingN() == null;
    double limit = unloaded ? 0 : ThrustLimits.ofShoulders(b);
    if (Double.isNaN(limit) || Double.isNaN(peaks.thrustN)) {
      return Check.notChecked(CheckId.AXIAL_CAPACITY, "a rating or factor is not known");
    }
    Check check = hasRibs() ? ribs() : shoulders(limit);
    double grip = ThrustLimits.ofGrip(b);
    return hasShoulder() || !Double.isFinite(grip)
        ? check
        : tighter(
            check,
            peaks.thrustN,
            grip,
            "its grip on the shaft; if a shoulder backs it, state conditions.mounting: shoulder");
  }

  private Check shoulders(double limit) {
    Check check = Check.atMost(CheckId.AXIAL_CAPACITY, peaks.thrustN, limit, "N");
    if (Double.isInfinite(limit)) {
      return check.withNote("limited by life and static safety");
    }
    return ThrustLimits.isEstimated(job.bearing())
        ? check.withNote("an estimate of what the shoulder takes")
        : check;
  }

  /** The tightest of the ribs' limits: by load ratio, strength, film and heat. */
  private Check ribs() {
    Bearing b = job.bearing();
    // More radial load would lower the ratio, so a bound cannot fail on it.
    double ratio = job.bound() ? 0 : peaks.thrustRatio;
    Check check =
        Check.atMost(CheckId.AXIAL_CAPACITY, ratio, ThrustLimits.RIB_RATIO, "")
            .withNote("Fa / Fr on the ribs");
    if (peaks.thrustN == 0) {
      return check;
    }
    double strength = ThrustLimits.ofRibs(b);
    check = tighter(check, peaks.thrustN, ThrustLimits.RIB_SHOCK * strength, "a peak on the ribs");
    boolean oil = cycle.service.lubrication().isOil();
    for (int i = 0; i < job.thrust().cases(); i++) {
      int step = i / cycle.senses;
      double thrust = Math.abs(job.thrust().peak(i));
      double speed = cycle.speedRpm[step];
      double share = speed == 0 ? 1 : ThrustLimits.ribShare(Fatigue.viscosityRatio(b, cycle, step));
      check =
          tighter(
              check,
              thrust,
              share * strength,
              share < 1 ? "on the ribs, lowered for a thin film" : "on the ribs");
      if (speed > 0) {
        check =
            tighter(
                check,
                thrust,
                ThrustLimits.ofRibHeat(b, oil, speed, job.radial().peak(i)),
                "on the ribs, before they run hot");
      }
    }
    return check;
  }

  /** The given check, unless this thrust comes nearer to its limit. */
  private static Check tighter(Check check, double thrustN, double limitN, String note) {
    double used =
        check.limit() == null
            ? 0
            : check.value() == null ? Double.POSITIVE_INFINITY : check.value() / check.limit();
    return thrustN / limitN > used
        ? Check.atMost(CheckId.AXIAL_CAPACITY, thrustN, limitN, "N").withNote(note)
        : check;
  }

  private boolean hasRibs() {
    return job.bearing().type() == BearingType.CYLINDRICAL_ROLLER
        && job.bearing().hold() != Hold.NONE;
  }

  // A bearing that grips the shaft is bought to do without one, so only a stated shoulder counts.
  private boolean hasShoulder() {
    return job.placement().around().shoulder();
  }
}
