package dev.raceway.report.section;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Words;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Tone;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Recommendation;
import dev.raceway.result.ShaftRecommendation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every check against its limit, with one line a bearing and one a shaft. */
public final class CheckMatrix {
  private static final int MOST_LINES = 4;

  /** What an engineer looks for first, then the rest in the order of the funnel. */
  private static final List<CheckId> ORDER =
      Stream.concat(
              Stream.of(CheckId.LIFE, CheckId.STATIC_SAFETY, CheckId.SPEED),
              Stream.of(CheckId.values()))
          .distinct()
          .toList();

  private static final List<Check.Status> BY_STATUS =
      List.of(Check.Status.PASSED, Check.Status.NOT_CHECKED, Check.Status.FAILED);

  static final Comparator<Check> BY_CONCERN =
      Comparator.<Check>comparingInt(check -> BY_STATUS.indexOf(check.status()))
          .thenComparingDouble(check -> requireNonNullElse(CheckCells.usage(check), 0.0))
          .thenComparingDouble(check -> requireNonNullElse(check.value(), 0.0));

  private CheckMatrix() {}

  /** The checks of a bearing, or without one those of a shaft as a whole. */
  private record Line(
      String label,
      List<Check> checks,
      Predicate<CheckId> valueEstimated,
      Predicate<CheckId> limitEstimated,
      boolean ofBearing) {}

  private record Found(Line line, Check check) {}

  /** Whether the design has too many bearings for a line each on the first page. */
  public static boolean isLong(Recommendation design) {
    return design instanceof MachineRecommendation || Designs.seats(design).size() > MOST_LINES;
  }

  /** Each check once, where it comes nearest to its limit; a machine's constraints likewise. */
  public static void nearest(Document page, Recommendation design) {
    DisplayUnits units = page.units();
    List<Line> lines = lines(design);
    Document.Rows rows =
        page.heading("Checks against their limits")
            .table("Check", "Nearest to its limit", "Value", "Limit", "Result")
            .alignRightFrom(2);
    for (CheckId id : ORDER) {
      lines.stream()
          .flatMap(line -> with(id, line).stream().map(check -> new Found(line, check)))
          .max(Comparator.comparing(Found::check, BY_CONCERN))
          .ifPresent(
              found ->
                  rows.row(
                      Cell.of(Words.capital(id.label())),
                      Cell.verbatim(
                          found.check.value() == null && found.check.holds()
                              ? ""
                              : found.line.label),
                      Cell.of(
                          CheckCells.value(found.check, found.line.valueEstimated.test(id), units)),
                      Cell.of(
                          CheckCells.limit(found.check, found.line.limitEstimated.test(id), units)),
                      CheckCells.status(found.check)));
    }
    if (design instanceof MachineRecommendation machine) {
      MachineSection.nearest(rows, machine, units);
    }
    page.bullets(notes(lines, check -> !check.holds()), Tone.PLAIN);
  }

  public static void write(Document page, Recommendation design) {
    List<Line> lines = lines(design);
    Document matrix = page.heading("Checks against their limits").part("matrix");
    table(matrix, "Bearing", lines.stream().filter(Line::ofBearing).toList());
    table(matrix, "As a whole", lines.stream().filter(line -> !line.ofBearing).toList());
    page.bullets(notes(lines, check -> !check.holds()), Tone.PLAIN);
  }

  /** What a check that passed has to add to its figures. */
  public static List<String> remarks(Recommendation design) {
    return notes(lines(design), check -> check.holds() && check.limit() != null);
  }

  private static List<Line> lines(Recommendation design) {
    List<Line> lines = new ArrayList<>();
    for (Placed seat : Designs.seats(design)) {
      lines.add(
          new Line(
              seat.label(),
              seat.result().checks(),
              id -> Estimates.value(seat.result(), id),
              id -> Estimates.limit(seat.result(), id),
              true));
    }
    for (MachineRecommendation.Shaft shaft : Designs.shafts(design)) {
      if (!shaft.design().checks().isEmpty()) {
        lines.add(
            new Line(
                shaft.name().isEmpty() ? "Design" : shaft.name(),
                shaft.design().checks(),
                id -> isEstimated(shaft.design(), id),
                id -> false,
                false));
      }
    }
    return lines;
  }

  private static boolean isEstimated(ShaftRecommendation design, CheckId id) {
    return switch (id) {
      case DEFLECTION, CRITICAL_SPEED_MARGIN -> BendingSection.isEstimated(design);
      case SYSTEM_LIFE -> Estimates.systemLife(design);
      default -> false;
    };
  }

  private static List<String> notes(List<Line> lines, Predicate<Check> which) {
    Map<String, List<String>> places = new LinkedHashMap<>();
    for (Line line : lines) {
      line.checks.stream()
          .filter(which.and(check -> check.note() != null))
          .map(check -> check.id().label() + ": " + check.note())
          .forEach(
              note -> places.computeIfAbsent(note, first -> new ArrayList<>()).add(line.label));
    }
    long bearings = lines.stream().filter(Line::ofBearing).count();
    return places.entrySet().stream()
        .map(
            note ->
                Words.sentence(
                    note.getKey()
                        + " ("
                        + (note.getValue().size() == bearings && bearings > 1
                            ? "all bearings"
                            : String.join("; ", note.getValue()))
                        + ")"))
        .toList();
  }

  /** A check that is made twice, as a least and a largest figure may be, gets two columns. */
  private record Column(CheckId id, int repeat) {}

  private static void table(Document page, String heading, List<Line> lines) {
    if (lines.isEmpty()) {
      return;
    }
    List<Column> columns = new ArrayList<>();
    for (CheckId id : ORDER) {
      int most = lines.stream().mapToInt(line -> with(id, line).size()).max().orElse(0);
      IntStream.range(0, most).forEach(repeat -> columns.add(new Column(id, repeat)));
    }
    List<String> headings = new ArrayList<>(List.of(heading));
    columns.forEach(column -> headings.add(Words.capital(column.id.label())));
    headings.add("Result");
    Document.Rows rows = page.table(headings).alignRight(headings.size() - 1);
    for (Line line : lines) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.verbatim(line.label)));
      for (Column column : columns) {
        List<Check> checks = with(column.id, line);
        cells.add(
            column.repeat < checks.size()
                ? cell(checks.get(column.repeat), line, page.units())
                : Cell.of(DisplayUnits.NONE));
      }
      cells.add(CheckCells.status(Collections.max(line.checks, BY_CONCERN)));
      rows.row(cells);
    }
  }

  private static List<Check> with(CheckId id, Line line) {
    return line.checks.stream().filter(check -> check.id() == id).toList();
  }

  private static Cell cell(Check check, Line line, DisplayUnits units) {
    String note = check.holds() ? requireNonNullElse(check.note(), "") : "";
    String limit =
        check.limit() == null
            ? note
            : CheckCells.limit(check, line.limitEstimated.test(check.id()), units);
    if (check.value() == null) {
      return CheckCells.status(check).withSecond(limit);
    }
    String value = CheckCells.value(check, line.valueEstimated.test(check.id()), units);
    return (check.holds()
            ? Cell.of(value)
            : Cell.of(value + " " + CheckCells.status(check).text(), CheckCells.tone(check)))
        .withSecond(limit);
  }
}
