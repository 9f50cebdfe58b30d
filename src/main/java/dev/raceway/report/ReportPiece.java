package dev.raceway.report;

import dev.raceway.bearing.Choice;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.section.AuditSection;
import dev.raceway.report.section.BendingSection;
import dev.raceway.report.section.CheckSection;
import dev.raceway.report.section.ComparisonSection;
import dev.raceway.report.section.DesignSection;
import dev.raceway.report.section.InsideSection;
import dev.raceway.report.section.PictureSection;
import dev.raceway.report.section.ReactionSection;
import dev.raceway.report.section.RuleSection;
import dev.raceway.report.section.SlopeSection;
import dev.raceway.report.section.VerdictSection;
import dev.raceway.report.section.WayOutSection;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.scenario.Scenario;

/** A part of the HTML report that another page can show on its own. */
public enum ReportPiece implements Choice {
  /** The answer in a sentence. */
  VERDICT,
  /** Life, static safety and speed against their limits. */
  KEY_FIGURES,
  WARNINGS,
  /** The shaft, a machine's shafts or a slewing ring's limit curves. */
  DRAWING,
  RANKING,
  REASONS,
  COMPARISON,
  LANDSCAPE,
  /** Every check and figure. */
  CHECKS,
  BENDING,
  /** Element loads, reference life, heat and defect frequencies. */
  INSIDE,
  CALCULATION,
  /** Fits, lubrication and the parts list. */
  ADVICE,
  ASSUMPTIONS,
  WHY_NOT,
  /** Relaxations, nearest misses and other parts. */
  WAY_OUT,
  /** The score, the funnel and the fired rules. */
  AUDIT;

  /**
   * This piece as an element of the class {@code report}, without scripts or inline styles. It is
   * empty when the result has nothing to put in it.
   *
   * @param rank the design to show, counted from 1
   */
  public String html(Scenario scenario, Result result, int rank, ReportOptions options) {
    Document page = new Document("", Reports.units(result, options.units()));
    Recommendation design =
        result.recommendations().stream()
            .filter(each -> each.rank() == rank)
            .findFirst()
            .orElse(null);
    if (design != null) {
      ofDesign(page, scenario, result, design, options);
    } else if (this == DRAWING) {
      PictureSection.bareShaft(page, scenario);
    }
    switch (this) {
      case VERDICT -> {
        VerdictSection.write(page, result, design, options.command());
      }
      case KEY_FIGURES -> ComparisonSection.keyFigures(page, scenario, result, design);
      case WARNINGS -> VerdictSection.warnings(page, result, design);
      case LANDSCAPE -> PictureSection.landscape(page, result);
      case ASSUMPTIONS -> AuditSection.assumptions(page, result);
      case WHY_NOT -> AuditSection.whyNot(page, result.whyNot());
      case WAY_OUT -> WayOutSection.write(page, result);
      case AUDIT -> {
        AuditSection.funnel(page, result.audit().funnel());
        RuleSection.write(page, result.audit());
      }
      default -> {}
    }
    return page.fragment().toString();
  }

  private void ofDesign(
      Document page,
      Scenario scenario,
      Result result,
      Recommendation design,
      ReportOptions options) {
    switch (this) {
      case DRAWING -> PictureSection.design(page, scenario, design);
      case RANKING -> Answer.ranking(page, result, design, options.command());
      case REASONS ->
          DesignSection.reasons(
              page, result, design, design.rank() == 1 && result.recommendations().size() > 1);
      case COMPARISON -> ComparisonSection.write(page, result.recommendations());
      case CHECKS -> {
        Answer.checksAndFigures(page, design, result.recommendations().size() > 1);
        CheckSection.damage(page, design, Integer.MAX_VALUE);
        CheckSection.loadCases(page, design);
      }
      case BENDING -> BendingSection.write(page, design, true);
      case INSIDE -> {
        InsideSection.figures(page, design);
        InsideSection.pictures(page, design);
      }
      case CALCULATION -> {
        Designs.byScenario(scenario, design)
            .forEach(
                (stated, chosen) -> {
                  if (design instanceof MachineRecommendation) {
                    page.subheading("Shaft " + stated.name());
                  }
                  ReactionSection.write(page, stated, chosen);
                  SlopeSection.write(page, stated, chosen);
                });
        CheckSection.workings(page, Designs.seats(design));
      }
      case ADVICE -> {
        DesignSection.advice(page, design);
        DesignSection.parts(page, design.parts());
      }
      case AUDIT -> AuditSection.score(page, design);
      default -> {}
    }
  }
}
