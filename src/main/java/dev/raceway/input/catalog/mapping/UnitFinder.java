package dev.raceway.input.catalog.mapping;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Figure;
import dev.raceway.input.catalog.checks.CatalogFindings;
import dev.raceway.input.catalog.checks.Envelope;
import dev.raceway.input.catalog.checks.RowChecks;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.units.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the units that a foreign header leaves out. It chooses only between units that the figures
 * tell apart beyond doubt, and asks about all others: kgf and lbf are never guessed.
 */
public final class UnitFinder {
  private static final String FOUND = "unit found from the figures";
  private static final double MOST = 0.6;

  /** Below this an outer diameter could as well be in inches. */
  private static final double SURELY_MM = 25;

  private final Cells cells;
  private final List<Draft> drafts;
  private final CatalogFindings findings;
  private final int line;

  public UnitFinder(Cells cells, List<Draft> drafts, int headerLine, CatalogFindings findings) {
    this.cells = cells;
    this.drafts = drafts;
    this.findings = findings;
    line = headerLine;
  }

  public void lengths() {
    List<Column> open = open(Dimension.LENGTH);
    if (open.isEmpty()) {
      return;
    }
    Column bore = cells.holding("bore_mm").get(0);
    String unit = bore.unit().isEmpty() ? lengthUnit(bore) : bore.unit();
    if (unit == null) {
      findings.error(
          line,
          "bore_mm",
          "the unit of the dimensions is not stated, and the figures do not show it",
          "give --unit length=mm, m or in");
    } else {
      open.forEach(
          column ->
              cells.replace(
                  column, column.in(unit, bore.unit().isEmpty() ? FOUND : "unit of the bore")));
    }
  }

  /** No contact angle is below 2°, and none above π/2 in radians. */
  public void angles() {
    for (Column column : cells.holding(Figure.CONTACT_ANGLE_DEG.id())) {
      if (column.unit().isEmpty() && share(column, (draft, value) -> value < 1.6) == 1) {
        cells.replace(column, column.in("rad", FOUND));
      }
    }
  }

  /** Finds the unit of a field from what is usual for each row's type and size. */
  public void byEnvelope(
      String field,
      Figure like,
      List<String> candidates,
      Function<Draft, @Nullable Bearing> sized) {
    for (Column column : cells.holding(field)) {
      if (!column.unit().isEmpty()) {
        continue;
      }
      List<String> fitting = new ArrayList<>();
      for (String unit : candidates) {
        double share =
            share(column.in(unit, ""), (draft, value) -> isUsual(like, sized.apply(draft), value));
        // With nothing to judge by, only an empty column has a harmless unit.
        if (share >= MOST || (Double.isNaN(share) && isEmpty(column))) {
          fitting.add(unit);
        }
      }
      if (like == Figure.OIL_SPEED_RPM && isInRadians(column)) {
        fitting = List.of("rad/s");
      }
      if (fitting.isEmpty()) {
        findings.error(
            line,
            field,
            column.describe()
                + " has no unit, and its figures are not usual in "
                + String.join(" or ", candidates),
            "give --unit "
                + field
                + "=UNIT, or --map "
                + column.handle()
                + "=ignore if it holds something else");
      } else {
        cells.replace(column, column.in(fitting.get(0), FOUND));
      }
    }
  }

  /** Gives the further figures the unit of a main one. */
  public void follow(Dimension dimension, String... leaders) {
    String unit =
        Stream.of(leaders)
            .flatMap(leader -> cells.holding(leader).stream())
            .map(Column::unit)
            .findFirst()
            .orElse("");
    open(dimension)
        .forEach(
            column ->
                cells.replace(
                    column, column.in(unit.isEmpty() ? dimension.unit() : unit, "unit assumed")));
  }

  private @Nullable String lengthUnit(Column bore) {
    for (String unit : List.of("mm", "m", "in")) {
      double share =
          share(
              bore.in(unit, ""),
              (draft, value) -> {
                Double coded = draft.name() == null ? null : draft.name().listedBoreMm();
                return coded == null ? null : Math.abs(value / coded - 1) < 0.02;
              });
      if (share >= MOST) {
        return unit;
      }
    }
    Column outer = cells.holding("outer_diameter_mm").get(0);
    return share(outer.in("mm", ""), (draft, value) -> value >= SURELY_MM) >= 0.5 ? "mm" : null;
  }

  // Makers publish round speeds, so figures that become round only in rpm were converted from it.
  private boolean isInRadians(Column column) {
    return share(column, (draft, value) -> isRound(value)) < 0.2
        && share(column.in("rad/s", ""), (draft, value) -> isRound(value)) > 0.8;
  }

  private static boolean isRound(double rpm) {
    return Math.abs(rpm / RowChecks.round(rpm) - 1) < 1e-3;
  }

  private static @Nullable Boolean isUsual(Figure figure, @Nullable Bearing bearing, double value) {
    Envelope.Band usual = bearing == null ? null : Envelope.expected(figure, bearing);
    return usual == null ? null : usual.widened(Envelope.RATING_MARGIN).holds(value);
  }

  /**
   * The share of the rows that pass, of those that the test can judge; NaN if it can judge none.
   */
  private double share(Column column, BiFunction<Draft, Double, @Nullable Boolean> test) {
    double judged = 0;
    double passed = 0;
    for (Draft draft : drafts) {
      Double value = cells.peek(draft.row(), column);
      Boolean verdict = value == null ? null : test.apply(draft, value);
      if (verdict != null) {
        judged++;
        passed += verdict ? 1 : 0;
      }
    }
    return passed / judged;
  }

  private boolean isEmpty(Column column) {
    return drafts.stream().allMatch(draft -> cells.peek(draft.row(), column) == null);
  }

  private List<Column> open(Dimension dimension) {
    return cells.columns().stream()
        .filter(column -> column.unit().isEmpty() && Fields.dimension(column.field()) == dimension)
        .toList();
  }
}
