package dev.raceway.report.section;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.Advice;
import dev.raceway.result.BearingResult;
import dev.raceway.result.PreloadResult;
import dev.raceway.result.Recommendation;
import dev.raceway.scenario.Origin;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of the page that is signed: whose design it is, and what to order. */
public final class DecisionSection {
  private static final List<String> TITLE_BLOCK =
      List.of("name", "number", "author", "revision", "date");
  private static final Set<String> LUBRICANT = Set.of("Grease", "Base oil", "Oil");

  private DecisionSection() {}

  /** What the scenario's {@code project} key states, by the name of each field. */
  public static Map<String, String> project(Scenario scenario) {
    Map<String, String> project = new LinkedHashMap<>();
    for (Origin.Stated value : scenario.origin().stated()) {
      if (value.key().get(0).equals("project")) {
        project.put(value.key().size() == 1 ? "name" : value.key().get(1), value.value());
      }
    }
    return project;
  }

  /** A field that is not stated is left to be filled in by hand. */
  public static void titleBlock(Document page, Scenario scenario) {
    Map<String, String> project = project(scenario);
    page.part("title-block")
        .table("Project", "Number", "Author", "Revision", "Date")
        .row(
            TITLE_BLOCK.stream().map(key -> Cell.verbatim(project.getOrDefault(key, ""))).toList());
  }

  public static void order(Document page, Recommendation design) {
    DisplayUnits units = page.units();
    Document.Rows rows =
        page.heading("Bearings to order")
            .part("order")
            .table(
                "At",
                "Qty",
                "Order as",
                units.heading("d×D×B", "mm"),
                "Shaft",
                "Housing",
                "Clearance",
                "Lubricant");
    Map<List<Cell>, List<Placed>> alike = new LinkedHashMap<>();
    for (Placed seat : Designs.seats(design)) {
      Bearing bearing = seat.bearing();
      Advice advice = seat.result().advice();
      List<Cell> cells = new ArrayList<>();

      cells.add(
          Cell.verbatim(advice == null ? bearing.designation() : advice.orderDesignation())
              .withSecond(
                  bearing.type().label()
                      + (bearing.maker().isEmpty() ? "" : ", " + bearing.maker())));
      cells.add(
          Cell.verbatim(RankingSection.size(bearing, units))
              .withSecond(advice == null ? "" : "class " + advice.toleranceClass()));
      if (advice == null) {
        cells.addAll(Collections.nCopies(4, Cell.of(DisplayUnits.NONE)));
      } else {
        cells.add(fit(advice.shaftFit(), advice.shaftLimitsUm()));
        cells.add(fit(advice.housingFit(), advice.housingLimitsUm()));
        cells.add(clearance(seat.result(), advice, units));
        cells.add(lubricant(advice, units));
      }
      alike.computeIfAbsent(cells, first -> new ArrayList<>()).add(seat);
    }
    alike.forEach(
        (cells, seats) ->
            rows.row(
                Stream.concat(
                        Stream.of(places(seats), Cell.of(String.valueOf(seats.size()))),
                        cells.stream())
                    .toList()));
    Set<String> ordered =
        alike.keySet().stream().map(cells -> cells.get(0).text()).collect(Collectors.toSet());
    List<String> others =
        design.parts().stream()
            .filter(part -> !part.kind().equals("bearing") && !ordered.contains(part.designation()))
            .map(
                part ->
                    part.quantity()
                        + " × "
                        + part.designation()
                        + " ("
                        + part.kind().replace('_', ' ')
                        + ")")
            .toList();
    if (!others.isEmpty()) {
      page.formula("With them: " + String.join(", ", others) + ".");
    }
  }

  private static Cell places(List<Placed> seats) {
    List<String> names = seats.stream().map(Placed::place).toList();
    boolean oneRole = seats.stream().map(seat -> seat.support().role()).distinct().count() == 1;
    return Cell.verbatim(String.join(", ", names))
        .withSecond(
            oneRole && seats.get(0).result().slewing() == null
                ? seats.get(0).support().role().label()
                : "");
  }

  private static Cell fit(@Nullable String fit, @Nullable Range limitsUm) {
    return Cell.verbatim(requireNonNullElse(fit, DisplayUnits.NONE))
        .withSecond(
            limitsUm == null ? "" : signed(limitsUm.max()) + "/" + signed(limitsUm.min()) + " µm");
  }

  private static String signed(double value) {
    return (value > 0 ? "+" : "") + Numbers.plain(value);
  }

  private static Cell clearance(BearingResult result, Advice advice, DisplayUnits units) {
    PreloadResult preload = result.preload();
    if (preload != null) {
      String force =
          Estimates.mark(preload.forceEstimated(), units.quantity(preload.forceN(), "N"));
      return Cell.of("preload " + force).withSecond("by " + preload.method().label());
    }
    String setting = gist(advice, Set.of("Adjustment"), units);
    return advice.clearance() == null
        ? Cell.of(setting.isEmpty() ? DisplayUnits.NONE : "adjusted").withSecond(setting)
        : Cell.of(advice.clearance());
  }

  private static Cell lubricant(Advice advice, DisplayUnits units) {
    Double interval = advice.relubricationIntervalH();
    return Cell.of(
            advice.lubrication().replace('_', ' ')
                + (interval == null ? "" : ", renew every " + units.quantity(interval, "h")))
        .withSecond(gist(advice, LUBRICANT, units));
  }

  /** What these lines of advice say before their reasons. */
  private static String gist(Advice advice, Set<String> topics, DisplayUnits units) {
    return advice.lines().stream()
        .filter(line -> topics.contains(line.topic()))
        .map(line -> units.sentence(line.text().split(": ", 2)[0]))
        .collect(Collectors.joining("; "));
  }

  public static void signatures(Document page, Scenario scenario) {
    page.part("signatures")
        .table("Signatures", "Name", "Date", "Signature")
        .row(
            Stream.of("Prepared by", project(scenario).getOrDefault("author", ""), "", "")
                .map(Cell::verbatim)
                .toList())
        .row("Checked by", "", "", "")
        .row("Approved by", "", "", "");
  }
}
