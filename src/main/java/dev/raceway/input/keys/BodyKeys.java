package dev.raceway.input.keys;

import static dev.raceway.input.keys.Key.key;
import static dev.raceway.input.keys.Key.required;
import static dev.raceway.input.keys.Shape.FLAG;
import static dev.raceway.input.keys.Shape.amount;
import static dev.raceway.input.keys.Shape.oneOf;
import static dev.raceway.input.keys.Shape.positive;
import static dev.raceway.input.units.Dimension.LENGTH;

import dev.raceway.bearing.Choice;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Limits;

/** The keys of the elastic shaft. */
public final class BodyKeys {
  /** The word that stands for a stiffness without bound. */
  public enum Rigidity implements Choice {
    RIGID
  }

  static final Shape STIFFNESS =
      new Shape.Either(oneOf(Rigidity.values()), amount(Dimension.STIFFNESS).from(1e-4));

  private static final Shape.Group SECTION =
      Shape.group(
          required("length", positive(LENGTH).upTo(1e6), "Along the shaft"),
          required("diameter", amount(LENGTH).from(0.1).upTo(1e4), "The outer diameter"),
          key("bore", amount(LENGTH).from(0), "The inner diameter, where the shaft is hollow"));

  static final Shape.Group BODY =
      Shape.group(
          key(
              "sections",
              new Shape.ListOf(SECTION, Limits.SECTIONS),
              "The shaft's steps, in their order along x"),
          key("starts_at", amount(LENGTH), "The position of its first end; 0 if left out"),
          key(
              "elastic_modulus",
              amount(Dimension.MODULUS).from(500).upTo(1.2e6),
              "210 GPa if left out"),
          key(
              "density",
              amount(Dimension.DENSITY).from(100).upTo(25_000),
              "7850 kg/m3 if left out"),
          key("own_weight", FLAG, "The shaft's weight is a load"));

  private BodyKeys() {}
}
