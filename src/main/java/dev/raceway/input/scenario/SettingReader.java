package dev.raceway.input.scenario;

import dev.raceway.input.keys.Section;
import dev.raceway.input.units.Quantity;
import dev.raceway.scenario.AxialLocation;
import dev.raceway.scenario.Cleanliness;
import dev.raceway.scenario.ClosedBearings;
import dev.raceway.scenario.Conditions;
import dev.raceway.scenario.Environment;
import dev.raceway.scenario.HousingMaterial;
import dev.raceway.scenario.Housings;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Mounting;
import dev.raceway.scenario.Orientation;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.PreloadClass;
import dev.raceway.scenario.PreloadMethod;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.Ring;
import dev.raceway.scenario.Shock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the conditions and the requirements. What is not stated stays null. */
final class SettingReader {
  private static final double HARDENED_HRC = 58;

  private SettingReader() {}

  static Requirements requirements(Section keys) {
    LifeBasis basis = keys.get("life_basis", LifeBasis.class);
    boolean handbook = basis == LifeBasis.HANDBOOK;
    for (String factor : List.of("a2", "a3")) {
      if (keys.has(factor) && !handbook) {
        keys.warn(factor, "it has no effect without life_basis: handbook");
      }
    }
    return new Requirements(
        life(keys.get("life", Quantity.class)),
        keys.number("reliability"),
        basis,
        handbook ? keys.number("a2") : null,
        handbook ? keys.number("a3") : null,
        keys.number("static_safety"),
        keys.get("precision", Precision.class),
        keys.flag("separable"),
        keys.flag("maintenance_free"),
        keys.flag("low_noise"),
        keys.flag("low_torque"),
        keys.number("axial_stiffness"),
        keys.number("max_deflection"),
        keys.number("critical_speed_margin"),
        keys.number("system_life"));
  }

  private static Requirements.@Nullable Life life(@Nullable Quantity life) {
    if (life == null) {
      return null;
    }
    Requirements.LifeUnit unit =
        switch (life.dimension()) {
          case REVOLUTIONS -> Requirements.LifeUnit.REVOLUTIONS;
          case DISTANCE -> Requirements.LifeUnit.KM;
          case CYCLES -> Requirements.LifeUnit.CYCLES;
          default -> Requirements.LifeUnit.HOURS;
        };
    return new Requirements.Life(life.value(), unit);
  }

  static Conditions conditions(Section keys) {
    return new Conditions(
        keys.get("shock", Shock.class),
        keys.number("load_factor"),
        keys.number("peak_load_factor"),
        keys.number("temperature"),
        keys.number("shaft_temperature_rise"),
        keys.number("misalignment"),
        keys.get("lubrication", Lubrication.class),
        keys.number("oil_grade"),
        keys.number("viscosity"),
        keys.get("cleanliness", Cleanliness.class),
        keys.number("cleanliness"),
        keys.get("environment", Environment.class),
        keys.get("orientation", Orientation.class),
        keys.get("rotating_ring", Ring.class),
        keys.get("mounting", Mounting.class),
        keys.get("axial_location", AxialLocation.class),
        keys.get("preload", PreloadClass.class),
        keys.number("preload"),
        keys.get("preload_method", PreloadMethod.class),
        keys.flag("hardened_raceways")
            ? Double.valueOf(HARDENED_HRC)
            : keys.number("raceway_hardness"),
        keys.number("shaft_bore", 0) > 0 ? keys.number("shaft_bore") : null,
        keys.get("housing_material", HousingMaterial.class),
        keys.flag("split_housing"),
        new ClosedBearings(
            keys.number("seal_temperature_limit"),
            keys.number("grease_performance_factor"),
            keys.number("grease_life")),
        keys.number("ambient_temperature"),
        keys.get("housings", Housings.class));
  }
}
