package dev.raceway.search.options;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.guidance.Settings;
import dev.raceway.guidance.practice.SettingKey;
import dev.raceway.guidance.table.Table;
import dev.raceway.mechanics.Derating;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.life.LifeFactors;
import dev.raceway.scenario.AxialLocation;
import dev.raceway.scenario.Cleanliness;
import dev.raceway.scenario.HousingMaterial;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Orientation;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.PreloadClass;
import dev.raceway.scenario.PreloadMethod;
import dev.raceway.scenario.Ring;
import org.jspecify.annotations.Nullable;

/** Turns the settled conditions into what the arithmetic needs. */
public final class Services {

  private Services() {}

  static Service of(Settings settings) {
    LifeBasis asked = settings.choice(SettingKey.LIFE_BASIS, LifeBasis.class);
    // An assumed cleanliness must not lengthen a life.
    LifeBasis reference =
        settings.isStated(SettingKey.CLEANLINESS) ? LifeBasis.MODIFIED : LifeBasis.BASIC;
    LifeBasis basis = asked == LifeBasis.REFERENCE ? reference : asked;
    Double ambient = settings.numberIfAny(SettingKey.AMBIENT_TEMPERATURE);
    boolean handbook = basis == LifeBasis.HANDBOOK;
    Double viscosity = settings.numberIfAny(SettingKey.VISCOSITY);
    Lubrication lubrication = settings.choice(SettingKey.LUBRICATION, Lubrication.class);
    Double hardness = settings.numberIfAny(SettingKey.RACEWAY_HARDNESS);
    Cleanliness cleanliness = settings.choiceIfAny(SettingKey.CLEANLINESS, Cleanliness.class);
    // An assumed a3 of 1 holds only where lubrication is adequate, which the life check tests.
    boolean a3Given =
        handbook && (settings.isStated(SettingKey.A3) || settings.number(SettingKey.A3) != 1);
    return new Service(
        settings.number(SettingKey.LIFE),
        basis,
        LifeFactors.a1(settings.number(SettingKey.RELIABILITY), basis),
        handbook ? settings.number(SettingKey.A2) : 1,
        a3Given ? settings.number(SettingKey.A3) : null,
        settings.number(SettingKey.LOAD_FACTOR),
        settings.number(SettingKey.PEAK_LOAD_FACTOR),
        settings.number(SettingKey.TEMPERATURE),
        settings.number(SettingKey.MISALIGNMENT),
        lubrication,
        viscosity == null ? settings.number(SettingKey.OIL_GRADE) : 0,
        viscosity,
        cleanliness,
        cleanliness == null ? settings.number(SettingKey.CLEANLINESS) : 0,
        hardness == null ? 1 : Derating.hardnessFactor(hardness),
        settings.choice(SettingKey.ORIENTATION, Orientation.class) == Orientation.VERTICAL,
        settings.choice(SettingKey.AXIAL_LOCATION, AxialLocation.class) == AxialLocation.EXTERNAL,
        settings.choiceIfAny(SettingKey.MAINTENANCE_FREE, SettingKey.Flag.class)
            == SettingKey.Flag.TRUE,
        settings.choice(SettingKey.PRECISION, Precision.class),
        preloading(settings),
        settings.numberIfAny(SettingKey.AXIAL_STIFFNESS),
        asked == LifeBasis.REFERENCE,
        ambient,
        ambient != null && !settings.isStated(SettingKey.TEMPERATURE),
        settings.choice(SettingKey.ROTATING_RING, Ring.class),
        settings.number(SettingKey.RELIABILITY),
        settings.isStated(SettingKey.TEMPERATURE),
        settings.number(SettingKey.SHAFT_TEMPERATURE_RISE),
        settings.isStated(SettingKey.SHAFT_TEMPERATURE_RISE),
        settings.choiceIfAny(SettingKey.HOUSING_MATERIAL, HousingMaterial.class)
            == HousingMaterial.LIGHT_ALLOY,
        bearing -> speedHeadroom(bearing, lubrication));
  }

  private static double speedHeadroom(Bearing bearing, Lubrication lubrication) {
    return Table.row(
            "speed-headroom", 0, bearing.type(), bearing.maker(), bearing.closure(), lubrication)
        .number("factor");
  }

  /** The static safety that the settings ask of this type. */
  public static double staticSafety(Settings settings, BearingType type) {
    if (settings.has(SettingKey.STATIC_SAFETY)) {
      return settings.number(SettingKey.STATIC_SAFETY);
    }
    return settings.number(
        type.isBall() ? SettingKey.STATIC_SAFETY_OF_BALLS : SettingKey.STATIC_SAFETY_OF_ROLLERS);
  }

  private static Service.@Nullable Preloading preloading(Settings settings) {
    if (!settings.has(SettingKey.PRELOAD)) {
      return null;
    }
    return new Service.Preloading(
        settings.choiceIfAny(SettingKey.PRELOAD, PreloadClass.class),
        settings.number(SettingKey.PRELOAD),
        settings.choice(SettingKey.PRELOAD_METHOD, PreloadMethod.class),
        !settings.isStated(SettingKey.PRELOAD));
  }
}
