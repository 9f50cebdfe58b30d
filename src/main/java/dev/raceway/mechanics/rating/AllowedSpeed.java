package dev.raceway.mechanics.rating;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.mechanics.Calculation;
import dev.raceway.mechanics.heat.Palmgren;
import dev.raceway.scenario.Lubrication;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The speed that a bearing may run at, in the step that comes nearest to it. No step may exceed the
 * catalogue's speed, however brief it is. Load and thrust lower that speed through the heat that
 * they make, so they count by how long they last.
 */
final class AllowedSpeed {
  /** A catalogue's speed holds up to this P / C. */
  private static final double LIGHT_LOAD = 0.1;

  /** No estimate is taken to be this many times too low (Raceway's own). */
  private static final double BEYOND_DOUBT = 3;

  private static final double MOST_RPM = 1e9;

  private final Rating rating;
  private final Assignment job;
  private final Cycle cycle;
  private final double limitRpm;
  private int step;
  private double rpm;

  /** The factor for thrust on ribs, as far as it has had time to act. */
  private double f2 = 1;

  private boolean byHeat;

  AllowedSpeed(Rating rating) {
    this.rating = rating;
    job = rating.job;
    cycle = rating.cycle;
    limitRpm = rating.speedLimit.baseRpm() * rating.speedLimit.factor();
    limitByRibs();
    double load = cycle.topSpeedRpm == 0 ? 0 : heaviestOverLightLoad();
    if (Double.isNaN(load)) {
      rpm = Double.NaN;
    } else if (load > 1 && rpm > 0) {
      limitByHeat();
    }
  }

  int step() {
    return step;
  }

  double rpm() {
    return rpm;
  }

  /** The speed over this limit. */
  double use() {
    return cycle.speedRpm[step] / rpm;
  }

  /** Why only the maker can say whether it may run so fast; null where a known limit forbids it. */
  @Nullable String doubt() {
    Bearing bearing = job.bearing();
    SpeedLimit limit = rating.speedLimit;
    Lubrication way =
        bearing.closure().isGreasedForLife() ? Lubrication.GREASE : cycle.service.lubrication();
    if (use() > BEYOND_DOUBT
        || cycle.topSpeedRpm * bearing.meanDiameterMm() > SpeedLimit.reachOf(way, bearing)) {
      return null;
    }
    if (cycle.topSpeedRpm <= limitRpm) {
      return Numbers.fill("the {} rpm that its load allows are an estimate", Math.round(rpm));
    }
    if (bearing.closure().hasRubberSeal()) {
      return null;
    }
    if (limit.estimated()) {
      return Numbers.fill("its limit of {} rpm is an estimate from dm n", Math.round(rpm));
    }
    double headroom = cycle.service.speedHeadroom().applyAsDouble(bearing);
    return cycle.topSpeedRpm > headroom * limitRpm
        ? null
        : Numbers.fill(
            "it is listed for {} rpm, and makers now offer up to {} times that{}",
            limitRpm,
            headroom,
            headroom >= 1.5 ? " with a special cage, clearance and oil supply" : "");
  }

  /** Whether load or thrust has lowered it. */
  boolean isLowered() {
    return byHeat || f2 < 1;
  }

  void write(Calculation lines, String inStep) {
    rating.speedLimit.writeBase(job.bearing(), lines);
    if (byHeat) {
      writeHeat(lines, inStep);
      return;
    }
    double own = ribFactor(step, lines);
    if (Math.abs(own - f2) > 1e-6) {
      lines.add(
          "The same over time",
          "f2 = n / (n / f2, lagged as the temperature is)",
          f2,
          "",
          "Raceway's approximation",
          "over {} steps",
          cycle.steps);
    }
    lines.add(
        "Allowed speed" + inStep,
        "n = f2 × factor for preload and position × nlim",
        rpm,
        "rpm",
        "Bearing Handbook, equation 2.1-35",
        "{} × {} × {}",
        f2,
        rating.speedLimit.factor(),
        rating.speedLimit.baseRpm());
  }

  private void writeHeat(Calculation lines, String inStep) {
    Warmth warmth = rating.warmth();
    lines.add(
        "Heat that it can shed",
        "W = max(what the seats pass, M at nlim and 0.1 C × nlim / 9549)",
        shedW(),
        "W",
        "ISO 15312's seats; Palmgren; an estimate",
        "max({}, {} × {} / 9549.3)",
        warmth.seatsW(cycle),
        lightMomentNmm(),
        limitRpm);
    double moment = warmth.peakW(cycle, 1 / use()) / Palmgren.watts(1, rpm);
    lines.add(
        "Allowed speed" + inStep,
        "n = 9549 W / M, with M in N mm at that speed" + (cycle.steps > 1 ? ", over time" : ""),
        rpm,
        "rpm",
        "a heat balance after DIN 732",
        "9549.3 × {} / {}",
        shedW(),
        moment);
  }

  private void limitByRibs() {
    double[] felt = cycle.speedRpm;
    if (ribConstant() > 0 && !job.bound()) {
      felt = new double[cycle.steps];
      Arrays.setAll(
          felt,
          each ->
              cycle.speedRpm[each] == 0
                  ? 0
                  : Math.min(MOST_RPM, cycle.speedRpm[each] / ribFactor(each, null)));
      felt = cycle.steps == 1 ? felt : rating.warmth().lag().follow(felt);
    }
    double most = 0;
    for (int each = 0; each < cycle.steps; each++) {
      double own = Math.max(cycle.speedRpm[each], felt[each]);
      if (cycle.speedRpm[each] > 0 && !(own <= most) && !Double.isNaN(most)) {
        most = own;
        step = each;
        f2 = cycle.speedRpm[each] / own;
      }
    }
    rpm = f2 * limitRpm;
  }

  private void limitByHeat() {
    Warmth warmth = rating.warmth();
    double shed = shedW();
    if (warmth.peakW(cycle, 1 / use()) > shed * (1 + 1e-9)) {
      byHeat = true;
      step = warmth.hottestStep(cycle);
      rpm = warmth.speedScale(cycle, shed) * cycle.speedRpm[step];
    }
  }

  /** Its maker lets it make the heat of a light load at the limiting speed, whatever the seats. */
  private double shedW() {
    return Math.max(rating.warmth().seatsW(cycle), Palmgren.watts(lightMomentNmm(), limitRpm));
  }

  private double lightMomentNmm() {
    Palmgren friction = rating.warmth().friction;
    return friction.lubricantNmm(cycle.safeViscosityMm2s, limitRpm)
        + friction.ratedLoadNmm(LIGHT_LOAD * Ratings.dynamicN(job.bearing(), cycle.service))
        + friction.sealNmm();
  }

  /** Infinite under a thrust that makes more friction than the equivalent load shows. */
  private double heaviestOverLightLoad() {
    double heaviest = 0;
    for (int each = 0; each < cycle.steps; each++) {
      heaviest =
          cycle.speedRpm[each] > 0
              ? Math.max(heaviest, Fatigue.heaviestLoad(job, rating.equivalent, cycle, each))
              : heaviest;
    }
    double ratio =
        heaviest == 0
            ? 0
            : heaviest / (LIGHT_LOAD * Ratings.dynamicN(job.bearing(), cycle.service));
    return switch (job.bearing().type()) {
      case DEEP_GROOVE_BALL, INSERT_BALL, SELF_ALIGNING_BALL, SPHERICAL_ROLLER ->
          ratio > 0 && job.thrust().largest() > 0 ? Double.POSITIVE_INFINITY : ratio;
      default -> ratio;
    };
  }

  /** Approximates the handbook's lost chart for thrust on ribs, in the step's worse sense. */
  private double ribFactor(int ofStep, @Nullable Calculation lines) {
    double k = ribConstant();
    double least = 1;
    double radial = 0;
    double thrust = 0;
    for (int each = ofStep * cycle.senses; each < (ofStep + 1) * cycle.senses; each++) {
      double fr = job.radial().peak(each);
      double fa = Math.abs(job.rowThrust(job.thrust().peak(each)));
      double factor = fa == 0 ? 1 : 1 - k * Math.min(fa / fr, 2);
      if (!(factor >= least)) {
        least = factor;
        radial = fr;
        thrust = fa;
      }
    }
    if (lines != null && least < 1) {
      lines.add(
          "Speed factor for thrust",
          "f2 = 1 - k min(Fa / Fr, 2)",
          least,
          "",
          "Raceway's approximation",
          "1 - {} × min({} / {}, 2)",
          k,
          thrust,
          radial);
    }
    return least;
  }

  private double ribConstant() {
    return switch (job.bearing().type()) {
      case TAPERED_ROLLER -> 0.12;
      case CYLINDRICAL_ROLLER -> 0.5;
      default -> 0;
    };
  }
}
