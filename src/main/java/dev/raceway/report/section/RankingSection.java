package dev.raceway.report.section;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.BearingResult;
import dev.raceway.result.CheckId;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Recommendation;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.Role;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of designs, or of a machine's shafts, with one line a bearing. */
public final class RankingSection {
  private final Document page;
  private final DisplayUnits units;
  private final Objective objective;

  public RankingSection(Document page, Objective objective) {
    this.page = page;
    this.units = page.units();
    this.objective = objective;
  }

  public void designs(List<Recommendation> designs) {
    Document.Rows rows = table("#");
    Set<String> shared = sharedNames(designs);
    for (Recommendation design : designs) {
      rows(rows, String.valueOf(design.rank()), (ShaftRecommendation) design, shared);
    }
    legend(designs);
  }

  public void shafts(MachineRecommendation machine) {
    Document.Rows rows = table("Shaft");
    Set<String> shared = sharedNames(List.of(machine));
    machine.shafts().forEach(shaft -> rows(rows, shaft.name(), shaft.design(), shared));
    legend(List.of(machine));
  }

  /** The designations under which the designs hold bearings of several makers. */
  private static Set<String> sharedNames(List<Recommendation> designs) {
    Map<String, String> makers = new HashMap<>();
    Set<String> shared = new HashSet<>();
    for (Recommendation design : designs) {
      for (Placed seat : Designs.seats(design)) {
        Bearing bearing = seat.bearing();
        if (!makers
            .computeIfAbsent(bearing.shownAs(), name -> bearing.maker())
            .equals(bearing.maker())) {
          shared.add(bearing.shownAs());
        }
      }
    }
    return shared;
  }

  static String size(Bearing bearing, DisplayUnits units) {
    return Stream.of(bearing.boreMm(), bearing.outerDiameterMm(), bearing.widthMm())
        .map(length -> units.number(length, "mm"))
        .collect(Collectors.joining("×"));
  }

  static String cost(Recommendation design) {
    return Estimates.mark(Estimates.cost(design), Numbers.significant(design.cost(), 3));
  }

  static String costNote(Recommendation design) {
    return "Cost is " + costBasis(design) + ".";
  }

  static String costBasis(Recommendation design) {
    return switch (Designs.costBasis(design)) {
      case PRICE -> "from the catalogue's prices";
      case SCALED_ESTIMATE -> "an estimate, scaled to the prices of other entries";
      case RELATIVE_ESTIMATE -> "a relative estimate in which an open 6208 costs 1";
    };
  }

  private Document.Rows table(String first) {
    List<String> headings = new ArrayList<>(List.of(first, "At", "Bearing", "Type", "Layout"));
    headings.add(units.heading("d×D×B", "mm"));
    headings.addAll(List.of("Life (h)", "Static safety", "Speed margin"));
    headings.add(units.heading("Mass", "kg"));
    switch (objective) {
      case COST -> headings.add("Cost");
      case SIZE -> headings.add(units.heading("Size", "cm³"));
      case LIFE -> headings.add("System life (h)");
      case FRICTION -> headings.add(units.heading("Friction", "N·m"));
      default -> {}
    }
    return page.table(headings).alignRightFrom(6);
  }

  private void rows(
      Document.Rows rows, String name, ShaftRecommendation design, Set<String> shared) {
    boolean first = true;
    for (Placed seat : Designs.seats(design)) {
      List<Cell> cells = new ArrayList<>();
      cells.add(Cell.verbatim(first ? name : ""));
      cells.add(Cell.verbatim(seat.place()));
      String designation = seat.bearing().shownAs();
      cells.add(
          Cell.verbatim(
              shared.contains(designation)
                  ? seat.bearing().maker() + " " + designation
                  : designation));
      cells.add(Cell.of(seat.bearing().type().label()));
      cells.add(Cell.of(layout(design, seat, first)));
      cells.add(Cell.verbatim(size(seat.bearing(), units)));
      cells.addAll(margins(seat));
      for (String total : totals(design)) {
        cells.add(Cell.of(first ? total : ""));
      }
      rows.row(cells);
      first = false;
    }
  }

  private static String layout(ShaftRecommendation design, Placed seat, boolean first) {
    if (design.arrangement() == Arrangement.LOCATING_FLOATING) {
      return seat.support().role().label();
    }
    if (design.supports().size() > 2) {
      return seat.support().role() == Role.FLOATING
          ? Role.FLOATING.label()
          : Designs.arrangement(design.arrangement());
    }
    return first ? Designs.arrangement(design.arrangement()) : "";
  }

  private List<Cell> margins(Placed seat) {
    BearingResult result = seat.result();
    String life = Estimates.mark(Estimates.life(result), units.number(result.lifeH(), "h"));
    String safety = Estimates.mark(Estimates.staticSafety(result), factor(result.staticSafety()));
    String speed = Estimates.mark(Estimates.speed(result), factor(speedMargin(seat)));
    return List.of(
        CheckCells.flagged(life, seat.check(CheckId.LIFE)),
        CheckCells.flagged(safety, seat.check(CheckId.STATIC_SAFETY)),
        CheckCells.flagged(speed, seat.check(CheckId.SPEED)));
  }

  /** The allowed speed over the running speed; null for a bearing that stands still. */
  public static @Nullable Double speedMargin(Placed seat) {
    return seat.check(CheckId.SPEED)
        .map(CheckCells::usage)
        .filter(usage -> usage > 0)
        .map(usage -> 1 / usage)
        .orElse(null);
  }

  /** Cut and not rounded, so that a margin never reads larger than it is. */
  public static String factor(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return DisplayUnits.NONE;
    }
    int decimals = value < 10 ? 2 : value < 100 ? 1 : 0;
    return BigDecimal.valueOf(value * (1 + 1e-9))
        .setScale(decimals, RoundingMode.DOWN)
        .toPlainString();
  }

  private List<String> totals(ShaftRecommendation design) {
    String figure = Numbers.significant(units.value(design.massKg(), "kg"), 3);
    String mass = Estimates.mark(Estimates.mass(design), figure);
    String life = units.number(design.systemLifeH(), "h");
    return switch (objective) {
      case COST -> List.of(mass, cost(design));
      case SIZE -> List.of(mass, units.number(design.sizeCm3(), "cm³"));
      case LIFE -> List.of(mass, Estimates.mark(Estimates.systemLife(design), life));
      case FRICTION ->
          List.of(mass, Estimates.mark(true, units.number(design.frictionTorqueNm(), "N·m")));
      default -> List.of(mass);
    };
  }

  private void legend(List<Recommendation> designs) {
    page.note(
        "Speed margin: allowed over running speed. Mass: all the bearings. "
            + Estimates.MARK
            + ": rests on an estimate."
            + (objective == Objective.COST ? " " + costNote(designs.get(0)) : ""));
  }
}
