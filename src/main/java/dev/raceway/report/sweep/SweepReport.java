package dev.raceway.report.sweep;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Words;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.FieldName;
import dev.raceway.report.document.Tone;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.section.RankingSection;
import dev.raceway.report.writer.Csv;
import dev.raceway.report.writer.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a sweep in any format. */
public final class SweepReport {
  private static final int MAP_COLUMNS = 11;
  private static final int WARNINGS_SHOWN = 10;
  private static final List<String> COLUMNS =
      List.of(
          "result design life_h static_safety mass_kg cost estimated notes cautions".split(" "));

  private final Sweep sweep;
  private final DisplayUnits units;

  private SweepReport(Sweep sweep, DisplayUnits units) {
    this.sweep = sweep;
    this.units = units;
  }

  public static String render(Sweep sweep, Format format, UnitSystem system, boolean colour) {
    SweepReport report = new SweepReport(sweep, new DisplayUnits(system));
    return switch (format) {
      case JSON -> Json.pretty(sweep);
      case JSONL -> sweep.points().stream().map(Json::line).collect(Collectors.joining());
      case CSV -> report.csv();
      default -> report.page().render(format, colour);
    };
  }

  private String csv() {
    Stream<String> figures = COLUMNS.stream().map(name -> FieldName.column(name, units));
    StringBuilder csv =
        new StringBuilder(
            Csv.row(
                Stream.concat(sweep.inputs().stream().map(Sweep.Input::key), figures).toList()));
    for (Sweep.Point point : sweep.points()) {
      List<@Nullable Object> cells = new ArrayList<>();
      for (String value : point.values().values()) {
        cells.add(value.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(value) : value);
      }
      cells.addAll(
          Arrays.asList(point.result(), point.design(), point.lifeH(), point.staticSafety()));
      cells.add(point.massKg() == null ? null : units.value(point.massKg(), "kg"));
      cells.add(point.cost());
      cells.add(point.estimated().stream().map(name -> FieldName.column(name, units)).toList());
      cells.add(notes(point).map(units::sentence).collect(Collectors.joining(" | ")));
      cells.add(point.cautions().size());
      csv.append(Csv.row(cells));
    }
    return csv.toString();
  }

  private Document page() {
    Document page = new Document(sweep.scenario(), units);
    long feasible = sweep.points().stream().filter(Sweep.Point::feasible).count();
    int count = sweep.points().size();
    int answers = sweep.letters().size();
    page.verdict(
        Numbers.fill("Feasible at {} of {}. ", feasible, Words.count(count, "point"))
            + (answers == 1 ? "The answer never changes." : "There are " + answers + " answers."),
        feasible == count ? Tone.GOOD : feasible == 0 ? Tone.BAD : Tone.DOUBT);
    if (sweep.inputs().size() == 1) {
      stretches(page);
      SweepPlots.lines(page, sweep);
      points(page);
    } else {
      SweepPlots.map(page, sweep);
      map(page);
    }
    notes(page);
    return page;
  }

  /** One row for each run of neighbouring values with the same answer. */
  private void stretches(Document page) {
    Sweep.Input input = sweep.inputs().get(0);
    Document.Rows rows = page.table(input.key(), "Best choice");
    int start = 0;
    for (List<Sweep.Point> run : runs(sweep.points())) {
      String from = input.values().get(start);
      start += run.size();
      String range = run.size() == 1 ? from : from + " to " + input.values().get(start - 1);
      rows.row(Cell.verbatim(range), Cell.verbatim(run.get(0).answer()));
    }
    page.note("Only the listed values were tried: a change lies between two rows.");
  }

  static List<List<Sweep.Point>> runs(List<Sweep.Point> points) {
    List<List<Sweep.Point>> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= points.size(); end++) {
      if (end == points.size() || !points.get(end).answer().equals(points.get(start).answer())) {
        runs.add(points.subList(start, end));
        start = end;
      }
    }
    return runs;
  }

  private void points(Document page) {
    Sweep.Input input = sweep.inputs().get(0);
    Document.Rows rows =
        page.heading("Every value")
            .table(
                input.key(),
                "Best choice",
                "Life (h)",
                "Static safety",
                units.heading("Mass", "kg"))
            .alignRightFrom(2);
    for (Sweep.Point point : sweep.points()) {
      List<String> estimated = point.estimated();
      String safety = RankingSection.factor(point.staticSafety());
      rows.row(
          Stream.of(
                  String.join("", point.values().values()),
                  point.answer(),
                  Estimates.mark(estimated.contains("life_h"), units.number(point.lifeH(), "h")),
                  Estimates.mark(estimated.contains("static_safety"), safety),
                  Estimates.mark(estimated.contains("mass_kg"), units.number(point.massKg(), "kg")))
              .map(Cell::verbatim)
              .toList());
    }
    page.note(
        "Life and static safety are the least of the design's bearings. "
            + Estimates.MARK
            + " marks a figure that rests on an estimate.");
  }

  /** A letter for each point, in as many tables as it takes to fit the page. */
  private void map(Document page) {
    Sweep.Input down = sweep.inputs().get(0);
    Sweep.Input across = sweep.inputs().get(1);
    Map<String, String> letters = sweep.letters();
    int width = across.values().size();
    page.heading("Best choice by " + down.key() + " (down) and " + across.key() + " (across)");
    for (int left = 0; left < width; left += MAP_COLUMNS) {
      int right = Math.min(width, left + MAP_COLUMNS);
      List<String> headings = new ArrayList<>(List.of(""));
      headings.addAll(across.values().subList(left, right));
      Document.Rows rows = page.table(headings);
      for (int row = 0; row < down.values().size(); row++) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.verbatim(down.values().get(row))));
        for (Sweep.Point point : sweep.points().subList(row * width + left, row * width + right)) {
          cells.add(Cell.verbatim(requireNonNull(letters.get(point.answer()))));
        }
        rows.row(cells);
      }
    }
    Document.Rows legend = page.table("", "");
    letters.forEach((answer, letter) -> legend.row(Cell.verbatim(letter), Cell.verbatim(answer)));
  }

  /** Each warning or diagnosis once, with the first point that has it. */
  private void notes(Document page) {
    Map<String, List<Sweep.Point>> where = new LinkedHashMap<>();
    for (Sweep.Point point : sweep.points()) {
      notes(point)
          .forEach(note -> where.computeIfAbsent(note, key -> new ArrayList<>()).add(point));
    }
    if (where.isEmpty()) {
      return;
    }
    List<String> lines = new ArrayList<>();
    where.forEach((note, points) -> lines.add(place(points) + note));
    page.heading("Warnings")
        .bullets(lines.subList(0, Math.min(lines.size(), WARNINGS_SHOWN)), Tone.DOUBT);
    if (lines.size() > WARNINGS_SHOWN) {
      page.note((lines.size() - WARNINGS_SHOWN) + " more are in the CSV and JSON forms.");
    }
  }

  private String place(List<Sweep.Point> points) {
    if (points.size() == sweep.points().size()) {
      return "";
    }
    String more = points.size() == 1 ? "" : " and " + (points.size() - 1) + " more";
    return "At " + String.join(", ", points.get(0).values().values()) + more + ": ";
  }

  private static Stream<String> notes(Sweep.Point point) {
    return Stream.concat(Stream.ofNullable(point.diagnosis()), point.warnings().stream());
  }
}
