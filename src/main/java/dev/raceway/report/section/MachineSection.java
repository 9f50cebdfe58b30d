package dev.raceway.report.section;

import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Words;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Tone;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.MachineRecommendation.Coupling;
import dev.raceway.result.MachineRecommendation.CouplingCost;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.scenario.Objective;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a machine adds to its shafts: totals, the proof of the optimum and the constraints. */
public final class MachineSection {

  private final Document page;
  private final DisplayUnits units;
  private final Objective objective;
  private final MachineRecommendation first;

  private MachineSection(Document page, Objective objective, MachineRecommendation first) {
    this.page = page;
    this.units = page.units();
    this.objective = objective;
    this.first = first;
  }

  public static void write(Document page, Result result, MachineRecommendation first) {
    MachineSection section = new MachineSection(page, result.objective(), first);
    section.ranking(result.recommendations());
    section.proof();
    section.couplings();
    if (first.couplingCost() != null) {
      section.againstAlone(first.couplingCost());
    }
  }

  /** The constraints against their limits, and whether a better machine may exist. */
  public static void constraints(Document page, Result result, MachineRecommendation machine) {
    MachineSection section = new MachineSection(page, result.objective(), machine);
    section.couplings();
    if (machine.rank() == 1) {
      section.proof();
    }
  }

  private void ranking(List<Recommendation> designs) {
    Document.Rows rows =
        page.heading("The machine as a whole").table(headings("#", "Bearings")).alignRightFrom(2);
    for (Recommendation design : designs) {
      MachineRecommendation machine = (MachineRecommendation) design;
      rows.row(
          cells(
              machine,
              Totals.of(machine),
              String.valueOf(machine.rank()),
              Designs.describe(machine)));
    }
    page.note(
        RankingSection.costNote(first)
            + (objective == Objective.BALANCED
                ? " Points: the shafts' scores, and more for each part number that is not in stock; lower is better."
                : ""));
  }

  private void proof() {
    Double gap = first.gapPercent();
    if (first.optimal()) {
      page.paragraph("No better machine exists: the first is proved optimal.");
    } else if (gap != null) {
      page.paragraph(
          Numbers.fill(
              objective == Objective.BALANCED
                  ? "Not proved optimal: a better machine may exist, but by no more than {} points a support. A point stands for 1 % of a support's cost."
                  : "Not proved optimal: a better machine may exist, but the first is within {} % of a bound that none can beat.",
              Numbers.significant(gap, 2)),
          Tone.DOUBT);
    }
  }

  private void couplings() {
    if (first.couplings().isEmpty()) {
      return;
    }
    List<String> headings = new ArrayList<>(List.of("Constraint", "Result", "Value", "Limit"));
    if (first.couplingCost() != null) {
      headings.add("With each shaft chosen alone");
    }
    Document.Rows rows =
        page.heading("What ties the shafts together").table(headings).alignRight(2, 3);
    for (Coupling coupling : first.couplings()) {
      List<Cell> cells =
          new ArrayList<>(List.of(Cell.verbatim(Words.capital(Designs.label(coupling)))));
      cells.addAll(
          List.of(outcome(coupling), value(first, coupling, units), limit(coupling, units)));
      if (coupling.passedAlone() != null) {
        cells.add(Cell.of(coupling.passedAlone() ? "would hold" : "would fail"));
      }
      rows.row(cells);
    }
  }

  /** Of each kind of constraint, the one that comes nearest to its limit. */
  static void nearest(Document.Rows rows, MachineRecommendation machine, DisplayUnits units) {
    Comparator<Coupling> concern =
        Comparator.<Coupling, Boolean>comparing(one -> !one.passed())
            .thenComparingDouble(one -> (isFloor(one) ? -1 : 1) * (one.value() - one.limit()));
    Map<String, Coupling> nearest = new LinkedHashMap<>();
    machine
        .couplings()
        .forEach(one -> nearest.merge(one.id(), one, (a, b) -> concern.compare(a, b) < 0 ? b : a));
    for (Coupling one : nearest.values()) {
      rows.row(
          Cell.of("Machine"),
          Cell.verbatim(Designs.label(one)),
          value(machine, one, units),
          limit(one, units),
          outcome(one));
    }
  }

  private static boolean isFloor(Coupling coupling) {
    return Set.of("system_life", "centre_distances").contains(coupling.id());
  }

  private static Cell outcome(Coupling coupling) {
    return switch (Designs.status(coupling)) {
      case PASSED -> Cell.of("passed", Tone.GOOD);
      case FAILED -> Cell.of("FAILED", Tone.BAD);
      case NOT_CHECKED -> Cell.of("NOT CHECKED", Tone.DOUBT);
    };
  }

  private static Cell value(MachineRecommendation machine, Coupling coupling, DisplayUnits units) {
    boolean estimated =
        switch (coupling.id()) {
          case "system_life" -> Estimates.systemLife(machine);
          case "max_mass" -> Estimates.mass(machine);
          case "max_cost" -> Estimates.cost(machine);
          default -> false;
        };
    Double value = Double.isNaN(coupling.value()) ? null : coupling.value();
    return Cell.of(
        value != null && value.isInfinite()
            ? "unlimited"
            : Estimates.mark(estimated, units.quantity(value, coupling.unit())));
  }

  private static Cell limit(Coupling coupling, DisplayUnits units) {
    return Cell.of(
        (isFloor(coupling) ? "≥ " : "≤ ") + units.quantity(coupling.limit(), coupling.unit()));
  }

  private void againstAlone(CouplingCost alone) {
    Totals together = Totals.of(first);
    Totals apart =
        new Totals(
            alone.aloneDistinctBearings(),
            alone.aloneSystemLifeH(),
            alone.aloneMassKg(),
            alone.aloneCost(),
            alone.aloneScore());
    List<String> change = new ArrayList<>(List.of("difference"));
    change.add(signed(together.parts - apart.parts, ""));
    change.add(percent(together.lifeH, apart.lifeH));
    change.add(percent(together.massKg, apart.massKg));
    change.add(percent(together.cost, apart.cost));
    if (scoreHeading() != null) {
      change.add(
          objective == Objective.BALANCED
              ? signed(together.score - apart.score, "")
              : percent(together.score, apart.score));
    }
    page.heading("What the constraints cost")
        .table(headings("Shafts chosen"))
        .alignRightFrom(1)
        .row(cells(first, apart, "each alone"))
        .row(cells(first, together, "together"))
        .row(change.toArray(String[]::new));
  }

  private record Totals(
      int parts, @Nullable Double lifeH, double massKg, double cost, double score) {
    static Totals of(MachineRecommendation machine) {
      return new Totals(
          machine.distinctBearings(),
          machine.systemLifeH(),
          machine.massKg(),
          machine.cost(),
          machine.score());
    }
  }

  private List<String> headings(String... leading) {
    List<String> headings = new ArrayList<>(List.of(leading));
    headings.addAll(
        List.of("Part numbers", "System life (h)", units.heading("Mass", "kg"), "Cost"));
    Optional.ofNullable(scoreHeading()).ifPresent(headings::add);
    return headings;
  }

  /** Null when the objective's figure has a column already. */
  private @Nullable String scoreHeading() {
    return switch (objective) {
      case BALANCED -> "Points";
      case SIZE -> units.heading("Size", "cm³");
      case FRICTION -> units.heading("Friction", "N·m");
      case MASS, COST, LIFE -> null;
    };
  }

  private String[] cells(MachineRecommendation machine, Totals totals, String... leading) {
    List<String> cells = new ArrayList<>(List.of(leading));
    cells.add(String.valueOf(totals.parts));
    cells.add(Estimates.mark(Estimates.systemLife(machine), units.number(totals.lifeH, "h")));
    cells.add(Estimates.mark(Estimates.mass(machine), units.number(totals.massKg, "kg")));
    cells.add(Estimates.mark(Estimates.cost(machine), Numbers.significant(totals.cost, 3)));
    switch (objective) {
      case BALANCED -> cells.add(String.valueOf(Math.round(totals.score)));
      case SIZE -> cells.add(units.number(totals.score, "cm³"));
      case FRICTION -> cells.add(Estimates.mark(true, units.number(totals.score, "N·m")));
      default -> {}
    }
    return cells.toArray(String[]::new);
  }

  private static String percent(@Nullable Double value, @Nullable Double base) {
    return value == null || base == null || base == 0
        ? DisplayUnits.NONE
        : signed(100 * (value / base - 1), " %");
  }

  private static String signed(double change, String unit) {
    long whole = Math.round(change);
    return (whole > 0 ? "+" : "") + whole + unit;
  }
}
