package dev.raceway.mechanics.rating;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.heat.HeatBalance;
import dev.raceway.mechanics.heat.Palmgren;
import dev.raceway.mechanics.heat.ThermalLag;
import dev.raceway.mechanics.seat.Temperatures;
import dev.raceway.result.Analysis;
import dev.raceway.scenario.ClosedBearings;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Range;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One bearing's friction and heat over the duty cycle. It warms and cools with a lag, so a brief
 * step adds little. The load factor is left out, since shock adds little heat.
 */
final class Warmth {

  /** How much the cooling oil is taken to warm on its way through the bearing. */
  private static final double OIL_WARMING_K = 10;

  /** The inner ring's excess over the outer, as a share of the bearing's over its surroundings. */
  private static final double INNER_RING_SHARE = 0.25;

  final Palmgren friction;

  /** M1 of each step, in its worse sense. */
  final double[] loadNmm;

  private final Bearing bearing;
  private final double conductance;
  private final ThermalLag lag;
  private final ClosedBearings closedBearings;

  Warmth(Assignment job, EquivalentLoad equivalent, Cycle cycle) {
    bearing = job.bearing();
    friction = new Palmgren(bearing, cycle.service.lubrication());
    conductance = HeatBalance.conductance(bearing);
    lag = new ThermalLag(bearing, cycle.seconds);
    closedBearings = job.placement().around().closedBearings();
    loadNmm = new double[cycle.steps];
    for (int i = 0; i < job.radial().cases(); i++) {
      double fr = job.radial().steady(i);
      double fa = job.rowThrust(job.thrust().steady(i));
      double atRest = equivalent.atRest(fr, job.rowThrustAtRest(job.thrust().steady(i)));
      double moment =
          job.bound() ? friction.leastLoadNmm(fr, fa, atRest) : friction.loadNmm(fr, fa, atRest);
      int step = i / cycle.senses;
      loadNmm[step] = Math.max(loadNmm[step], Double.isNaN(moment) ? 0 : moment);
    }
  }

  /**
   * The cycle at the temperatures that this bearing reaches in the stated surroundings. One that is
   * stated stands, unless the bearing cannot hold it.
   */
  Cycle settled(Cycle cycle) {
    return cycle.at(temperaturesC(cycle, 1));
  }

  /** The mean over the turns; at standstill, the largest that it takes to start. */
  double torqueNm(Cycle cycle) {
    double sum = 0;
    for (int step = 0; step < cycle.steps; step++) {
      double moment = momentNmm(step, cycle.viscosityMm2s[step], cycle.speedRpm[step]);
      sum =
          cycle.meanSpeedRpm > 0
              ? sum + moment * cycle.share[step] * cycle.speedRpm[step] / cycle.meanSpeedRpm
              : Math.max(sum, moment);
    }
    return sum / 1000;
  }

  /** Null when nothing turns. */
  Analysis.@Nullable Heat figures(Cycle cycle) {
    if (cycle.topSpeedRpm == 0) {
      return null;
    }
    int step = hottestStep(cycle);
    double surplus = surplusW(cycle);
    boolean workedOut =
        cycle.settlesFromC(step) != null || cycle.temperatureC[step] > cycle.givenC[step];
    return new Analysis.Heat(
        safeSpeedRpm(cycle),
        cycle.safeC,
        surplus > 0 ? HeatBalance.oilFlowLPerMin(surplus, OIL_WARMING_K) : null,
        workedOut ? cycle.temperatureC[step] : null,
        workedOut
            ? new Range(
                temperaturesC(cycle, HeatBalance.GOOD_COOLING)[step],
                temperaturesC(cycle, HeatBalance.POOR_COOLING)[step])
            : null,
        innerRingWarmerK(cycle));
  }

  Temperatures temperatures(Cycle cycle) {
    Service service = cycle.service;
    double hottest =
        IntStream.range(0, cycle.steps)
            .mapToDouble(step -> shownC(cycle, step))
            .max()
            .orElseThrow();
    double coldest =
        IntStream.range(0, cycle.steps)
            .mapToDouble(step -> shownC(cycle, step))
            .min()
            .orElseThrow();
    Double worked = cycle.topSpeedRpm == 0 ? null : innerRingWarmerK(cycle);
    return new Temperatures(
        Math.min(coldest, requireNonNullElse(service.ambientC(), coldest)),
        hottest,
        hottest - service.statedRiseK(),
        worked == null ? service.shaftWarmerK() : Math.rint(worked),
        cycle.statesTemperature(),
        service.riseStated(),
        service.lightAlloy());
  }

  /** In whole degrees where it is worked out, as it is an estimate. */
  static double shownC(Cycle cycle, int step) {
    double celsius = cycle.temperatureC[step];
    return celsius == cycle.givenC[step] ? celsius : Math.rint(celsius);
  }

  private @Nullable Double innerRingWarmerK(Cycle cycle) {
    int step = hottestStep(cycle);
    Double ambient = cycle.settlesFromC(step);
    return ambient == null || cycle.service.riseStated()
        ? null
        : INNER_RING_SHARE * (cycle.temperatureC[step] - ambient);
  }

  void addNotes(Cycle cycle, List<Note> notes) {
    if (cycle.topSpeedRpm == 0) {
      return;
    }
    int step = hottestStep(cycle);
    double surplus = surplusW(cycle);
    if (surplus > 0) {
      notes.add(tooFast(cycle, step, surplus));
    }
    if (cycle.settlesFromC(step) != null) {
      notes.add(running(cycle, step));
    }
    int warmer = -1;
    for (int each = 0; each < cycle.steps; each++) {
      if (cycle.settlesFromC(each) == null
          && cycle.temperatureC[each] > cycle.givenC[each] + 0.5
          && (warmer < 0 || cycle.temperatureC[each] > cycle.temperatureC[warmer])) {
        warmer = each;
      }
    }
    if (warmer >= 0) {
      String text =
          "it cannot hold the stated {} °C in surroundings of {} °C, and is rated at the {} °C that it is estimated to reach";
      @Nullable Object[] figures = {
        cycle.givenC[warmer], cycle.service.ambientC(), Math.round(cycle.temperatureC[warmer])
      };
      notes.add(surplus > 0 ? Note.remark(text, figures) : Note.caution(text, figures));
    }
  }

  private Note tooFast(Cycle cycle, int step, double surplusW) {
    boolean ratedTooCool =
        cycle.service.ambientC() == null && cycle.statesTemperature() && !isCooledByOil(cycle);
    String text =
        "at {} rpm it runs above its thermally safe speed of {} rpm, so its seats alone will not hold it at {} °C; the other {} W take an oil flow of {} l/min that warms by {} K{}";
    Object[] figures = {
      cycle.speedRpm[step],
      Math.round(safeSpeedRpm(cycle)),
      cycle.safeC,
      Math.ceil(surplusW),
      Math.ceil(100 * HeatBalance.oilFlowLPerMin(surplusW, OIL_WARMING_K)) / 100,
      OIL_WARMING_K,
      isCooledByOil(cycle) ? "" : ", or a cooled housing"
    };
    return ratedTooCool
        ? Note.grave(
            text + "; state conditions.ambient_temperature to rate it as hot as it gets", figures)
        : Note.caution(text, figures);
  }

  private Note running(Cycle cycle, int step) {
    double limit = TypeLimits.temperatureC(bearing, closedBearings).max();
    double worst = temperaturesC(cycle, HeatBalance.POOR_COOLING)[step];
    String text =
        "it is rated at a running temperature of {} °C, and reaches {} to {} °C as its seats pass heat well or poorly";
    Object[] figures = {
      Math.round(cycle.temperatureC[step]),
      Math.round(temperaturesC(cycle, HeatBalance.GOOD_COOLING)[step]),
      Math.round(worst),
      limit
    };
    return worst > limit && cycle.hottestC <= limit
        ? Note.caution(text + "; its limit is {} °C", figures)
        : Note.remark(text, figures);
  }

  ThermalLag lag() {
    return lag;
  }

  private boolean isCooledByOil(Cycle cycle) {
    Lubrication lubrication = cycle.service.lubrication();
    return !bearing.closure().isGreasedForLife()
        && (lubrication == Lubrication.OIL_CIRCULATING || lubrication == Lubrication.OIL_JET);
  }

  /** The turning step at whose end it is hottest. */
  int hottestStep(Cycle cycle) {
    if (cycle.steps == 1) {
      return 0;
    }
    double[] watts = heatW(cycle, 1);
    int hottest = 0;
    for (int step = 1; step < cycle.steps; step++) {
      hottest =
          cycle.speedRpm[step] > 0 && (cycle.speedRpm[hottest] == 0 || watts[step] > watts[hottest])
              ? step
              : hottest;
    }
    return hottest;
  }

  /** What its seats pass at the safe temperature. */
  double seatsW(Cycle cycle) {
    return conductance * cycle.safeRiseK;
  }

  /** The most heat that its seats must pass at the safe temperature, with every speed scaled. */
  double peakW(Cycle cycle, double scale) {
    double peak = 0;
    for (double watts : heatW(cycle, scale)) {
      peak = Math.max(peak, watts);
    }
    return peak;
  }

  /** The factor on every speed at which that heat is so much. */
  double speedScale(Cycle cycle, double watts) {
    double top = cycle.topSpeedRpm;
    return HeatBalance.speedRpm(
            speed -> peakW(cycle, speed / top) / Palmgren.watts(1, speed), watts)
        / top;
  }

  private double[] heatW(Cycle cycle, double scale) {
    double film = Math.pow(cycle.safeViscosityMm2s * scale, 2.0 / 3);
    double seals = friction.sealNmm();
    double[] watts = new double[cycle.steps];
    for (int step = 0; step < cycle.steps; step++) {
      watts[step] =
          Palmgren.watts(
              friction.lubricantNmm(film * cycle.speedPower[step]) + loadNmm[step] + seals,
              scale * cycle.speedRpm[step]);
    }
    return lag.follow(watts);
  }

  /** What friction makes at the safe temperature, less what the seats pass. */
  private double surplusW(Cycle cycle) {
    return peakW(cycle, 1) - seatsW(cycle);
  }

  private double safeSpeedRpm(Cycle cycle) {
    return speedScale(cycle, seatsW(cycle)) * cycle.speedRpm[hottestStep(cycle)];
  }

  /** Of the warmer ring, at the end of each step. */
  private double[] temperaturesC(Cycle cycle, double cooling) {
    Double ambient = cycle.service.ambientC();
    if (ambient == null) {
      return cycle.givenC;
    }
    double riseK = cycle.service.statedRiseK();
    boolean cooled = isCooledByOil(cycle);
    double[] balanced = new double[cycle.steps];
    Arrays.setAll(
        balanced,
        step -> {
          double speed = cycle.speedRpm[step];
          boolean sought = cycle.settlesFromC(step) != null;
          double innerK = sought ? riseK : 0;
          return !sought && cooled
              ? ambient
              : HeatBalance.temperatureC(
                  celsius ->
                      Palmgren.watts(
                          momentNmm(step, cycle.viscosityAt(celsius + innerK), speed), speed),
                  ambient,
                  cooling * conductance);
        });
    double[] reached = lag.follow(balanced);
    Arrays.setAll(
        reached,
        step ->
            cycle.settlesFromC(step) != null
                ? reached[step] + riseK
                : cooled || cycle.speedRpm[step] == 0
                    ? cycle.givenC[step]
                    : Math.max(cycle.givenC[step], Math.max(reached[step], ambient + riseK)));
    return reached;
  }

  private double momentNmm(int step, double viscosityMm2s, double speedRpm) {
    return friction.lubricantNmm(viscosityMm2s, speedRpm) + loadNmm[step] + friction.sealNmm();
  }
}
