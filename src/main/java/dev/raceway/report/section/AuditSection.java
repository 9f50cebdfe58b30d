package dev.raceway.report.section;

import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Words;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.Tone;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.result.Assumption;
import dev.raceway.result.FunnelStage;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.result.Score;
import dev.raceway.result.WhyNot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How the answer came about: defaults, funnel and score. */
public final class AuditSection {
  private static final String ASSUMED = "Assumed where the scenario does not say";

  private static final int MOST_COLUMNS = 6;
  private static final int BRIEF_TERMS = 3;

  private AuditSection() {}

  public static void assumptions(Document page, Result result) {
    if (result.assumptions().isEmpty()) {
      return;
    }
    Document.Rows rows = page.heading(ASSUMED).table("Key", "Value", "Why");
    for (Assumption assumed : result.assumptions()) {
      rows.row(assumed.key(), assumed.value(), assumed.because());
    }
  }

  /** The same in columns, with the values that share a reason together. */
  public static void shortAssumptions(Document page, Result result) {
    Map<String, StringJoiner> reasons = new LinkedHashMap<>();
    for (Assumption assumed : result.assumptions()) {
      String key = assumed.key().replaceFirst("(^|(?<=\\.))(conditions|requirements)\\.", "");
      reasons
          .computeIfAbsent(assumed.because(), first -> new StringJoiner(", "))
          .add(key + " " + assumed.value());
    }
    if (!reasons.isEmpty()) {
      page.heading(ASSUMED)
          .part("assumed")
          .entries(
              reasons.entrySet().stream()
                  .map(reason -> List.of(reason.getValue().toString(), reason.getKey()))
                  .toList());
    }
  }

  /** The values alone, on a line for each part of the scenario. */
  public static void briefAssumptions(Document page, Result result) {
    Map<String, StringJoiner> groups = new LinkedHashMap<>();
    for (Assumption assumed : result.assumptions()) {
      int dot = assumed.key().lastIndexOf('.');
      groups
          .computeIfAbsent(
              assumed.key().substring(0, Math.max(dot, 0)), key -> new StringJoiner(", "))
          .add(assumed.key().substring(dot + 1) + " " + assumed.value());
    }
    if (!groups.isEmpty()) {
      Document.Rows rows = page.heading(ASSUMED + " (explain gives the reasons)").table("", "");
      groups.forEach((group, values) -> rows.row(group, values.toString()));
    }
  }

  public static void whyNot(Document page, @Nullable WhyNot whyNot) {
    if (whyNot == null) {
      return;
    }
    page.heading("Why not " + whyNot.candidate() + "?").paragraph(whyNot.summary());
    if (!whyNot.findings().isEmpty()) {
      Document.Rows rows =
          page.table("Of", whyNot.feasible() ? "Term" : "Rule or check", "Finding");
      String subject = "";
      for (WhyNot.Finding found : whyNot.findings()) {
        rows.row(
            found.subject().equals(subject) ? "" : found.subject(), found.id(), found.detail());
        subject = found.subject();
      }
    }
  }

  /** The answer, with every reason why it fails, or the few terms that cost it most. */
  public static void briefWhyNot(Document page, WhyNot whyNot) {
    page.heading("Why not " + whyNot.candidate() + "?").paragraph(whyNot.summary());
    List<String> lines = new ArrayList<>();
    List<String> terms = new ArrayList<>();
    for (WhyNot.Finding found : whyNot.findings()) {
      String finding = found.detail() + " [" + found.id() + "]";
      if (finding.matches("(?s)(loses|gains) .*")) {
        terms.add("Its best design " + finding);
      } else {
        lines.add(found.subject() + ": " + finding);
      }
    }
    terms.stream().limit(BRIEF_TERMS).forEach(lines::add);
    if (terms.size() > BRIEF_TERMS) {
      lines.add("And " + Words.count(terms.size() - BRIEF_TERMS, "other term") + ".");
    }
    page.bullets(lines, Tone.PLAIN);
  }

  public static void funnel(Document page, List<FunnelStage> funnel) {
    if (funnel.isEmpty()) {
      return;
    }
    List<String> supports =
        funnel.stream().flatMap(stage -> stage.bySupport().keySet().stream()).distinct().toList();
    List<String> shown =
        supports.size() > 1 && supports.size() <= MOST_COLUMNS ? supports : List.of();
    List<String> headings = new ArrayList<>(List.of("Stage", "Left"));
    shown.forEach(name -> headings.add("At " + name));
    Document.Rows rows = page.heading("Catalogue entries left after each stage").table(headings);
    rows.alignRightFrom(1);
    for (FunnelStage stage : funnel) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(stage.stage())));
      Tone tone = stage.candidates() == 0 ? Tone.BAD : Tone.PLAIN;
      cells.add(Cell.of(String.valueOf(stage.candidates()), tone));
      shown.forEach(name -> cells.add(Cell.of(Objects.toString(stage.bySupport().get(name), ""))));
      rows.row(cells);
    }
  }

  public static void score(Document page, Recommendation design) {
    for (MachineRecommendation.Shaft shaft : Designs.shafts(design)) {
      Score score = shaft.design().score();
      if (!score.terms().isEmpty()) {
        String of = shaft.name().isEmpty() ? "design " + design.rank() : "shaft " + shaft.name();
        Document.Rows rows =
            page.heading("Score of " + of + " (lower is better)")
                .table("Term", "Of", "Points", "Why")
                .alignRight(2);
        for (Score.Term term : score.terms()) {
          rows.row(term.id(), term.subject(), Numbers.plain(term.points()), term.because());
        }
        rows.row("total", "", Numbers.plain(score.total()), "");
      }
    }
  }
}
