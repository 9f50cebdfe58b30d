package dev.raceway.input.keys;

import static dev.raceway.input.keys.Key.key;
import static dev.raceway.input.keys.Key.required;
import static dev.raceway.input.keys.Shape.amount;
import static dev.raceway.input.keys.Shape.oneOf;
import static dev.raceway.input.keys.Shape.positive;
import static dev.raceway.input.units.Dimension.ANGLE;
import static dev.raceway.input.units.Dimension.FORCE;
import static dev.raceway.input.units.Dimension.LENGTH;
import static dev.raceway.input.units.Dimension.MASS;
import static dev.raceway.input.units.Dimension.NUMBER;
import static dev.raceway.input.units.Dimension.POWER;
import static dev.raceway.input.units.Dimension.TORQUE;

import dev.raceway.bearing.Choice;
import dev.raceway.input.units.Limits;
import dev.raceway.scenario.Load;
import java.util.LinkedHashMap;
import java.util.Map;

/** The keys of each kind of load. */
public final class LoadKeys {
  public enum Kind implements Choice {
    FORCE,
    COUPLE,
    GEAR,
    BEVEL_GEAR,
    WORM,
    WORM_WHEEL,
    BELT,
    CHAIN,
    MASS,
    UNBALANCE
  }

  /** With the upper end of each type's belt factor (HCH Bearing, "Chain / belt shaft load"). */
  public enum BeltType implements Choice {
    V(2),
    TOOTHED(1.3),
    FLAT_WITH_IDLER(3),
    FLAT(4);

    public final double factor;

    BeltType(double factor) {
      this.factor = factor;
    }
  }

  private static final Shape TURN = amount(ANGLE).from(-360).upTo(360);
  private static final Shape HELIX = amount(ANGLE).from(0).upTo(60);
  private static final Shape HAND = oneOf(Load.Hand.values());
  private static final Key ROLE =
      key(
          "role",
          oneOf(Load.Drive.values()),
          "driven: power enters the shaft here; driving: it leaves");
  private static final Key DIRECTION = key("direction", TURN, "Of the pull, from +y toward +z");

  private static final Shape.Group WHEEL =
      Shape.group(
          required(
              "pitch_diameter",
              positive(LENGTH),
              "The pitch diameter; on a bevel gear at the middle of the face"),
          key(
              "power",
              amount(POWER).from(0),
              "The power that passes here, at the speed of each duty step"),
          key("torque", amount(TORQUE).from(0), "The torque on this shaft").inPlaceOf("power"));

  private static final Shape.Group TEETH =
      WHEEL.plus(
          key(
              "pressure_angle",
              amount(ANGLE).from(5).upTo(45),
              "In the normal plane; 20 deg if left out"),
          key("mesh_angle", TURN, "Where the mate touches, from +y toward +z; 0 if left out"));

  static final Shape LOADS = new Shape.ListOf(kinds(), Limits.LOADS);

  private LoadKeys() {}

  private static Shape kinds() {
    Map<String, Shape.Group> kinds = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      Shape.Group common =
          Shape.group(
              required("kind", oneOf(new Kind[] {kind}), "What loads the shaft"),
              required("at", amount(LENGTH), "The position along the shaft"));
      kinds.put(kind.id(), common.plus(keysOf(kind)));
    }
    return new Shape.Kinds(kinds);
  }

  private static Shape.Group keysOf(Kind kind) {
    return switch (kind) {
      case FORCE ->
          Shape.group(
              key("x", amount(FORCE), "Along the shaft, positive toward the second support"),
              key("y", amount(FORCE), "Across the shaft; on a level shaft, positive upward"),
              key("z", amount(FORCE), "Across the shaft, square to y"),
              key("offset_y", amount(LENGTH), "How far from the axis the force acts, along y"),
              key("offset_z", amount(LENGTH), "How far from the axis the force acts, along z"));
      case COUPLE ->
          Shape.group(
              key("about_x", amount(TORQUE), "A torque about the shaft, by the right-hand rule"),
              key("about_y", amount(TORQUE), "A bending moment about y, by the right-hand rule"),
              key("about_z", amount(TORQUE), "A bending moment about z, by the right-hand rule"));
      case GEAR ->
          TEETH.plus(
              ROLE,
              key("helix_angle", HELIX, "0 or left out on a spur gear"),
              key("hand", HAND, "Of this gear's helix"));
      case BEVEL_GEAR ->
          TEETH.plus(
              ROLE,
              required(
                  "cone_angle",
                  positive(ANGLE).upTo(90),
                  "The angle between the pitch cone and the axis"),
              required(
                  "apex",
                  oneOf(Load.Side.values()),
                  "The side along x on which the cone's tip lies"),
              key("spiral_angle", HELIX, "0 or left out on a straight gear"),
              key("hand", HAND, "Of this gear's spiral"));
      case WORM, WORM_WHEEL ->
          TEETH.plus(
              required(
                  "lead_angle", amount(ANGLE).from(0.5).upTo(50), "The lead angle of the worm"),
              required("hand", HAND, "The hand of the worm's thread"),
              key(
                  "friction",
                  amount(NUMBER).from(0).upTo(0.3),
                  "The coefficient between the flanks"));
      case BELT ->
          WHEEL.plus(
              key(
                  "belt_factor",
                  amount(NUMBER).from(1).upTo(20),
                  "The pull on the shaft over the tangential force"),
              key(
                  "belt_type",
                  oneOf(BeltType.values()),
                  "Gives the belt factor when that is left out"),
              DIRECTION,
              ROLE);
      case CHAIN ->
          WHEEL.plus(
              key(
                  "chain_factor",
                  amount(NUMBER).from(1).upTo(20),
                  "The pull on the shaft over the tangential force"),
              DIRECTION,
              ROLE);
      case MASS ->
          Shape.group(
              required("mass", positive(MASS), "The mass whose weight the shaft carries"),
              key("diameter", positive(LENGTH), "Of a disc, for its inertia in the critical speed"),
              key("width", positive(LENGTH), "Of that disc"));
      case UNBALANCE ->
          Shape.group(
              required("mass", positive(MASS), "The eccentric mass; its weight is not added"),
              required("radius", positive(LENGTH), "The distance of its centre from the axis"));
    };
  }
}
