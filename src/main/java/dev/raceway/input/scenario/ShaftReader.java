package dev.raceway.input.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Numbers;
import dev.raceway.input.keys.ScenarioKeys;
import dev.raceway.input.keys.Section;
import dev.raceway.scenario.ApplicationProfile;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.Conditions;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Motion;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.Origin;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.Rotation;
import dev.raceway.scenario.ShaftBody;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the scenario of one shaft. */
public final class ShaftReader {
  private ShaftReader() {}

  public static ShaftScenario alone(Section shaft, Reading reading) {
    Section nothing = new Section(shaft.place(), reading.findings, null, Map.of());
    return read(reading.name, shaft, nothing, reading);
  }

  /** Reads a shaft that inherits from a machine's top level. */
  static ShaftScenario read(String name, Section shaft, Section machine, Reading reading) {
    Section inherited = shaft.over(machine);
    Section conditions = shaft.section("conditions").over(machine.section("conditions"));
    Section requirements = shaft.section("requirements").over(machine.section("requirements"));
    List<Support> supports = SupportReader.read(shaft, reading.lookup);
    Motion motion = motion(shaft);
    DutyReader dutyReader = new DutyReader(shaft, motion, reading);
    List<DutyStep> duty = dutyReader.read(supports);
    Double span = SupportReader.span(shaft, dutyReader.usesLoads());
    Requirements needs = SettingReader.requirements(requirements);
    Conditions setting = SettingReader.conditions(conditions);
    checkLife(shaft, requirements, needs.life(), motion);
    checkHollowShaft(shaft, conditions, supports);
    ShaftBody body = BodyReader.read(shaft, conditions);
    if (!reading.findings.hasFaults()) {
      BodyReader.check(shaft, body, supports, duty);
      BodyReader.checkLimits(shaft, requirements, supports, dutyReader.usesLoads());
      Doubts.ofShaft(shaft, supports, duty, span);
      Doubts.ofSetting(conditions, requirements);
    }
    Origin own = shaft.origin();
    Map<String, Integer> lines = new HashMap<>(own.lines());
    conditions.addLines("conditions.", lines);
    requirements.addLines("requirements.", lines);
    ApplicationProfile application =
        requireNonNullElse(
            inherited.get("application", ApplicationProfile.class), ApplicationProfile.NONE);
    return new ShaftScenario(
        name,
        new Origin(own.file(), Collections.unmodifiableMap(lines), own.stated()),
        application.constant(),
        supports,
        shaft.get("arrangement", Arrangement.class),
        span,
        shaft.number("shaft_diameter"),
        shaft.number("wheel_diameter"),
        shaft.flag("axial_load_reverses"),
        requireNonNullElse(shaft.get("rotation", Rotation.class), Rotation.POSITIVE),
        motion,
        duty,
        needs,
        setting,
        requireNonNullElse(inherited.get("objective", Objective.class), Objective.BALANCED),
        reading.findings.takeWarnings(),
        body,
        application);
  }

  private static Motion motion(Section shaft) {
    boolean slides =
        shaft.get("motion", ScenarioKeys.MotionKind.class) == ScenarioKeys.MotionKind.LINEAR;
    if (!shaft.has("oscillation")) {
      return slides ? new Motion.Linear() : new Motion.Turning();
    }
    if (slides) {
      shaft.fault(
          "oscillation", "a sliding shaft does not swing", "leave out oscillation or motion");
    }
    return new Motion.Oscillating(shaft.section("oscillation").number("amplitude", 0));
  }

  private static void checkLife(
      Section shaft, Section requirements, Requirements.@Nullable Life life, Motion motion) {
    if (life == null || shaft.isFaulty("motion")) {
      return;
    }
    Requirements.LifeUnit unit = life.unit();
    if (motion instanceof Motion.Linear) {
      if (unit != Requirements.LifeUnit.KM) {
        requirements.fault("life", "the life of a sliding shaft is a distance", "write it in km");
      }
    } else if (motion instanceof Motion.Oscillating) {
      if (unit == Requirements.LifeUnit.KM || unit == Requirements.LifeUnit.REVOLUTIONS) {
        requirements.fault(
            "life",
            "an oscillating shaft makes no revolutions",
            "write the life in hours or cycles");
      }
    } else if (unit == Requirements.LifeUnit.CYCLES) {
      requirements.fault(
          "life",
          "cycles count the swings of an oscillating shaft",
          "write hours or revolutions, or add oscillation");
    } else if (unit == Requirements.LifeUnit.KM && !shaft.has("wheel_diameter")) {
      shaft.fault(
          "wheel_diameter",
          "missing: a life in km needs it",
          "add the rolling diameter, such as 620 mm");
    }
  }

  private static void checkHollowShaft(Section shaft, Section conditions, List<Support> supports) {
    double hole = conditions.number("shaft_bore", 0);
    double thinnest = shaft.number("shaft_diameter", Double.POSITIVE_INFINITY);
    for (Support support : supports) {
      boolean known = support.boreMm().min() > 0 && !support.boreMm().equals(Support.ANY_BORE);
      thinnest = known ? Math.min(thinnest, support.boreMm().min()) : thinnest;
    }
    if (hole >= thinnest) {
      conditions.fault(
          "shaft_bore",
          Numbers.fill("{} mm leaves no wall in a shaft of {} mm", hole, thinnest),
          "give the diameter of the hole through the shaft");
    }
  }
}
