package dev.raceway.mechanics.rating;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.traits.Cage;
import dev.raceway.mechanics.Derating;
import dev.raceway.scenario.ClosedBearings;
import dev.raceway.scenario.Range;

/** What each kind of bearing takes in misalignment and heat, and what friction it has. */
public final class TypeLimits {

  static final double SPHERICAL_THRUST_RADIAL_RATIO = 0.55;

  private TypeLimits() {}

  /** In degrees. */
  public static double misalignmentDeg(Bearing b) {
    boolean single = b.rows() == 1 && b.set() == null;
    double minutes =
        switch (b.type()) {
          case DEEP_GROOVE_BALL -> 10;
          case ANGULAR_CONTACT_BALL, TAPERED_ROLLER -> single ? 3 : 2;
          case FOUR_POINT_CONTACT_BALL, ANGULAR_CONTACT_THRUST_BALL -> 2;
          case CYLINDRICAL_ROLLER -> !single ? 1 : Construction.isWideSeries(b) ? 3 : 4;
          case NEEDLE_ROLLER -> 1;
          case SELF_ALIGNING_BALL -> b.closure().hasRubberSeal() ? 90 : 180;
          case INSERT_BALL -> 120;
          case TOROIDAL_ROLLER -> 30; // Recalled from makers' catalogues.
          case SPHERICAL_ROLLER, SPHERICAL_ROLLER_THRUST -> 90;
          default -> 0;
        };
    return minutes / 60;
  }

  /** The range that its rings, its cage and any seals and grease all take. */
  static Range temperatureC(Bearing b, ClosedBearings stated) {
    Cage cage = b.traits().cage();
    boolean plastic = cage == Cage.POLYAMIDE || cage == Cage.PHENOLIC;
    // NBS allows the polyamide cages of its roller thrust bearings less, in a footnote (at second
    // hand).
    boolean thin = cage == Cage.POLYAMIDE && b.type().isFlatThrust() && !b.type().isBall();
    double hottest =
        thin ? 80 : plastic ? 120 : Construction.isDrawnCup(b) ? 140 : Derating.HOTTEST_C;
    if (!b.closure().hasRubberSeal() && !b.closure().isGreasedForLife()) {
      return new Range(cage == Cage.POLYAMIDE ? -40 : -60, hottest);
    }
    // Lithium grease works from -30 to 110 °C (Bearing Handbook, table 2.2-51); nitrile to 100.
    double standard = b.closure().hasRubberSeal() ? 100 : 110;
    return new Range(
        -30, Math.min(hottest, requireNonNullElse(stated.sealTemperatureLimitC(), standard)));
  }
}
