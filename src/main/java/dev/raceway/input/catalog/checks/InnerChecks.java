package dev.raceway.input.catalog.checks;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.dimensions.InnerDimension;
import dev.raceway.bearing.traits.RatingDirection;
import dev.raceway.bearing.traits.Trait;
import java.util.List;

/** What an entry states of its inside must fit between its rings and suit its type. */
final class InnerChecks {
  private static final String CHECK = "check it, and its unit";

  private InnerChecks() {}

  static void check(CheckedRow row) {
    Bearing bearing = row.bearing();
    boolean crossed =
        bearing.type() == BearingType.CROSSED_ROLLER || "crossed_roller".equals(bearing.design());
    RatingDirection direction = bearing.traits().ratingDirection();
    boolean ownDirection = bearing.type().isForShafts() && !bearing.type().isThrust();
    if (!crossed && direction != null && (direction == RatingDirection.RADIAL) != ownDirection) {
      row.error(
          Trait.RATING_DIRECTION,
          "give its ratings for the other direction",
          "only crossed roller rings may be rated either way");
    }
    if (bearing.type().isForShafts()) {
      geometry(row, bearing);
    }
  }

  private static void geometry(CheckedRow row, Bearing bearing) {
    Double pitch = InnerDimension.PITCH_DIAMETER_MM.of(bearing);
    if (pitch != null && (pitch <= bearing.nominalBoreMm() || pitch >= bearing.outerDiameterMm())) {
      row.error(InnerDimension.PITCH_DIAMETER_MM, CHECK, "{} mm is not between d and D", pitch);
      return;
    }
    double height = CrossSection.of(bearing).heightMm();
    double room = bearing.type().isThrust() ? bearing.widthMm() : height;
    Double diameter = InnerDimension.ELEMENT_DIAMETER_MM.of(bearing);
    if (diameter != null && (diameter > room || diameter < room / 20)) {
      row.error(
          InnerDimension.ELEMENT_DIAMETER_MM,
          CHECK,
          "{} mm does not go with a section of {} mm",
          diameter,
          room);
      return;
    }
    Double elements = InnerDimension.ELEMENTS.of(bearing);
    double circle = Math.PI * (pitch == null ? bearing.outerDiameterMm() : pitch);
    if (elements != null
        && (elements < 3
            || elements % 1 != 0
            || (diameter != null && elements * diameter > circle))) {
      row.error(
          InnerDimension.ELEMENTS,
          "count those of one row",
          "{} do not fit the pitch circle",
          elements);
    }
    Double length = InnerDimension.ROLLER_LENGTH_MM.of(bearing);
    if (length != null && (length <= 0 || length > Math.max(bearing.widthMm(), height))) {
      row.error(
          InnerDimension.ROLLER_LENGTH_MM, CHECK, "{} mm does not fit into the bearing", length);
    }
    for (InnerDimension groove :
        List.of(InnerDimension.INNER_CONFORMITY, InnerDimension.OUTER_CONFORMITY)) {
      Double conformity = groove.of(bearing);
      if (conformity != null && (conformity <= 0.5 || conformity > 1)) {
        row.error(
            groove,
            "give the groove's radius over the ball diameter, such as 0.52",
            "{} is not above 0.5 and at most 1",
            conformity);
      }
    }
  }
}
