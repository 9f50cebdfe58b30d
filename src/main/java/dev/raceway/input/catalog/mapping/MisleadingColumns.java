package dev.raceway.input.catalog.mapping;

import dev.raceway.bearing.BearingType;
import dev.raceway.input.catalog.checks.CatalogFindings;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a foreign file that hold something else than their header says. */
public final class MisleadingColumns {
  private static final double NEWTONS_PER_KGF = 9.80665;

  private final Cells cells;
  private final List<Draft> drafts;
  private final CatalogFindings findings;
  private final int line;

  public MisleadingColumns(
      Cells cells, List<Draft> drafts, int headerLine, CatalogFindings findings) {
    this.cells = cells;
    this.drafts = drafts;
    this.findings = findings;
    line = headerLine;
  }

  /** In tables of tapered roller bearings, C is the width of the cup. */
  public void cupWidthAsRating() {
    Column rating = guessed("dynamic_rating_n");
    Column width = cells.holding("width_mm").get(0);
    boolean tapered = drafts.stream().allMatch(draft -> draft.type() == BearingType.TAPERED_ROLLER);
    if (rating != null
        && rating.unit().isEmpty()
        && tapered
        && nearlyAlways(rating, width.in("", ""), (c, t) -> c > 0.55 * t && c < t, 1)) {
      findings.error(
          line,
          rating.field(),
          rating.describe() + " could be the width of the cup as well as the rating",
          "say which with --map " + rating.handle() + "=cup_width_mm or =dynamic_rating_n");
    }
  }

  /** Some tables repeat C in kgf under the symbol of the fatigue limit. */
  public void ratingAsFatigueLimit() {
    Column limit = guessed("fatigue_limit_n");
    List<Column> rating = cells.holding("dynamic_rating_n");
    if (limit != null
        && !rating.isEmpty()
        && nearlyAlways(
            limit.in("", ""),
            rating.get(0),
            (pu, c) -> Math.abs(pu * NEWTONS_PER_KGF / c - 1) < 0.025,
            2)) {
      cells.replace(limit, limit.as("", "it is C in kgf"));
      findings.warn(
          line,
          limit.field(),
          limit.describe() + " is left out: it holds C in kgf, not a fatigue limit",
          "");
    }
  }

  public void swappedSpeeds() {
    Column grease = guessed("grease_speed_rpm");
    Column oil = guessed("oil_speed_rpm");
    if (grease != null
        && oil != null
        && nearlyAlways(grease, oil, (first, second) -> first > second, 1)) {
      cells.replace(grease, grease.as(oil.field(), "swapped: the higher speed is with oil"));
      cells.replace(oil, oil.as(grease.field(), "swapped: the lower speed is with grease"));
      findings.warn(
          line,
          grease.field(),
          "the speeds with grease are above those with oil, so the two columns are swapped back",
          "");
    }
  }

  /** The field's column, unless the user chose it. */
  private @Nullable Column guessed(String field) {
    return cells.holding(field).stream()
        .filter(column -> !column.note().equals("--map"))
        .findFirst()
        .orElse(null);
  }

  private boolean nearlyAlways(
      Column first, Column second, BiPredicate<Double, Double> test, int fewest) {
    int judged = 0;
    int passed = 0;
    for (Draft draft : drafts) {
      Double a = cells.peek(draft.row(), first);
      Double b = cells.peek(draft.row(), second);
      if (a != null && b != null) {
        judged++;
        passed += test.test(a, b) ? 1 : 0;
      }
    }
    return judged >= fewest && passed >= 0.8 * judged;
  }
}
