package dev.raceway.input.catalog.checks;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Figure;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.table.TableRow;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Says once for a file which rows lack a figure that a selection needs. */
public final class Gaps {
  private Gaps() {}

  public static void report(
      List<CheckedRow> rows, Set<String> currencies, CatalogFindings findings) {
    List<CheckedRow> forShafts =
        rows.stream().filter(row -> row.bearing().type().isForShafts()).toList();
    List<CheckedRow> rated =
        forShafts.stream().filter(row -> row.bearing().dynamicRatingN() != null).toList();
    String add = "add it from the maker's table";
    missing(
        forShafts,
        Figure.DYNAMIC_RATING_N,
        any -> true,
        "such entries can be looked up, but are never recommended",
        findings);
    missing(rated, Figure.STATIC_RATING_N, any -> true, "static safety needs it; " + add, findings);
    missing(rated, Figure.E, Gaps::lacksFactors, "the equivalent load needs it; " + add, findings);
    missing(
        rated,
        Figure.CONTACT_ANGLE_DEG,
        Gaps::lacksAngle,
        "the equivalent load needs it; " + add,
        findings);
    List<Integer> unlimited =
        rated.stream()
            .filter(row -> lacksLimitingSpeed(row.bearing()))
            .map(CheckedRow::line)
            .toList();
    if (!unlimited.isEmpty()) {
      findings.warn(
          0,
          Fields.LIMITING_SPEED,
          "missing on "
              + TableRow.listed("line", unlimited)
              + ", so the reference speed is taken, which can be far above it",
          "add it, or name its column with 'raceway catalog import --map COLUMN="
              + Fields.LIMITING_SPEED
              + "'");
    }
    if (currencies.size() > 1) {
      String problem = "the prices are in " + String.join(" and ", currencies);
      findings.warn(0, "price", problem + ", but are compared as bare numbers", "use one currency");
    }
  }

  private static boolean lacksLimitingSpeed(Bearing bearing) {
    return bearing.estimated().contains(Figure.GREASE_SPEED_RPM.id())
        && bearing.details().containsKey(Fields.REFERENCE_SPEED)
        && !bearing.details().containsKey(Fields.LIMITING_SPEED);
  }

  private static boolean lacksFactors(Bearing bearing) {
    return switch (bearing.type()) {
      case TAPERED_ROLLER, SPHERICAL_ROLLER, SELF_ALIGNING_BALL ->
          bearing.y() == null && bearing.contactAngleDeg() == null;
      default -> false;
    };
  }

  private static boolean lacksAngle(Bearing bearing) {
    return bearing.type() == BearingType.ANGULAR_CONTACT_THRUST_BALL
        || (bearing.type() == BearingType.ANGULAR_CONTACT_BALL && bearing.e() == null);
  }

  private static void missing(
      List<CheckedRow> rows,
      Figure figure,
      Predicate<Bearing> needed,
      String effect,
      CatalogFindings findings) {
    List<Integer> lines =
        rows.stream()
            .filter(row -> figure.of(row.bearing()) == null && needed.test(row.bearing()))
            .map(CheckedRow::line)
            .toList();
    if (!lines.isEmpty()) {
      findings.warn(0, figure.id(), "missing on " + TableRow.listed("line", lines), effect);
    }
  }
}
