package dev.raceway.input.keys;

import static dev.raceway.input.keys.Key.key;
import static dev.raceway.input.keys.Key.required;
import static dev.raceway.input.keys.Shape.WORDS;
import static dev.raceway.input.keys.Shape.amount;
import static dev.raceway.input.keys.Shape.listOf;
import static dev.raceway.input.keys.Shape.oneOf;
import static dev.raceway.input.keys.Shape.positive;
import static dev.raceway.input.units.Dimension.FORCE;
import static dev.raceway.input.units.Dimension.LENGTH;
import static dev.raceway.input.units.Dimension.TORQUE;

import dev.raceway.bearing.traits.RatingDirection;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Limits;
import dev.raceway.scenario.CaseKind;
import dev.raceway.scenario.Equipment;
import dev.raceway.scenario.RingGear;
import dev.raceway.scenario.RingStructure;
import java.util.Set;

/** The keys of a slewing scenario. */
public final class SlewingKeys {
  private static final Shape.Group LOADS =
      Shape.group(
          key(
              "axial_load",
              amount(FORCE),
              "Positive when it rests on the ring, negative when it hangs"),
          key("radial_load", amount(FORCE).from(0), "In the plane of the moment"),
          key("tilting_moment", amount(TORQUE).from(0), "About the ring's centre"));

  private static final Shape.Group CASE =
      LOADS.plus(
          key("name", WORDS, "What results call the case"),
          key(
              "kind",
              oneOf(CaseKind.values()),
              "static counts for the static safety only; working, the default, for the life too"),
          key(
              "share",
              positive(Dimension.PERCENT).upTo(100),
              "Of the revolutions; without shares the worst working case acts throughout"));

  /** What a described ring may state beyond the fields of any bearing; all are lengths. */
  public static final Shape.Group RING_DIAMETERS =
      Shape.group(
          key("gear_tip_diameter", positive(LENGTH), "Of a ring with teeth"),
          key("inner_bolt_circle", positive(LENGTH), "The smaller of the two bolt circles"),
          key("bolt_hole", positive(LENGTH), "The diameter of a mounting hole"));

  private static final Shape.Group RING =
      SupportKeys.BEARING
          .plus(RING_DIAMETERS)
          .plus(
              key(
                  "bolt_count",
                  amount(Dimension.NUMBER).from(3).upTo(1000).wholeNumber(),
                  "The holes in each ring"));

  static final Shape.Group SLEWING =
      LOADS.plus(
          key(
              "cases",
              new Shape.ListOf(CASE, Limits.LOADS),
              "Several load cases, in place of the three loads"),
          key("equipment", oneOf(Equipment.values()), "Sets the static safety and the life"),
          key(
              "back_moment",
              amount(TORQUE).from(0),
              "A tower crane's tilting moment at its smallest radius"),
          key("gear", oneOf(RingGear.values()), "The teeth on the ring"),
          key("min_bore", positive(LENGTH), "The least opening, inside any teeth"),
          key("max_outer_diameter", positive(LENGTH), "The largest diameter, over any teeth"),
          key("max_width", positive(LENGTH), "The largest overall height"),
          key(
              "structures",
              listOf(oneOf(RingStructure.values())),
              "Choose only from these structures"),
          key("makers", listOf(WORDS), "Choose only from these makers"),
          key(
              "bearing",
              new Shape.Either(WORDS, RING),
              "The ring to check: a designation or catalogue fields"),
          key("static_rating", positive(FORCE), "The maker's static rating of that ring"),
          key(
              "rating_direction",
              oneOf(RatingDirection.values()),
              "The load that these two ratings are stated for; radial only on a crossed roller ring"),
          key(
              "dynamic_rating",
              positive(FORCE),
              "The maker's dynamic rating of that ring, for a million revolutions"));

  public static final Shape.Group DOCUMENT =
      ScenarioKeys.HEADING.plus(
          required("slewing", SLEWING, "A slewing ring or rotary table, in place of supports"),
          key("speed", positive(Dimension.SPEED), "The ring's speed"),
          key("conditions", ScenarioKeys.CONDITIONS, "How and where the ring runs"),
          key("requirements", ScenarioKeys.REQUIREMENTS, "What the ring must achieve"),
          ScenarioKeys.OBJECTIVE);

  private SlewingKeys() {}

  public static Set<String> loads() {
    return LOADS.names();
  }
}
