package dev.raceway.guidance.advice;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.guidance.Settings;
import dev.raceway.guidance.practice.Practice;
import dev.raceway.guidance.practice.SettingKey;
import dev.raceway.mechanics.Viscosity;
import dev.raceway.mechanics.fits.Greasing;
import dev.raceway.mechanics.seat.BearingSeat;
import dev.raceway.mechanics.seat.Temperatures;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Environment;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Motion;
import dev.raceway.scenario.Orientation;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.Ring;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Shock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What all the bearings of a shaft share.
 *
 * @param application the preset's name; empty without one
 * @param speedRpm the highest; for an oscillating shaft, the mean speed of its swing
 * @param meanSpeedRpm over the time in which it turns
 * @param oilGrade null when the scenario gives the viscosity
 * @param viscosityMm2s at the highest temperature
 * @param greaseStated whether the scenario describes the base oil of a grease
 * @param loadFactor the largest of the duty cycle
 * @param precisionStated whether the scenario itself asks for the class
 */
public record Site(
    String application,
    Practice practice,
    double requiredLifeH,
    double speedRpm,
    double meanSpeedRpm,
    boolean oscillating,
    double coldestC,
    double hottestC,
    double shaftWarmerK,
    Lubrication lubrication,
    @Nullable Double oilGrade,
    double viscosityMm2s,
    boolean greaseStated,
    Environment environment,
    Ring rotatingRing,
    boolean vertical,
    Shock shock,
    double loadFactor,
    Precision precision,
    boolean precisionStated,
    boolean lowNoise,
    boolean lowTorque,
    boolean maintenanceFree) {

  /** They share a lubricant, so the hottest of their seats stands for all. */
  static Site of(Settings settings, ShaftScenario scenario, Assembly design) {
    List<BearingSeat> seats = design.advisedSeats().toList();
    List<Temperatures> heats = seats.stream().map(BearingSeat::temperatures).toList();
    List<Greasing.Spell> spells = seats.get(0).spells();
    double fastest = spells.stream().mapToDouble(Greasing.Spell::speedRpm).max().orElseThrow();
    double coldest = heats.stream().mapToDouble(Temperatures::coldestC).min().orElseThrow();
    double hottest = heats.stream().mapToDouble(Temperatures::hottestC).max().orElseThrow();
    Double viscosity = settings.numberIfAny(SettingKey.VISCOSITY);
    return new Site(
        scenario.profile().id(),
        Practice.of(scenario),
        settings.number(SettingKey.LIFE),
        fastest,
        meanSpeedRpm(spells),
        scenario.motion() instanceof Motion.Oscillating,
        coldest,
        hottest,
        heats.stream().mapToDouble(Temperatures::shaftWarmerK).max().orElseThrow(),
        settings.choice(SettingKey.LUBRICATION, Lubrication.class),
        viscosity == null ? settings.numberIfAny(SettingKey.OIL_GRADE) : null,
        viscosity == null
            ? Viscosity.of(settings.number(SettingKey.OIL_GRADE), hottest)
            : Viscosity.warmed(viscosity, settings.number(SettingKey.TEMPERATURE), hottest),
        settings.choice(SettingKey.LUBRICATION, Lubrication.class) == Lubrication.GREASE
            && (settings.isStated(SettingKey.OIL_GRADE) || settings.isStated(SettingKey.VISCOSITY)),
        settings.choice(SettingKey.ENVIRONMENT, Environment.class),
        settings.choice(SettingKey.ROTATING_RING, Ring.class),
        settings.choice(SettingKey.ORIENTATION, Orientation.class) == Orientation.VERTICAL,
        settings.choice(SettingKey.SHOCK, Shock.class),
        scenario.duty().stream()
            .mapToDouble(
                step ->
                    requireNonNullElse(step.loadFactor(), settings.number(SettingKey.LOAD_FACTOR)))
            .max()
            .orElse(1),
        settings.choice(SettingKey.PRECISION, Precision.class),
        settings.isStated(SettingKey.PRECISION),
        isOn(settings, SettingKey.LOW_NOISE),
        isOn(settings, SettingKey.LOW_TORQUE),
        isOn(settings, SettingKey.MAINTENANCE_FREE));
  }

  static double meanSpeedRpm(List<Greasing.Spell> spells) {
    double turns = 0;
    double turning = 0;
    for (Greasing.Spell spell : spells) {
      turns += spell.share() * spell.speedRpm();
      turning += spell.speedRpm() > 0 ? spell.share() : 0;
    }
    return turning > 0 ? turns / turning : 0;
  }

  /** The duty steps; those that state no temperature run at this one. */
  static List<Greasing.Spell> spells(ShaftScenario scenario, double temperatureC) {
    // One cycle sweeps four times the amplitude.
    double turnsPerCycle =
        scenario.motion() instanceof Motion.Oscillating swing ? swing.amplitudeDeg() / 90 : 1;
    List<Greasing.Spell> spells = new ArrayList<>();
    for (DutyStep step : scenario.duty()) {
      Double own = step.temperatureC();
      double temperature = own == null ? temperatureC : own;
      spells.add(
          new Greasing.Spell(step.share(), Math.abs(step.speedRpm()) * turnsPerCycle, temperature));
    }
    return spells;
  }

  private static boolean isOn(Settings settings, SettingKey key) {
    return settings.choiceIfAny(key, SettingKey.Flag.class) == SettingKey.Flag.TRUE;
  }
}
