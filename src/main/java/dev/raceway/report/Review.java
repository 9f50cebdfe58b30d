package dev.raceway.report;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Numbers;
import dev.raceway.report.document.Tone;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Outcome;
import dev.raceway.report.reading.Placed;
import dev.raceway.report.section.AuditSection;
import dev.raceway.report.section.BendingSection;
import dev.raceway.report.section.CheckMatrix;
import dev.raceway.report.section.CheckSection;
import dev.raceway.report.section.ComparisonSection;
import dev.raceway.report.section.DecisionSection;
import dev.raceway.report.section.DesignSection;
import dev.raceway.report.section.FigureSection;
import dev.raceway.report.section.InputSection;
import dev.raceway.report.section.InsideSection;
import dev.raceway.report.section.MachineSection;
import dev.raceway.report.section.PictureSection;
import dev.raceway.report.section.ReactionSection;
import dev.raceway.report.section.RuleSection;
import dev.raceway.report.section.SlopeSection;
import dev.raceway.report.section.SourceSection;
import dev.raceway.report.section.VerdictSection;
import dev.raceway.report.section.WayOutSection;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Scenario;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The report for a design review. Its first page is the decision, with a place to sign; then comes
 * all that a checker needs, and on request the audit.
 */
final class Review {
  /** The most bearings whose calculations fit side by side. */
  private static final int SIDE_BY_SIDE = 3;

  private static final int SHAFTS_ON_ONE_PAGE = 6;
  private static final int PARTS_ON_ONE_PAGE = 8;

  /** A short duty cycle is shown whole, so that its mean load can be followed. */
  private static final int DAMAGE_LINES = 12;

  private final Document page;
  private final Scenario scenario;
  private final Result result;
  private final ReportOptions options;
  private final @Nullable Recommendation design;

  private Review(Document page, Scenario scenario, Result result, ReportOptions options) {
    this.page = page;
    this.scenario = scenario;
    this.result = result;
    this.options = options;
    design = Designs.picked(result, options.design());
  }

  static void write(Document page, Scenario scenario, Result result, ReportOptions options) {
    Review review = new Review(page, scenario, result, options);
    review.decision(page.part("decision"));
    review.grounds(page.part(review.isCrowded() ? "grounds dense" : "grounds"));
    if (options.appendix()) {
      review.appendix(page.part("appendix"));
    }
  }

  static void versions(Document page, ReportOptions.Versions versions) {
    page.formula(
        Numbers.fill(
            "Raceway {}, rules {}, catalogue {}.",
            versions.program(),
            versions.rules(),
            versions.catalog()));
  }

  private void decision(Document first) {
    first.title(result.scenario());
    first.note(
        "Rolling bearing "
            + (options.command() == ReportOptions.Command.CHECK ? "check" : "selection"));
    DecisionSection.titleBlock(first, scenario);
    VerdictSection.write(first, result, design, options.command());
    if (design == null) {
      PictureSection.bareShaft(first.part("drawing"), scenario);
      WayOutSection.changes(first, result);
    } else {
      if (!Outcome.passesWithCautions(design)) {
        first.bullets(design.cautions(), Tone.DOUBT);
      }
      if (design instanceof ShaftRecommendation) {
        PictureSection.design(first.part("drawing"), scenario, design);
      }
      if (hasLongOrder()) {
        DesignSection.parts(
            first, design.parts().size() <= PARTS_ON_ONE_PAGE ? design.parts() : List.of());
        first.paragraph("The bearing, fits and lubricant of each seat are on the next page.");
      } else {
        DecisionSection.order(first, design);
      }
      if (CheckMatrix.isLong(design)) {
        CheckMatrix.nearest(first, design);
      } else {
        CheckMatrix.write(first, design);
      }
    }
    Document foot = first.part("foot");
    foot.note(Estimates.MARK + " marks what rests on an estimate. " + SourceSection.caveat(design));
    DecisionSection.signatures(foot, scenario);
  }

  /** Whether one shaft needs smaller print to keep to four pages. */
  private boolean isCrowded() {
    return scenario instanceof ShaftScenario shaft
        && design != null
        && (Designs.seats(design).size() > 2 || shaft.duty().size() > SIDE_BY_SIDE);
  }

  private boolean hasLongOrder() {
    return design instanceof MachineRecommendation machine
        && machine.shafts().size() > SHAFTS_ON_ONE_PAGE;
  }

  private void grounds(Document rest) {
    if (design != null && hasLongOrder()) {
      DecisionSection.order(rest, design);
    }
    AuditSection.whyNot(rest, result.whyNot());
    if (design != null) {
      WayOutSection.changes(rest, result);
    }
    WayOutSection.details(rest, result);
    InputSection.brief(rest, scenario);
    AuditSection.shortAssumptions(rest, result);
    InputSection.defaults(rest, scenario);
    remarks(rest);
    if (design != null) {
      DesignSection.reasons(rest, result, design, result.recommendations().size() > 1);
      DesignSection.alternatives(rest, result, design);
    }
    if (design instanceof MachineRecommendation machine) {
      MachineSection.constraints(rest, result, machine);
      DesignSection.parts(rest, machine.parts());
      Designs.byScenario(scenario, machine)
          .forEach((stated, chosen) -> ofMachine(rest.part("shaft"), stated, chosen));
    } else if (design instanceof ShaftRecommendation chosen) {
      shaft(rest, scenario, chosen);
    } else if (scenario instanceof MachineScenario machine) {
      machine
          .shafts()
          .forEach(stated -> InputSection.brief(rest.title("Shaft " + stated.name()), stated));
    }
    SourceSection.write(rest, page.words(), result, design, options.appendix());
    versions(rest, options.versions());
  }

  private void remarks(Document rest) {
    List<String> cautions = design == null ? List.of() : design.cautions();
    List<String> remarks = new ArrayList<>(VerdictSection.besideTheVerdict(result, design));
    remarks.removeAll(cautions);
    if (design != null) {
      remarks.addAll(CheckMatrix.remarks(design));
    }
    if (!remarks.isEmpty()) {
      rest.heading("Notes").bullets(remarks, Tone.PLAIN);
    }
  }

  private void ofMachine(Document sheet, ShaftScenario stated, ShaftRecommendation chosen) {
    sheet.title("Shaft " + stated.name()).paragraph(Designs.describe(chosen) + ".");
    PictureSection.design(sheet.part("drawing"), stated, chosen);
    InputSection.brief(sheet, stated);
    InputSection.defaults(sheet, stated);
    shaft(sheet, stated, chosen);
  }

  private void shaft(Document sheet, Scenario stated, ShaftRecommendation chosen) {
    if (CheckMatrix.isLong(requireNonNull(design))) {
      CheckMatrix.write(sheet, chosen);
    }
    DesignSection.mounting(sheet, chosen);
    CheckSection.loadCases(sheet, chosen);
    if (stated instanceof ShaftScenario shaft) {
      ReactionSection.write(sheet, shaft, chosen);
      BendingSection.write(sheet, chosen, true);
      SlopeSection.write(sheet, shaft, chosen);
    }
    boolean allSteps =
        options.appendix()
            || chosen.bearings().stream().mapToInt(one -> one.damage().size()).sum()
                <= DAMAGE_LINES;
    CheckSection.damage(
        sheet,
        chosen,
        allSteps ? Integer.MAX_VALUE : Math.max(1, DAMAGE_LINES / 2 / chosen.bearings().size()));
    int count = chosen.bearings().size();
    List<Placed> worked =
        CheckSection.nearestToLimits(
            chosen, options.appendix() || count <= SIDE_BY_SIDE ? count : 2);
    CheckSection.workings(sheet, worked);
    if (worked.size() < count) {
      sheet.note(
          "These two bearings come nearest to a limit. The report with its appendix works out all.");
    }
    Document figures = sheet.part(worked.size() <= SIDE_BY_SIDE ? "pair" : "stack");
    Document ratings = figures.part("figures");
    Document inside = figures.part("figures");
    FigureSection.brief(ratings.heading("Ratings and factors"), worked);
    InsideSection.figures(inside, worked);
    boolean insideIsLong =
        worked.stream().anyMatch(seat -> seat.result().analysis().internal() != null);
    totals(insideIsLong ? ratings : inside, chosen);
    InsideSection.pictures(sheet.part(options.appendix() ? "plots" : "unprinted"), chosen);
  }

  private static void totals(Document column, ShaftRecommendation chosen) {
    DesignSection.totals(column.heading("The design as a whole"), chosen);
    if (chosen.systemLifeH() != null && chosen.bearings().size() > 1) {
      column.formula(
          "The system life L solves Σ (L / Li)^w = 1, with w = 10/9 for balls and 9/8 for rollers.");
    }
  }

  private void appendix(Document back) {
    back.title("Appendix");
    if (design != null) {
      Answer.ranking(back.heading("Ranking"), result, design, options.command());
      if (result.recommendations().size() > 1) {
        ComparisonSection.write(back, result.recommendations());
      }
      PictureSection.landscape(back, result);

      AuditSection.score(back, design);
    }
    if (InputSection.isCutShort(scenario)) {
      InputSection.write(back, scenario);
    }
    AuditSection.funnel(back, result.audit().funnel());
    RuleSection.write(back, result.audit());
  }
}
