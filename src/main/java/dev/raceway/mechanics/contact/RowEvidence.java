package dev.raceway.mechanics.contact;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.RunsOn;
import dev.raceway.bearing.dimensions.InnerDimension;
import dev.raceway.bearing.lookup.MatchedSets;
import org.jspecify.annotations.Nullable;

/**
 * All that a catalogue entry says about one of its rows; NaN where it says nothing. Entries with
 * the same evidence, such as a bearing and its sets, have the same geometry.
 *
 * @param widthMm of one row
 * @param estimable whether the estimate has been tried on this build of bearing
 * @param underMm Fw, the diameter under the rollers
 * @param overMm Ew, the diameter over them
 */
record RowEvidence(
    BearingType type,
    boolean estimable,
    double meanMm,
    double heightMm,
    double widthMm,
    double dynamicN,
    double staticN,
    double angleRad,
    double f0,
    double underMm,
    double overMm,
    double elements,
    double diameterMm,
    double pitchMm,
    double lengthMm,
    double innerConformity,
    double outerConformity) {

  static RowEvidence of(Bearing bearing) {
    int rows = rows(bearing);
    boolean printedF0 = bearing.f0() != null && !bearing.estimated().contains("f0");
    return new RowEvidence(
        bearing.type(),
        isEstimable(bearing),
        bearing.meanDiameterMm(),
        (bearing.outerDiameterMm() - bearing.nominalBoreMm()) / 2,
        bearing.widthMm() / rows,
        rowRatingN(bearing),
        known(bearing.staticRatingN()) / rows,
        angleRad(bearing),
        printedF0 ? known(bearing.f0()) : Double.NaN,
        detail(bearing, "under_roller_diameter_mm", "inner_raceway_diameter_mm"),
        detail(bearing, "over_roller_diameter_mm", "outer_raceway_diameter_mm"),
        known(InnerDimension.ELEMENTS.of(bearing)),
        known(InnerDimension.ELEMENT_DIAMETER_MM.of(bearing)),
        known(InnerDimension.PITCH_DIAMETER_MM.of(bearing)),
        known(InnerDimension.ROLLER_LENGTH_MM.of(bearing)),
        known(InnerDimension.INNER_CONFORMITY.of(bearing)),
        known(InnerDimension.OUTER_CONFORMITY.of(bearing)));
  }

  /** Of the whole bearing or set. */
  static int rows(Bearing bearing) {
    return bearing.rows() * bearing.count();
  }

  /** The catalogue's C of one row. */
  static double rowRatingN(Bearing bearing) {
    return known(bearing.dynamicRatingN())
        / Math.pow(rows(bearing), MatchedSets.rowExponent(bearing.type()));
  }

  /** Whether the count and size of the elements are stated. */
  boolean namesElements() {
    return elements > 0 && diameterMm > 0;
  }

  private static boolean isEstimable(Bearing bearing) {
    return switch (bearing.type()) {
      case DEEP_GROOVE_BALL, INSERT_BALL, ANGULAR_CONTACT_BALL, CYLINDRICAL_ROLLER ->
          bearing.rows() == 1 && bearing.runsOn() == RunsOn.OWN_RINGS;
      default -> false;
    };
  }

  private static double angleRad(Bearing bearing) {
    Double stated = bearing.contactAngleDeg();
    return switch (bearing.type()) {
      case DEEP_GROOVE_BALL, INSERT_BALL, CYLINDRICAL_ROLLER, NEEDLE_ROLLER -> 0;
      case THRUST_BALL, CYLINDRICAL_ROLLER_THRUST, NEEDLE_ROLLER_THRUST, TAPERED_ROLLER_THRUST ->
          Math.PI / 2;
      // ISO 281: e = 1.5 tan α.
      case TAPERED_ROLLER, SPHERICAL_ROLLER, SELF_ALIGNING_BALL ->
          stated != null ? Math.toRadians(stated) : Math.atan(known(bearing.e()) / 1.5);
      default -> Math.toRadians(known(stated));
    };
  }

  private static double detail(Bearing bearing, String name, String otherName) {
    Double value = bearing.details().get(name);
    return value != null ? value : known(bearing.details().get(otherName));
  }

  private static double known(@Nullable Double value) {
    return requireNonNullElse(value, Double.NaN);
  }
}
