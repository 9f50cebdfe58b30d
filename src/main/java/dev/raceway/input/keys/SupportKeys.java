package dev.raceway.input.keys;

import static dev.raceway.input.keys.Key.key;
import static dev.raceway.input.keys.Key.required;
import static dev.raceway.input.keys.Shape.WORDS;
import static dev.raceway.input.keys.Shape.amount;
import static dev.raceway.input.keys.Shape.listOf;
import static dev.raceway.input.keys.Shape.oneOf;
import static dev.raceway.input.keys.Shape.positive;
import static dev.raceway.input.units.Dimension.ANGLE;
import static dev.raceway.input.units.Dimension.FORCE;
import static dev.raceway.input.units.Dimension.LENGTH;
import static dev.raceway.input.units.Dimension.MASS;
import static dev.raceway.input.units.Dimension.NUMBER;
import static dev.raceway.input.units.Dimension.SPEED;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Choice;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.RunsOn;
import dev.raceway.bearing.Seat;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.traits.Availability;
import dev.raceway.bearing.traits.Cage;
import dev.raceway.bearing.traits.FieldOfUse;
import dev.raceway.bearing.traits.Numbering;
import dev.raceway.bearing.traits.RatingDirection;
import dev.raceway.scenario.Role;

/** The keys of a support, and of a bearing that a scenario describes. */
public final class SupportKeys {
  private static final Shape CONFORMITY = amount(NUMBER).from(0.501).upTo(1);

  static final Shape.Group BEARING =
      Shape.group(
          required("type", oneOf(BearingType.values()), "The kind of bearing"),
          key("bore", positive(LENGTH), "The support's bore if left out"),
          required("outer_diameter", positive(LENGTH), "The outer diameter D"),
          required("width", positive(LENGTH), "The overall width"),
          key("designation", WORDS, "What results call the bearing"),
          key("maker", WORDS, "Who makes it"),
          key("rows", amount(NUMBER).from(1).upTo(8).wholeNumber(), "Rows of rolling elements"),
          key("design", WORDS, "Such as NU, NJ, NUP or double_direction"),
          key("closure", oneOf(Closure.values()), "Seals or shields"),
          key("series", WORDS, "The ISO dimension series, such as 02"),
          key("seat", oneOf(Seat.values()), "How the inner ring sits on the shaft"),
          key("runs_on", oneOf(RunsOn.values()), "Which of the machine's surfaces are raceways"),
          key(
              "set",
              oneOf(SetKind.values()),
              "When these figures are those of a whole matched set"),
          key("ring_bore", positive(LENGTH), "The bearing's own bore, when it sits on a sleeve"),
          key("dynamic_rating", positive(FORCE), "The basic dynamic load rating C"),
          key("static_rating", positive(FORCE), "The basic static load rating C0"),
          key("fatigue_limit", positive(FORCE), "The fatigue load limit Cu"),
          key("grease_speed", positive(SPEED), "The limiting speed with grease"),
          key("oil_speed", positive(SPEED), "The limiting speed with oil"),
          key("mass", positive(MASS), "Of one bearing"),
          key("contact_angle", amount(ANGLE).from(0).upTo(90), "The nominal contact angle"),
          key(
              "load_centre",
              amount(LENGTH).from(0),
              "The distance a from the outer ring's back face"),
          key("e", positive(NUMBER), "The limit of Fa/Fr"),
          key("y", positive(NUMBER), "The thrust factor for Fa/Fr above e"),
          key("y1", amount(NUMBER).from(0), "The thrust factor for Fa/Fr up to e"),
          key("y0", positive(NUMBER), "The static thrust factor"),
          key("f0", positive(NUMBER), "The calculation factor of a ball bearing"),
          key(
              "elements",
              amount(NUMBER).from(3).upTo(2000).wholeNumber(),
              "Balls or rollers in one row"),
          key("element_diameter", positive(LENGTH), "The diameter of a ball or roller"),
          key("pitch_diameter", positive(LENGTH), "The diameter of the circle of their centres"),
          key("roller_length", positive(LENGTH), "The effective length of a roller"),
          key("inner_conformity", CONFORMITY, "The inner groove's radius over the ball diameter"),
          key("outer_conformity", CONFORMITY, "The outer groove's radius over the ball diameter"),
          key("cage", oneOf(Cage.values()), "The material of the cage"),
          key("clearance", WORDS, "The clearance group, such as C3"),
          key("tolerance_class", WORDS, "Such as normal, P6 or P5"),
          key("field_of_use", oneOf(FieldOfUse.values()), "What its series is made for"),
          key("availability", oneOf(Availability.values()), "How easily it is bought"),
          key("numbering", oneOf(Numbering.values()), "How suffixes are added in an order"),
          key(
              "rating_direction",
              oneOf(RatingDirection.values()),
              "The load that a crossed roller ring's ratings are stated for"),
          key("doubt", WORDS, "Which of these figures is doubtful, and why"),
          key("price", positive(NUMBER), "In any one currency"),
          key("source", WORDS, "Where the figures come from"));

  /** A designation, or a map of catalogue fields. */
  static final Shape NAMED_BEARING = new Shape.Either(WORDS, BEARING);

  /** A bore that is left to the search. */
  public enum FreeBore implements Choice {
    ANY
  }

  static final Shape TYPES = listOf(oneOf(BearingType.values()));

  public static final Shape.Group SUPPORT =
      Shape.group(
          key(
              "bore",
              Shape.range(
                  new Shape.Either(oneOf(FreeBore.values()), positive(LENGTH)), positive(LENGTH)),
              "The shaft seat's diameter, the range to choose it from, or any"),
          key("radial_load", amount(FORCE).from(0), "The reaction, where it is known"),
          key("at", amount(LENGTH), "The position of the bearing's middle; needed with loads"),
          key("load_centre_at", amount(LENGTH), "The position of its load centre").inPlaceOf("at"),
          key(
              "rotating_load",
              amount(FORCE).from(0),
              "A further radial load that turns with the shaft"),
          key(
              "stiffness",
              BodyKeys.STIFFNESS,
              "Radial, of bearing and housing together; left out, the bearing's own"),
          key("offset_y", amount(LENGTH), "How far the seat stands out of line along y"),
          key("offset_z", amount(LENGTH), "How far the seat stands out of line along z"),
          key(
              "working_clearance",
              amount(LENGTH).from(-0.5).upTo(2),
              "Diametral, in service; below zero a preload. Left out, that of the advised fits"),
          key(
              "shaft_fit",
              WORDS,
              "The zone that the shaft seat has, such as k5; it is checked, and not advised"),
          key("housing_fit", WORDS, "The zone that the housing bore has, such as H7; likewise"),
          key("role", oneOf(Role.values()), "Whether this support holds the shaft axially"),
          key("max_outer_diameter", positive(LENGTH), "The largest housing bore"),
          key("max_width", positive(LENGTH), "The room along the shaft"),
          key("types", TYPES, "Choose only from these types"),
          key("makers", listOf(WORDS), "Choose only from these makers"),
          key("series", listOf(WORDS), "Only these ISO dimension series, such as 02 and 03"),
          key("designs", listOf(WORDS), "Choose only from these designs, such as NU or NJ"),
          key("thrust_types", TYPES, "Add a separate bearing of one of these types for the thrust"),
          key("bearing", NAMED_BEARING, "The bearing to check: a designation or catalogue fields"),
          key("set", oneOf(SetKind.values()), "A matched set of the bearing"),
          key("thrust_bearing", NAMED_BEARING, "A second bearing that takes all the thrust here"));

  private SupportKeys() {}
}
