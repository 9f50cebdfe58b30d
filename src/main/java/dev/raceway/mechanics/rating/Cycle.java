package dev.raceway.mechanics.rating;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.traits.FieldOfUse;
import dev.raceway.mechanics.Derating;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.Viscosity;
import dev.raceway.mechanics.heat.HeatBalance;
import dev.raceway.mechanics.life.LifeFactors;
import dev.raceway.mechanics.seat.Temperatures;
import dev.raceway.mechanics.statics.ShaftLoads;
import dev.raceway.scenario.Conditions;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Motion;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.ShaftScenario;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What each duty step means for any bearing on the shaft: time, speed, heat and viscosity. */
public final class Cycle {

  /** Up to this speed a life that the scenario does not state yields to static safety. */
  public static final double CREEPING_RPM = 10;

  /** Steps that give only their shares are taken to fill one shift (Raceway's own). */
  private static final double SHIFT_S = 8 * 3600;

  final Service service;
  final ShaftScenario scenario;
  final int steps;
  final int senses;
  final double[] share;
  final double[] speedRpm;
  final double[] seconds;

  /** n^(2/3), for the lubricant's friction. */
  final double[] speedPower;

  /** As stated or assumed, before any heat balance. */
  final double[] givenC;

  final double[] loadFactor;
  final double[] temperatureC;
  final double[] temperatureFactor;
  final double[] viscosityMm2s;

  /** κ of a bearing with dm = 1 mm. */
  final double[] unitViscosityRatio;

  final double meanSpeedRpm;
  final double topSpeedRpm;
  final double hottestC;
  final double coldestC;

  /** The temperature that the thermally safe speed is for, and its rise over the surroundings. */
  final double safeC;

  final double safeRiseK;
  final double safeViscosityMm2s;

  private final ShaftLoads loads;
  private final DoubleUnaryOperator viscosityAt;
  private final Map<Double, Cycle> byBaseOil = new HashMap<>();

  public Cycle(ShaftLoads loads, Service service) {
    this(loads, service, service::viscosityAt, null, null);
  }

  private Cycle(
      ShaftLoads loads,
      Service service,
      DoubleUnaryOperator viscosityAt,
      @Nullable Cycle like,
      double @Nullable [] reachedC) {
    this.viscosityAt = viscosityAt;
    this.loads = loads;
    this.service = service;
    scenario = loads.scenario();
    List<DutyStep> duty = scenario.duty();
    steps = duty.size();
    senses = loads.senses();
    share = perStep(i -> duty.get(i).share());
    speedRpm = perStep(loads::speedRpm);
    loadFactor = perStep(i -> requireNonNullElse(duty.get(i).loadFactor(), service.loadFactor()));
    seconds =
        like != null
            ? like.seconds
            : perStep(i -> requireNonNullElse(duty.get(i).durationS(), SHIFT_S * share[i]));
    speedPower = like != null ? like.speedPower : perStep(i -> Math.pow(speedRpm[i], 2.0 / 3));
    givenC =
        like != null
            ? like.givenC
            : perStep(i -> requireNonNullElse(duty.get(i).temperatureC(), service.temperatureC()));
    temperatureC = reachedC == null ? givenC : reachedC;
    temperatureFactor = perStep(i -> Derating.temperatureFactor(temperatureC[i]));
    viscosityMm2s = perStep(i -> viscosityAt.applyAsDouble(temperatureC[i]));
    unitViscosityRatio = perStep(i -> viscosityMm2s[i] / Viscosity.rated(speedRpm[i], 1));
    meanSpeedRpm = loads.meanSpeedRpm();
    topSpeedRpm = loads.topSpeedRpm();
    hottestC = Arrays.stream(temperatureC).max().orElseThrow();
    Double ambient = service.ambientC();
    // A machine starts as cold as its surroundings.
    coldestC =
        Math.min(
            Arrays.stream(temperatureC).min().orElseThrow(), requireNonNullElse(ambient, hottestC));
    boolean bothStated = ambient != null && !service.settles() && service.temperatureC() > ambient;
    safeRiseK =
        ambient != null && bothStated
            ? service.temperatureC() - ambient
            : HeatBalance.REFERENCE_RISE_K;
    safeC =
        ambient != null
            ? ambient + safeRiseK
            : Math.max(HeatBalance.REFERENCE_C, service.temperatureC());
    safeViscosityMm2s = viscosityAt.applyAsDouble(safeC);
  }

  /** As they are stated or assumed. */
  public Temperatures given() {
    return new Temperatures(
        coldestC,
        hottestC,
        hottestC - service.statedRiseK(),
        service.shaftWarmerK(),
        statesTemperature(),
        service.riseStated(),
        service.lightAlloy());
  }

  public double hottestC() {
    return hottestC;
  }

  /** Closed and special bearings run in a grease of their own, unless the scenario describes it. */
  Cycle of(Bearing bearing) {
    Conditions stated = scenario.conditions();
    boolean greased = service.lubrication() == Lubrication.GREASE;
    boolean greaseStated = greased && (stated.oilGrade() != null || stated.viscosityMm2s() != null);
    boolean ownGrease =
        bearing.closure().isGreasedForLife()
            || (greased && bearing.traits().fieldOfUse() != FieldOfUse.GENERAL);
    if (greaseStated || !ownGrease) {
      return this;
    }
    return byBaseOil.computeIfAbsent(
        GreaseLife.baseOilGrade(bearing),
        grade -> new Cycle(loads, service, celsius -> Viscosity.of(grade, celsius), this, null));
  }

  /** The same duty at the temperatures that one bearing reaches. */
  Cycle at(double[] celsius) {
    return Arrays.equals(celsius, temperatureC)
        ? this
        : new Cycle(loads, service, viscosityAt, this, celsius);
  }

  /** Whether the scenario gives any temperature of the bearings or their surroundings. */
  boolean statesTemperature() {
    return service.temperatureStated()
        || service.ambientC() != null
        || scenario.duty().stream().anyMatch(step -> step.temperatureC() != null);
  }

  /** The surroundings that a step's temperature is worked out from; null where it is given. */
  @Nullable Double settlesFromC(int step) {
    return service.settles() && scenario.duty().get(step).temperatureC() == null
        ? service.ambientC()
        : null;
  }

  double viscosityAt(double celsius) {
    return viscosityAt.applyAsDouble(celsius);
  }

  /** Whether life is a requirement. A stated one holds at any speed, as does any life in swings. */
  boolean fatigues() {
    Requirements stated = scenario.requirements();
    boolean always =
        stated.life() != null
            || stated.systemLifeH() != null
            || scenario.motion() instanceof Motion.Oscillating;
    return topSpeedRpm > (always ? 0 : CREEPING_RPM);
  }

  /** Whether the scenario states dirt that its life basis takes no account of. */
  boolean ignoresDirt(Bearing bearing) {
    if (service.lifeBasis() == LifeBasis.MODIFIED) {
      return false;
    }
    Conditions stated = scenario.conditions();
    boolean fromOutside = stated.environment() != null && !bearing.closure().isGreasedForLife();
    return (statesCleanliness() || fromOutside)
        && LifeFactors.contamination(service, bearing.meanDiameterMm()) < 0.5;
  }

  boolean statesCleanliness() {
    Conditions stated = scenario.conditions();
    return stated.cleanliness() != null || stated.contaminationFactor() != null;
  }

  private double[] perStep(IntToDoubleFunction value) {
    double[] values = new double[steps];
    Arrays.setAll(values, value);
    return values;
  }
}
