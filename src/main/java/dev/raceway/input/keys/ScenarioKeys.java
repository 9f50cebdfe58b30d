package dev.raceway.input.keys;

import static dev.raceway.input.keys.Key.key;
import static dev.raceway.input.keys.Key.required;
import static dev.raceway.input.keys.Shape.FLAG;
import static dev.raceway.input.keys.Shape.WORDS;
import static dev.raceway.input.keys.Shape.amount;
import static dev.raceway.input.keys.Shape.listOf;
import static dev.raceway.input.keys.Shape.oneOf;
import static dev.raceway.input.keys.Shape.positive;
import static dev.raceway.input.units.Dimension.ANGLE;
import static dev.raceway.input.units.Dimension.FORCE;
import static dev.raceway.input.units.Dimension.FREQUENCY;
import static dev.raceway.input.units.Dimension.LENGTH;
import static dev.raceway.input.units.Dimension.NUMBER;
import static dev.raceway.input.units.Dimension.PERCENT;
import static dev.raceway.input.units.Dimension.TIME;

import dev.raceway.bearing.Choice;
import dev.raceway.bearing.words.Keyword;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Limits;
import dev.raceway.scenario.ApplicationProfile;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.AxialLocation;
import dev.raceway.scenario.Cleanliness;
import dev.raceway.scenario.Environment;
import dev.raceway.scenario.HousingMaterial;
import dev.raceway.scenario.Housings;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Mounting;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.Orientation;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.PreloadClass;
import dev.raceway.scenario.PreloadMethod;
import dev.raceway.scenario.Ring;
import dev.raceway.scenario.Rotation;
import dev.raceway.scenario.Shock;
import org.jspecify.annotations.Nullable;

/** The table of keys. The reader, its suggestions, sheet columns and the schema all follow it. */
public final class ScenarioKeys {
  private static final Shape SPEED = amount(Dimension.SPEED, Dimension.TRAVEL_SPEED).from(0);
  private static final Shape TEMPERATURE = amount(Dimension.TEMPERATURE).from(-273).upTo(1000);
  private static final Shape LOAD_SCALE = Shape.range(amount(NUMBER).from(0));
  private static final Shape BY_SUPPORT =
      new Shape.Named(
          amount(FORCE).from(0),
          Limits.SUPPORTS,
          "supports are named, but the limit is " + Limits.SUPPORTS,
          "name only this shaft's supports");

  public static final Shape.Group REQUIREMENTS =
      Shape.group(
          key(
              "life",
              positive(TIME, Dimension.REVOLUTIONS, Dimension.DISTANCE, Dimension.CYCLES),
              "The life that each bearing must reach, in hours, revolutions, km or cycles"),
          key(
              "system_life",
              positive(TIME),
              "The life that the shaft's bearings must reach together"),
          key(
              "reliability",
              amount(PERCENT).from(90).upTo(99.95),
              "The share of bearings that must reach it"),
          key(
              "life_basis",
              oneOf(LifeBasis.values()),
              "basic: a1 L10; modified: a1 aISO L10; handbook: a1 a2 a3 L10; reference: a1 L10r, or L10mr with a stated cleanliness"),
          key("a2", positive(NUMBER).upTo(10), "The material factor, under life_basis: handbook"),
          key("a3", positive(NUMBER).upTo(10), "The operating factor, under life_basis: handbook"),
          key("static_safety", positive(NUMBER), "The least C0/P0"),
          key("precision", oneOf(Precision.values()), "The tolerance class"),
          key("separable", FLAG, "The rings must be mounted one at a time"),
          key("maintenance_free", FLAG, "The bearings must be greased for life"),
          key("low_noise", FLAG, "Quiet running matters"),
          key("low_torque", FLAG, "Low friction matters"),
          key("axial_stiffness", positive(Dimension.STIFFNESS), "The least axial stiffness"),
          key("max_deflection", positive(LENGTH), "The most that the shaft may leave its axis"),
          key(
              "critical_speed_margin",
              amount(NUMBER).from(1).upTo(100),
              "The least ratio between the speed and a critical speed, on either side of it"));

  public static final Shape.Group CONDITIONS =
      Shape.group(
          key("shock", oneOf(Shock.values()), "How rough the load is"),
          key(
              "load_factor",
              amount(NUMBER).from(1).upTo(20),
              "Multiplies the equivalent load, in place of the factor for the shock"),
          key(
              "peak_load_factor",
              amount(NUMBER).from(1).upTo(100),
              "Multiplies the static equivalent load"),
          key("temperature", TEMPERATURE, "The bearings' working temperature"),
          key(
              "ambient_temperature",
              amount(Dimension.TEMPERATURE).from(-100).upTo(400),
              "Of the surroundings; without temperature, that of each bearing is worked out from it"),
          key(
              "shaft_temperature_rise",
              amount(Dimension.TEMPERATURE_DIFFERENCE).from(-500).upTo(1000),
              "How much warmer the shaft runs than the housing"),
          key(
              "misalignment",
              amount(ANGLE).from(0).upTo(45),
              "The angle between shaft and housing"),
          key("lubrication", oneOf(Lubrication.values()), "The lubricant and how it is supplied"),
          key(
              "oil_grade",
              amount(Dimension.OIL_GRADE).from(2).upTo(3200),
              "The ISO VG of the oil, or of the grease's base oil"),
          key("viscosity", positive(Dimension.VISCOSITY), "At the working temperature")
              .inPlaceOf("oil_grade"),
          key(
              "cleanliness",
              new Shape.Either(oneOf(Cleanliness.values()), amount(NUMBER).from(0).upTo(1)),
              "A level of ISO 281, or the factor eC"),
          key(
              "seal_temperature_limit",
              amount(Dimension.TEMPERATURE).from(40).upTo(300),
              "The most that the seals and grease of closed bearings take, by their maker"),
          key(
              "grease_performance_factor",
              amount(NUMBER).from(0.25).upTo(16),
              "Of the grease in closed bearings: 1 is standard, and each doubling gains 15 K"),
          key("grease_life", positive(TIME), "Of closed bearings in this duty, by their maker")
              .inPlaceOf("grease_performance_factor"),
          key("environment", oneOf(Environment.values()), "What surrounds the bearings"),
          key(
              "orientation",
              oneOf(Orientation.values()),
              "How the shaft lies; the first support of a vertical one is the lower"),
          key("rotating_ring", oneOf(Ring.values()), "The ring that turns"),
          key("mounting", oneOf(Mounting.values()), "Whether the shaft has shoulders"),
          key("axial_location", oneOf(AxialLocation.values()), "What holds the shaft axially"),
          key(
              "preload",
              new Shape.Either(oneOf(PreloadClass.values()), positive(FORCE)),
              "A maker's class, or a force"),
          key("preload_method", oneOf(PreloadMethod.values()), "Clamped rings or springs"),
          key(
              "raceway_hardness",
              amount(Dimension.HARDNESS).from(20).upTo(70),
              "Of shaft and housing, which may then serve as raceways"),
          key("hardened_raceways", FLAG, "Stands for raceway_hardness: 58 HRC")
              .inPlaceOf("raceway_hardness"),
          key("shaft_bore", amount(LENGTH).from(0), "The inner diameter of a hollow shaft"),
          key(
              "housings",
              oneOf(Housings.values()),
              "What the bearings sit in; left out, the rules infer it"),
          key("housing_material", oneOf(HousingMaterial.values()), "What the housing is made of"),
          key("split_housing", FLAG, "The housing is in two halves"));

  public static final Shape.Group STEP =
      Shape.group(
          key(
              "share",
              amount(PERCENT).from(0).upTo(100),
              "Of the time; the shares add up to 100 %"),
          key("duration", amount(TIME).from(0), "How long the step lasts").inPlaceOf("share"),
          key("speed", SPEED, "0 for a standstill"),
          key("name", WORDS, "What results call the step"),
          key("frequency", amount(FREQUENCY).from(0), "Of an oscillating shaft").inPlaceOf("speed"),
          key(
              "load_scale",
              LOAD_SCALE,
              "Multiplies every load; over a range the load varies linearly"),
          key("load_factor", amount(NUMBER).from(1).upTo(20), "Replaces that of the conditions"),
          key("radial_loads", BY_SUPPORT, "The reaction at each support"),
          key("rotating_loads", BY_SUPPORT, "The load at each support that turns with the shaft"),
          key("axial_load", amount(FORCE), "Positive toward the second support"),
          key("loads", LoadKeys.LOADS, "Replaces the shaft's loads").inPlaceOf("radial_loads"),
          key("temperature", TEMPERATURE, "The bearings' temperature in this step"));

  private static final Shape.Group PROJECT =
      Shape.group(
          key("name", WORDS, "The project or machine that the shaft belongs to"),
          key("number", WORDS, "Of the document, drawing or order"),
          key("author", WORDS, "Who prepared the calculation"),
          key("revision", WORDS, "Such as B"),
          key("date", WORDS, "As it is to be printed"));

  /** What every document may start with. */
  static final Shape.Group HEADING =
      Shape.group(
          key("name", WORDS, "The file's name if left out"),
          key("project", new Shape.Either(WORDS, PROJECT), "For the title block of the report"),
          key("format", amount(NUMBER).from(1).wholeNumber(), "The version of the file format: 1"),
          key("$schema", WORDS, "Where an editor finds the JSON Schema"));

  static final Key OBJECTIVE =
      key("objective", oneOf(Objective.values()), "What designs are ranked by");

  /** What the shafts of a machine inherit. */
  private static final Shape.Group SHARED =
      Shape.group(
          key(
              "application",
              oneOf(ApplicationProfile.all().toArray(Keyword[]::new)),
              "A preset for what is not stated"),
          key("conditions", CONDITIONS, "How and where the shaft runs"),
          key("requirements", REQUIREMENTS, "What the design must achieve"),
          OBJECTIVE);

  private static final Shape.Group OSCILLATION =
      Shape.group(
          required("amplitude", positive(ANGLE).upTo(3600), "The swing to each side of the middle"),
          key("frequency", amount(FREQUENCY).from(0), "Whole cycles, there and back"));

  public enum MotionKind implements Choice {
    ROTARY,
    LINEAR
  }

  private static final Shape.Group SHAFT =
      Shape.group(
              key("speed", SPEED, "In rpm, or in km/h with wheel_diameter"),
              required(
                  "supports",
                  new Shape.Named(
                      SupportKeys.SUPPORT,
                      Limits.SUPPORTS,
                      "supports, but the limit is " + Limits.SUPPORTS,
                      "split the shaft at a coupling"),
                  "The seats, in their order along x"),
              key("axial_load", amount(FORCE), "Positive toward the second support"),
              key("axial_load_reverses", FLAG, "The thrust acts in both directions"),
              key("arrangement", oneOf(Arrangement.values()), "Left out, the search chooses"),
              key(
                  "span",
                  positive(LENGTH),
                  "From the first support to the last, when they have no positions"),
              key("rotation", oneOf(Rotation.values()), "By the right-hand rule about x"),
              key(
                  "loads",
                  LoadKeys.LOADS,
                  "Forces, gears, belts and masses, in place of the reactions"),
              key(
                  "load_scale",
                  LOAD_SCALE,
                  "Multiplies every load; over a range the load varies linearly"),
              key(
                  "duty",
                  new Shape.Either(new Shape.ListOf(STEP, Limits.STEPS), WORDS),
                  "Steps of running, or the path of a CSV or XLSX file of them"),
              key("oscillation", OSCILLATION, "For a shaft that swings to and fro")
                  .inPlaceOf("speed"),
              key("motion", oneOf(MotionKind.values()), "linear for a shaft that slides"),
              key("shaft", BodyKeys.BODY, "The shaft's sections and material, for its bending"),
              key(
                  "shaft_diameter",
                  positive(LENGTH),
                  "Of a uniform shaft, in place of its sections"),
              key(
                  "wheel_diameter",
                  positive(LENGTH),
                  "The rolling diameter, for a life in km or a speed in km/h"))
          .plus(SHARED);

  private static final Shape.Group CENTRE_DISTANCE =
      Shape.group(
          required("between", listOf(WORDS), "The names of two shafts"),
          required("distance", positive(LENGTH), "The distance between their axes"),
          key("min_wall", amount(LENGTH).from(0), "What must remain between their housing bores"));

  private static final Shape.Group COUPLINGS =
      Shape.group(
          key(
              "max_distinct_bearings",
              amount(NUMBER).from(1).wholeNumber(),
              "The most part numbers"),
          key("system_life", positive(TIME), "The life of all bearings together"),
          key(
              "centre_distances",
              listOf(CENTRE_DISTANCE),
              "Neighbouring shafts; like-named supports lie in one wall"),
          key(
              "through_bored",
              new Shape.Either(listOf(WORDS), FLAG),
              "Shafts whose supports share one outer diameter; true for all"),
          key("max_mass", positive(Dimension.MASS), "Of all bearings together"),
          key("max_cost", positive(NUMBER), "Of all bearings together"),
          key("stock", listOf(WORDS), "Designations of parts in stock"));

  public static final Shape.Group ONE_SHAFT = HEADING.plus(SHAFT);

  public static final Shape.Group MACHINE =
      HEADING
          .plus(
              required(
                  "shafts",
                  new Shape.Named(
                      SHAFT,
                      Limits.SHAFTS,
                      "shafts, but the limit is " + Limits.SHAFTS,
                      "split the machine"),
                  "The shafts by name, each a scenario of its own"),
              key("machine", COUPLINGS, "What ties the shafts together"))
          .plus(SHARED);

  private ScenarioKeys() {}

  /** Where a key that stands in the wrong place belongs, or null if it is known nowhere. */
  static @Nullable String homeOf(String key) {
    if (CONDITIONS.find(key) != null) {
      return "under conditions";
    } else if (REQUIREMENTS.find(key) != null) {
      return "under requirements";
    } else if (SHAFT.find(key) != null) {
      return "to the shaft, on the level of supports";
    } else if (BodyKeys.BODY.find(key) != null) {
      return "under shaft";
    } else if (SupportKeys.SUPPORT.find(key) != null) {
      return "under a support";
    }
    return COUPLINGS.find(key) != null ? "under machine" : null;
  }
}
