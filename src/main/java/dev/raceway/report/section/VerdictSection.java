package dev.raceway.report.section;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Words;
import dev.raceway.report.document.Tone;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Outcome;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.scenario.Range;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answer in a sentence, and what must be said along with it. */
public final class VerdictSection {
  public static final String ESTIMATED_CAPACITIES =
      "The ring's capacities are estimates and not the maker's ratings: confirm them with the maker.";

  private VerdictSection() {}

  public static void write(Document page, Result result, ReportOptions.Command command) {
    Recommendation first = Designs.first(result);
    String diagnosis = Words.sentence(requireNonNullElse(result.diagnosis(), ""));
    if (first == null) {
      String lead = result.otherParts().isEmpty() ? "NOTHING FITS. " : "NO ROLLING BEARING. ";
      page.verdict(lead + diagnosis + loadScale(result), Tone.BAD);
      return;
    }
    Outcome outcome = Outcome.of(first);
    boolean chosen = command == ReportOptions.Command.SELECT || result.recommendations().size() > 1;
    String lead =
        chosen && outcome == Outcome.PASSED
            ? "Best design"
            : outcome.label().toUpperCase(Locale.ROOT);
    verdict(page, lead, result, first, diagnosis);
  }

  /** For the design that was picked; null when nothing fits. */
  public static void write(
      Document page,
      Result result,
      @Nullable Recommendation design,
      ReportOptions.Command command) {
    if (design != null && design.rank() > 1) {
      runnerUp(page, result, design);
    } else {
      write(page, result, command);
    }
  }

  /** For a design other than the first. */
  public static void runnerUp(Document page, Result result, Recommendation design) {
    Outcome outcome = Outcome.of(design);
    String doubt = outcome == Outcome.PASSED ? "" : ", " + outcome.label().toUpperCase(Locale.ROOT);
    verdict(page, "Design " + design.rank() + doubt, result, design, "");
  }

  private static void verdict(
      Document page, String lead, Result result, Recommendation design, String diagnosis) {
    boolean cautious = Outcome.passesWithCautions(design);
    page.verdict(
        lead
            + ": "
            + Designs.describe(design)
            + ". "
            + checks(design, diagnosis)
            + loadScale(result),
        cautious ? Tone.DOUBT : Outcome.of(design).tone());
    if (cautious) {
      page.bullets(design.cautions(), Tone.DOUBT);
    }
    // The verdict of a pass has listed this among its cautions.
    if (!cautious
        && Designs.seats(design).stream().map(Placed::result).anyMatch(Estimates::capacities)) {
      page.paragraph(ESTIMATED_CAPACITIES, Tone.DOUBT);
    }
  }

  public static void warnings(Document page, Result result) {
    warnings(page, result, Designs.first(result));
  }

  public static void warnings(Document page, Result result, @Nullable Recommendation design) {
    List<String> warnings = besideTheVerdict(result, design);
    if (!warnings.isEmpty()) {
      page.heading("Warnings").bullets(warnings, Tone.DOUBT);
    }
  }

  /** The warnings, less the cautions that the verdict of a pass has listed. */
  public static List<String> besideTheVerdict(Result result, @Nullable Recommendation design) {
    List<String> all = Designs.warnings(result, design);
    if (design == null || !Outcome.passesWithCautions(design)) {
      return all;
    }
    List<String> listed =
        Designs.shafts(design).stream()
            .flatMap(shaft -> shaft.design().cautions().stream())
            .toList();
    return all.stream().filter(warning -> listed.stream().noneMatch(warning::endsWith)).toList();
  }

  /** A sentence after a space, or nothing when the loads are as stated. */
  public static String loadScale(Result result) {
    Range scale = result.loadScale();
    if (scale == null) {
      return "";
    }
    return scale.min() == scale.max()
        ? Numbers.fill(" The loads are {} times those stated (load_scale).", scale.max())
        : Numbers.fill(
            " The loads are {} to {} times those stated (load_scale).", scale.min(), scale.max());
  }

  public static String checks(Recommendation design, String diagnosis) {
    List<String> failed = Designs.checksWith(Check.Status.FAILED, design);
    List<String> open = Designs.checksWith(Check.Status.NOT_CHECKED, design);
    StringJoiner words = new StringJoiner(" ");
    String passes =
        design.cautions().isEmpty()
            ? "It passes every check."
            : "It passes with " + Words.count(design.cautions().size(), "caution") + ".";
    words.setEmptyValue(design.feasible() ? passes : diagnosis);
    if (!failed.isEmpty()) {
      words.add("It fails on " + String.join(", ", failed) + ".");
      // No figure shows why a rule excludes a design.
      Stream.concat(
              Designs.shafts(design).stream().flatMap(shaft -> shaft.design().checks().stream()),
              Designs.seats(design).stream().flatMap(seat -> seat.result().checks().stream()))
          .filter(check -> check.id() == CheckId.RULES && !check.holds())
          .flatMap(check -> Stream.ofNullable(check.note()))
          .distinct()
          .forEach(reason -> words.add(Words.sentence(reason)));
    }
    if (!open.isEmpty()) {
      words.add("Not checked: " + String.join(", ", open) + ".");
    }
    return words.toString();
  }
}
