package dev.raceway.guidance.practice;

import dev.raceway.bearing.Choice;
import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.engine.LoadedRule;
import dev.raceway.guidance.facts.Setting;
import dev.raceway.scenario.AxialLocation;
import dev.raceway.scenario.Cleanliness;
import dev.raceway.scenario.Conditions;
import dev.raceway.scenario.Environment;
import dev.raceway.scenario.HousingMaterial;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Mounting;
import dev.raceway.scenario.Orientation;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.PreloadClass;
import dev.raceway.scenario.PreloadMethod;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.Ring;
import dev.raceway.scenario.RingGear;
import dev.raceway.scenario.Shock;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The scenario keys that rules can read and assume, with the values that each allows. */
public enum SettingKey {
  LIFE("requirements.life", " h", new Range(1e-3, 1e9)),
  SYSTEM_LIFE("requirements.system_life", " h", new Range(1e-3, 1e9)),
  RELIABILITY("requirements.reliability", " %", new Range(90, 99.95)),
  LIFE_BASIS("requirements.life_basis", LifeBasis.values()),
  A2("requirements.a2", "", new Range(0.01, 10)),
  A3("requirements.a3", "", new Range(0.01, 10)),
  STATIC_SAFETY("requirements.static_safety", "", new Range(0.1, 100)),
  STATIC_SAFETY_OF_BALLS("requirements.static_safety (balls)", "", new Range(0.1, 100)),
  STATIC_SAFETY_OF_ROLLERS("requirements.static_safety (rollers)", "", new Range(0.1, 100)),
  PRECISION("requirements.precision", Precision.values()),
  SEPARABLE("requirements.separable", Flag.values()),
  MAINTENANCE_FREE("requirements.maintenance_free", Flag.values()),
  LOW_NOISE("requirements.low_noise", Flag.values()),
  LOW_TORQUE("requirements.low_torque", Flag.values()),
  AXIAL_STIFFNESS("requirements.axial_stiffness", " N/µm", new Range(1e-3, 1e6)),
  SHOCK("conditions.shock", Shock.values()),
  LOAD_FACTOR("conditions.load_factor", "", new Range(1, 10)),
  PEAK_LOAD_FACTOR("conditions.peak_load_factor", "", new Range(1, 100)),
  TEMPERATURE("conditions.temperature", " °C", new Range(-200, 600)),
  AMBIENT_TEMPERATURE("conditions.ambient_temperature", " °C", new Range(-100, 400)),
  SHAFT_TEMPERATURE_RISE("conditions.shaft_temperature_rise", " K", new Range(-300, 600)),
  MISALIGNMENT("conditions.misalignment", " deg", new Range(0, 45)),
  LUBRICATION("conditions.lubrication", Lubrication.values()),
  OIL_GRADE("conditions.oil_grade", "", new Range(2, 3200)),
  VISCOSITY("conditions.viscosity", " mm²/s", new Range(0.5, 1e5)),
  CLEANLINESS("conditions.cleanliness", "", new Range(0, 1), Cleanliness.values()),
  ENVIRONMENT("conditions.environment", Environment.values()),
  // The loads are worked out before the rules run, so no rule may stand a shaft on end.
  ORIENTATION("conditions.orientation", Orientation.values()),
  ROTATING_RING("conditions.rotating_ring", Ring.values()),
  MOUNTING("conditions.mounting", Mounting.values()),
  AXIAL_LOCATION("conditions.axial_location", AxialLocation.values()),
  PRELOAD("conditions.preload", " N", new Range(1e-3, 1e7), PreloadClass.values()),
  PRELOAD_METHOD("conditions.preload_method", PreloadMethod.values()),
  RACEWAY_HARDNESS("conditions.raceway_hardness", " HRC", new Range(20, 70)),
  HOUSING_MATERIAL("conditions.housing_material", HousingMaterial.values()),
  RING_REVOLUTIONS("requirements.life (revolutions)", " revolutions", new Range(1, 1e12)),
  RING_LIFE_FACTOR("requirements.life (factor fe)", "", new Range(0.1, 100)),
  RING_GEAR("slewing.gear", RingGear.values());

  /** A requirement that is on or off. */
  public enum Flag implements Choice {
    TRUE,
    FALSE
  }

  private final String path;
  private final String unit;
  private final double lowest;
  private final double highest;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of enum constants.
  private final List<Choice> choices;

  SettingKey(String path, Choice[] choices) {
    this(path, "", null, choices);
  }

  SettingKey(String path, String unit, @Nullable Range range, Choice... choices) {
    this.path = path;
    this.unit = unit;
    this.lowest = range == null ? Double.NaN : range.min();
    this.highest = range == null ? Double.NaN : range.max();
    this.choices = List.of(choices);
  }

  public String path() {
    return path;
  }

  public @Nullable Choice choiceNamed(String id) {
    for (Choice choice : choices) {
      if (choice.name().equalsIgnoreCase(id)) {
        return choice;
      }
    }
    return null;
  }

  /** Whether a setting of this key can have this text as its value. */
  public boolean canRead(String value) {
    return choices.stream().anyMatch(choice -> choice.id().equals(value))
        || (!Double.isNaN(lowest) && value.matches("-?[\\d.,e]+" + Pattern.quote(unit)));
  }

  public List<String> choiceIds() {
    return choices.stream().map(Choice::id).toList();
  }

  /** What a rule assumes, or its fault. */
  public static Setting parse(String path, Object value, LoadedRule rule) {
    for (SettingKey key : values()) {
      if (key.path.equals(path)) {
        return key.assumed(value, rule);
      }
    }
    throw rule.blame("assumes the unknown key " + path, "docs/rules.md lists the keys");
  }

  private Setting assumed(Object value, LoadedRule rule) {
    if (value instanceof Number n && n.doubleValue() >= lowest && n.doubleValue() <= highest) {
      return setting(value, false);
    }
    Choice choice = choiceNamed(value instanceof Choice c ? c.id() : value.toString());
    if (choice == Orientation.VERTICAL) {
      throw rule.blame("assumes a vertical shaft", "only a scenario can state that");
    }
    if (choice != null) {
      return setting(choice, false);
    }
    List<String> allowed = new ArrayList<>(choiceIds());
    if (!Double.isNaN(lowest)) {
      allowed.add(Numbers.fill("a number from {} to {}{}", lowest, highest, unit));
    }
    throw rule.blame("assumes " + value + " for " + path, "give " + String.join(" or ", allowed));
  }

  private Setting setting(Object value, boolean stated) {
    return value instanceof Number n
        ? new Setting(path, Numbers.plain(n.doubleValue()) + unit, n.doubleValue(), stated)
        : new Setting(path, ((Choice) value).id(), 0, stated);
  }

  /** What a scenario states. Its life must be in hours. */
  public static List<Setting> stated(Conditions conditions, Requirements requirements) {
    List<Setting> settings = new ArrayList<>();
    for (SettingKey key : values()) {
      Object value = key.statedIn(conditions, requirements);
      if (value != null) {
        settings.add(key.setting(value, true));
      }
    }
    return settings;
  }

  private @Nullable Object statedIn(Conditions c, Requirements r) {
    return switch (this) {
      case LIFE -> r.life() == null ? null : r.life().value();
      case SYSTEM_LIFE -> r.systemLifeH();
      case RELIABILITY -> r.reliabilityPercent();
      case LIFE_BASIS -> r.lifeBasis();
      case A2 -> r.materialFactor();
      case A3 -> r.operatingFactor();
      case STATIC_SAFETY -> r.staticSafety();
      case STATIC_SAFETY_OF_BALLS, STATIC_SAFETY_OF_ROLLERS -> null;
      case PRECISION -> r.precision();
      case SEPARABLE -> r.separable() ? Flag.TRUE : null;
      case MAINTENANCE_FREE -> r.maintenanceFree() ? Flag.TRUE : null;
      case LOW_NOISE -> r.lowNoise() ? Flag.TRUE : null;
      case LOW_TORQUE -> r.lowTorque() ? Flag.TRUE : null;
      case AXIAL_STIFFNESS -> r.axialStiffnessNPerUm();
      case SHOCK -> c.shock();
      case LOAD_FACTOR -> c.loadFactor();
      case PEAK_LOAD_FACTOR -> c.peakLoadFactor();
      case TEMPERATURE -> c.temperatureC();
      case AMBIENT_TEMPERATURE -> c.ambientTemperatureC();
      case SHAFT_TEMPERATURE_RISE -> c.shaftTemperatureRiseK();
      case MISALIGNMENT -> c.misalignmentDeg();
      case LUBRICATION -> c.lubrication();
      case OIL_GRADE -> c.oilGrade();
      case VISCOSITY -> c.viscosityMm2s();
      case CLEANLINESS -> c.cleanliness() == null ? c.contaminationFactor() : c.cleanliness();
      case ENVIRONMENT -> c.environment();
      case ORIENTATION -> c.orientation();
      case ROTATING_RING -> c.rotatingRing();
      case MOUNTING -> c.mounting();
      case AXIAL_LOCATION -> c.axialLocation();
      case PRELOAD -> c.preloadClass() == null ? c.preloadN() : c.preloadClass();
      case PRELOAD_METHOD -> c.preloadMethod();
      case RACEWAY_HARDNESS -> c.racewayHardnessHrc();
      case HOUSING_MATERIAL -> c.housingMaterial();
      case RING_REVOLUTIONS, RING_LIFE_FACTOR, RING_GEAR -> null;
    };
  }
}
