package dev.raceway.report.section;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Words;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Tone;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Outcome;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.Scenario;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Designs by their hardest-pressed bearings: side by side, or one in a few figures. */
public final class ComparisonSection {
  private static final int ACROSS = 5;
  private static final List<CheckId> LEADING =
      List.of(CheckId.LIFE, CheckId.STATIC_SAFETY, CheckId.SPEED);

  private static final Comparator<Worst> SEVERITY =
      Comparator.<Worst, Boolean>comparing(each -> each.check.status() == Check.Status.FAILED)
          .thenComparing(each -> each.check.status() == Check.Status.NOT_CHECKED)
          .thenComparing(Worst::usage);

  /** A design's tightest check of one kind; the seat is null for a check of the whole shaft. */
  private record Worst(Check check, @Nullable Placed seat) {
    static Optional<Worst> of(Recommendation design, CheckId id) {
      return Stream.concat(
              Designs.shafts(design).stream()
                  .flatMap(shaft -> shaft.design().checks().stream())
                  .filter(check -> check.id() == id)
                  .map(check -> new Worst(check, null)),
              Designs.seats(design).stream()
                  .flatMap(seat -> seat.check(id).stream().map(check -> new Worst(check, seat))))
          .max(SEVERITY);
    }

    /** Below 0 without figures. */
    double usage() {
      return requireNonNullElse(CheckCells.usage(check), -1.0);
    }

    String value(DisplayUnits units) {
      return CheckCells.value(
          check, seat != null && Estimates.value(seat.result(), check.id()), units);
    }

    String limit(DisplayUnits units) {
      return CheckCells.limit(
          check, seat != null && Estimates.limit(seat.result(), check.id()), units);
    }

    Cell cell(String text) {
      Cell status = CheckCells.status(check);
      if (check.value() == null) {
        return status;
      }
      return check.holds() ? Cell.of(text) : status.withText(text + " " + status.text());
    }
  }

  private ComparisonSection() {}

  public static void write(Document page, List<Recommendation> designs) {
    page.heading("The designs side by side");
    for (int from = 0; from < designs.size(); from += ACROSS) {
      table(page, designs.subList(from, Math.min(designs.size(), from + ACROSS)), designs);
    }
    page.note(
        "Each check is that of the design's hardest-pressed bearing. A fuller bar is better: it is the margin over"
            + " the limit, which is the stroke, or the saving in mass, cost or friction. "
            + RankingSection.costNote(designs.get(0)));
  }

  /**
   * Life, static safety and speed, each with what is required; without a design, the life asked.
   */
  public static void keyFigures(
      Document page, Scenario scenario, Result result, @Nullable Recommendation design) {
    List<List<String>> figures = new ArrayList<>();
    if (design == null) {
      requiredLife(scenario, result).ifPresent(life -> figures.add(List.of("Required life", life)));
    } else {
      for (CheckId id : LEADING) {
        Worst.of(design, id)
            .filter(worst -> worst.check.value() != null && worst.check.limit() != null)
            .ifPresent(worst -> figures.add(keyFigure(worst, design, scenario, page.units())));
      }
    }
    if (!figures.isEmpty()) {
      page.entries(figures);
    }
  }

  private static List<String> keyFigure(
      Worst worst, Recommendation design, Scenario scenario, DisplayUnits units) {
    CheckId id = worst.check.id();
    Placed seat = Designs.seats(design).size() > 1 ? worst.seat : null;
    String label = Words.capital(id.label()) + (seat == null ? "" : " at " + seat.place());
    String limit = worst.limit(units).replace("≥", "required").replace("≤", "allowed");
    boolean assumed =
        id != CheckId.SPEED
            && scenario.origin().lines().keySet().stream().noneMatch(key -> requires(key, id));
    return List.of(
        label, worst.cell(worst.value(units)).text(), limit + (assumed ? " (assumed)" : ""));
  }

  private static Optional<String> requiredLife(Scenario scenario, Result result) {
    Requirements.Life life =
        scenario instanceof ShaftScenario shaft ? shaft.requirements().life() : null;
    if (life == null) {
      return result.assumptions().stream()
          .filter(assumption -> requires(assumption.key(), CheckId.LIFE))
          .map(assumption -> assumption.value() + " (assumed)")
          .findFirst();
    }
    String unit = life.unit() == Requirements.LifeUnit.HOURS ? "h" : life.unit().label();
    return Optional.of(DisplayUnits.digits(life.value(), 6) + " " + unit);
  }

  private static boolean requires(String key, CheckId id) {
    return key.endsWith("requirements." + id.id());
  }

  /** Bars are scaled over all the designs, also where these take several tables. */
  private static void table(Document page, List<Recommendation> designs, List<Recommendation> all) {
    DisplayUnits units = page.units();
    Document.Rows rows =
        page.table(
            Stream.concat(
                    Stream.of("Figure"), designs.stream().map(design -> "Design " + design.rank()))
                .toList());
    row(rows, "Bearings", designs, d -> Cell.verbatim(String.join(", ", Designs.designations(d))));
    if (designs.get(0) instanceof ShaftRecommendation first && first.supports().size() > 1) {
      row(
          rows,
          "Layout",
          designs,
          d -> Cell.of(Designs.arrangement(((ShaftRecommendation) d).arrangement())));
    }
    row(rows, "Verdict", designs, ComparisonSection::verdict);
    Stream.concat(LEADING.stream(), Stream.of(CheckId.values()))
        .distinct()
        .forEach(id -> check(rows, id, designs, all, units));
    Function<Recommendation, String> mass =
        design -> Estimates.mark(Estimates.mass(design), units.quantity(design.massKg(), "kg"));
    row(rows, "Mass", designs, saving(all, Recommendation::massKg, mass));
    row(rows, "Cost", designs, saving(all, Recommendation::cost, RankingSection::cost));
    if (all.stream().anyMatch(design -> powerLossW(design) > 0)) {
      Function<Recommendation, String> loss =
          design -> Estimates.mark(true, DisplayUnits.digits(powerLossW(design), 2) + " W");
      row(rows, "Friction loss", designs, saving(all, ComparisonSection::powerLossW, loss));
    }
  }

  private static Cell verdict(Recommendation design) {
    return Outcome.passesWithCautions(design)
        ? Cell.of(Words.count(design.cautions().size(), "caution"), Tone.DOUBT)
        : Cell.of(Outcome.of(design).label(), Outcome.of(design).tone());
  }

  /** A limit that all the designs share is named once. */
  private static void check(
      Document.Rows rows,
      CheckId id,
      List<Recommendation> designs,
      List<Recommendation> all,
      DisplayUnits units) {
    List<Worst> found = all.stream().flatMap(design -> Worst.of(design, id).stream()).toList();
    if (found.stream().allMatch(worst -> worst.check.holds() && worst.usage() <= 0)) {
      return;
    }
    List<String> limits =
        found.stream()
            .filter(w -> w.check.limit() != null)
            .map(w -> w.limit(units))
            .distinct()
            .toList();
    double best = found.stream().mapToDouble(Worst::usage).filter(u -> u > 0).min().orElse(1);
    Function<Worst, Cell> cell =
        worst -> {
          String limit = limits.size() > 1 ? " (" + worst.limit(units) + ")" : "";
          Cell figure = worst.cell(worst.value(units) + limit);
          return worst.usage() < 0
              ? figure
              : figure.withMerit(best / Math.max(best, worst.usage()), best);
        };
    String label = Words.capital(id.label()) + (limits.size() == 1 ? " " + limits.get(0) : "");
    row(rows, label, designs, d -> Worst.of(d, id).map(cell).orElse(Cell.of(DisplayUnits.NONE)));
  }

  /** For a figure of which less is better. */
  private static Function<Recommendation, Cell> saving(
      List<Recommendation> all,
      ToDoubleFunction<Recommendation> figure,
      Function<Recommendation, String> text) {
    double least = all.stream().mapToDouble(figure).min().orElse(0);
    return design -> {
      Cell cell = Cell.of(text.apply(design));
      return least > 0 ? cell.withMerit(least / figure.applyAsDouble(design), null) : cell;
    };
  }

  private static double powerLossW(Recommendation design) {
    return Designs.shafts(design).stream().mapToDouble(shaft -> shaft.design().powerLossW()).sum();
  }

  private static void row(
      Document.Rows rows,
      String label,
      List<Recommendation> designs,
      Function<Recommendation, Cell> cell) {
    rows.row(Stream.concat(Stream.of(Cell.of(label)), designs.stream().map(cell)).toList());
  }
}
