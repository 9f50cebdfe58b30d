package dev.raceway.report;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.FieldName;
import dev.raceway.report.document.Terminal;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Outcome;
import dev.raceway.report.reading.Placed;
import dev.raceway.report.section.RankingSection;
import dev.raceway.report.section.UnprovenSection;
import dev.raceway.report.section.VerdictSection;
import dev.raceway.report.writer.Csv;
import dev.raceway.report.writer.MarkdownWriter;
import dev.raceway.report.writer.TextTable;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line for each of many scenarios, as text, CSV or Markdown. It keeps no rows, so a caller can
 * stream the head and then each line, from any thread.
 */
public final class SummaryTable {
  private static final List<String> COLUMNS =
      List.of(
          "source",
          "scenario",
          "result",
          "bearings",
          "arrangement",
          "life_h",
          "static_safety",
          "speed_margin",
          "mass_kg",
          "cost",
          "estimated",
          "notes");

  /** A streamed table cannot measure its cells first. */
  private static final int[] WIDTHS = {29, 12, 24, 9, 6, 6, 8};

  private static final int FIRST_FIGURE = 3;

  private final Format format;
  private final DisplayUnits units;

  public SummaryTable(Format format, UnitSystem units) {
    if (format != Format.TEXT && format != Format.CSV && format != Format.MARKDOWN) {
      throw new IllegalArgumentException("a summary cannot be " + format.id());
    }
    this.format = format;
    this.units = new DisplayUnits(units);
  }

  public String head() {
    if (format == Format.CSV) {
      return Csv.row(COLUMNS.stream().map(name -> FieldName.column(name, units)).toList());
    }
    List<String> headings = new ArrayList<>(List.of("Scenario", "Result", "Bearings", "Life (h)"));
    headings.addAll(List.of("Static", "Speed", units.heading("Mass", "kg")));
    if (format == Format.MARKDOWN) {
      headings.add("Notes");
      return MarkdownWriter.head(headings, Set.of(3, 4, 5, 6));
    }
    return text(headings) + text(Arrays.stream(WIDTHS).mapToObj("-"::repeat).toList());
  }

  /**
   * The first design, with the least life, static safety and speed margin of its bearings.
   *
   * @param source the file, or file and row, that the scenario came from
   */
  public String row(String source, Result result) {
    Recommendation design = Designs.first(result);
    Outcome outcome = Outcome.of(result);
    if (design == null) {
      String why =
          units.sentence(
              (requireNonNullElse(result.diagnosis(), "") + " " + UnprovenSection.first(result))
                  .strip());
      String doubts =
          result.warnings().stream()
              .map(warning -> " " + warning(warning))
              .collect(Collectors.joining());
      return withoutDesign(source, result.scenario(), outcome, why + doubts);
    }
    List<Placed> seats = Designs.seats(design);
    List<Least> figures =
        List.of(
            least("life_h", seats, CheckId.LIFE, seat -> seat.result().lifeH(), Estimates::life),
            least(
                "static_safety",
                seats,
                CheckId.STATIC_SAFETY,
                seat -> seat.result().staticSafety(),
                Estimates::staticSafety),
            least(
                "speed_margin",
                seats,
                CheckId.SPEED,
                RankingSection::speedMargin,
                Estimates::speed),
            new Least(
                "mass_kg", units.value(design.massKg(), "kg"), Estimates.mass(design), false));
    if (format == Format.CSV) {
      return csv(source, result, design, figures);
    }
    List<String> cells =
        new ArrayList<>(List.of(result.scenario(), word(outcome), bearings(design)));
    figures.forEach(figure -> cells.add(figure.shown()));
    List<String> notes = notes(result, design);
    if (Outcome.passesWithCautions(design)) {
      design.cautions().forEach(caution -> notes.add(labelled("Caution", caution)));
    }
    VerdictSection.besideTheVerdict(result, design).forEach(warning -> notes.add(warning(warning)));
    return line(cells, String.join(" ", notes));
  }

  private String warning(String text) {
    return labelled("Warning", text);
  }

  private String labelled(String label, String text) {
    return label
        + ": "
        + units.sentence(text)
        + (text.endsWith(".") || text.endsWith("?") ? "" : ".");
  }

  /** A scenario that could not be read or solved. */
  public String error(String source, String message) {
    return withoutDesign(source, "", null, message);
  }

  /** What the columns mean, to follow the last line; empty for CSV. */
  public String foot() {
    String legend =
        "Life, static safety and speed margin are the least of the first design's bearings; "
            + Estimates.MARK
            + " marks a figure that rests on an estimate, ? one that was not checked.";
    return format == Format.CSV
        ? ""
        : "\n" + new Document("", units).note(legend).render(format, false);
  }

  private String withoutDesign(String source, String name, @Nullable Outcome outcome, String why) {
    if (format == Format.CSV) {
      List<String> cells =
          new ArrayList<>(List.of(source, name, outcome == null ? "error" : outcome.id()));
      cells.addAll(Collections.nCopies(COLUMNS.size() - cells.size() - 1, ""));
      cells.add(why);
      return Csv.row(cells);
    }
    String word = outcome == null ? "ERROR" : word(outcome);
    return line(List.of(name.isEmpty() ? source : name, word, "", "", "", "", ""), why);
  }

  private String csv(String source, Result result, Recommendation design, List<Least> figures) {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.addAll(List.of(source, result.scenario(), Outcome.of(design), entries(design)));
    cells.add(design instanceof ShaftRecommendation shaft ? shaft.arrangement() : null);
    List<String> estimated = new ArrayList<>();
    for (Least figure : figures) {
      cells.add(figure.unchecked() ? null : figure.value());
      if (figure.estimated()) {
        estimated.add(FieldName.column(figure.column(), units));
      }
    }
    if (Estimates.cost(design)) {
      estimated.add("cost");
    }
    List<String> notes = notes(result, design);
    Designs.warnings(result, design).forEach(warning -> notes.add(units.sentence(warning)));
    cells.addAll(List.of(design.cost(), estimated, String.join(" | ", notes)));
    return Csv.row(cells);
  }

  private List<String> notes(Result result, Recommendation design) {
    List<String> notes = new ArrayList<>();
    if (Outcome.of(design) != Outcome.PASSED || !design.cautions().isEmpty()) {
      notes.add(
          VerdictSection.checks(
              design, units.sentence(requireNonNullElse(result.diagnosis(), ""))));
    }
    if (result.loadScale() != null) {
      notes.add(VerdictSection.loadScale(result).strip());
    }
    if (Designs.seats(design).stream().map(Placed::result).anyMatch(Estimates::capacities)) {
      notes.add("The capacities are estimates.");
    }
    return notes;
  }

  private String line(List<String> cells, String note) {
    if (format == Format.MARKDOWN) {
      return MarkdownWriter.row(Stream.concat(cells.stream(), Stream.of(note)).toList());
    }
    return text(cells) + (note.isEmpty() ? "" : Terminal.paragraph("    ", note));
  }

  private static String text(List<String> cells) {
    TextTable table = new TextTable("", "", "", "", "", "", "");
    table.alignRight(IntStream.range(FIRST_FIGURE, WIDTHS.length).toArray());
    return table.row(cells).render(WIDTHS, 1);
  }

  private static String word(Outcome outcome) {
    return outcome == Outcome.PASSED ? outcome.label() : outcome.label().toUpperCase(Locale.ROOT);
  }

  private static String bearings(Recommendation design) {
    return design instanceof ShaftRecommendation shaft
        ? shaft.supports().stream().map(Designs::bearingsAt).collect(Collectors.joining(", "))
        : Designs.describe(design);
  }

  /** Programs read CSV, so it keeps the catalogue's designations. */
  private static String entries(Recommendation design) {
    if (!(design instanceof ShaftRecommendation shaft)) {
      return Designs.seats(design).stream()
          .map(seat -> seat.bearing().designation())
          .distinct()
          .collect(Collectors.joining(", "));
    }
    return shaft.supports().stream()
        .map(
            support ->
                support.bearings().stream()
                    .map(result -> result.bearing().designation())
                    .collect(Collectors.joining(" + ")))
        .collect(Collectors.joining(", "));
  }

  private static Least least(
      String column,
      List<Placed> seats,
      CheckId id,
      Function<Placed, @Nullable Double> figure,
      Predicate<BearingResult> estimated) {
    Double value =
        seats.stream().map(figure).filter(Objects::nonNull).min(Double::compare).orElse(null);
    boolean unchecked =
        seats.stream()
            .flatMap(seat -> seat.check(id).stream())
            .anyMatch(check -> check.status() == Check.Status.NOT_CHECKED);
    boolean marked = value != null && seats.stream().map(Placed::result).anyMatch(estimated);
    return new Least(column, value, marked, unchecked);
  }

  private record Least(
      String column, @Nullable Double value, boolean estimated, boolean unchecked) {
    String shown() {
      if (unchecked || value == null) {
        return unchecked ? "?" : DisplayUnits.NONE;
      }
      boolean isFactor = FieldName.of(column).unit().isEmpty();
      return Estimates.mark(
          estimated, isFactor ? RankingSection.factor(value) : DisplayUnits.digits(value, 3));
    }
  }
}
