package dev.raceway.report;

import dev.raceway.report.options.ReportOptions;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Outcome;
import dev.raceway.report.section.AuditSection;
import dev.raceway.report.section.BendingSection;
import dev.raceway.report.section.CheckSection;
import dev.raceway.report.section.DesignSection;
import dev.raceway.report.section.FigureSection;
import dev.raceway.report.section.InsideSection;
import dev.raceway.report.section.MachineSection;
import dev.raceway.report.section.RankingSection;
import dev.raceway.report.section.RuleSection;
import dev.raceway.report.section.VerdictSection;
import dev.raceway.report.section.WayOutSection;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.WhyNot;

/** The answer to a command, as text and Markdown give it: the verdict first, then its grounds. */
final class Answer {
  private static final int BRIEF_STEPS = 3;

  private Answer() {}

  static void write(Document page, Result result, ReportOptions options) {
    ReportOptions.Command command = options.command();
    Recommendation design = Designs.picked(result, options.design());
    boolean explains = command == ReportOptions.Command.EXPLAIN;
    WhyNot whyNot = result.whyNot();
    if (whyNot != null && !options.appendix() && result.audit().idleRules().isEmpty()) {
      AuditSection.briefWhyNot(page, whyNot);
      VerdictSection.write(page.heading("The answer to the scenario"), result, design, command);
      page.note("--appendix adds every term, the ranking, the defaults and the rules that fired.");
      return;
    }
    if (whyNot != null) {
      AuditSection.whyNot(page, whyNot);
      page.heading("The answer to the scenario");
    }
    VerdictSection.write(page, result, design, command);
    if (design != null) {
      ranking(page, result, design, command);
    }
    WayOutSection.write(page, result);
    if (design != null) {
      switch (command) {
        case SELECT -> selection(page, result, design);
        case CHECK -> check(page, design);
        case EXPLAIN -> explanation(page, result, design);
      }
    }
    boolean audit = explains || options.appendix();
    if (audit) {
      AuditSection.assumptions(page, result);
    } else {
      AuditSection.briefAssumptions(page, result);
    }
    VerdictSection.warnings(page, result, design);
    if (audit) {
      if (design != null && !explains) {
        AuditSection.score(page, design);
      }
      AuditSection.funnel(page, result.audit().funnel());
      RuleSection.write(page, result.audit());
    }
  }

  static void ranking(
      Document page, Result result, Recommendation first, ReportOptions.Command command) {
    RankingSection ranking = new RankingSection(page, result.objective());
    if (first instanceof MachineRecommendation machine) {
      ranking.shafts(machine);
      MachineSection.write(page, result, machine);
    } else {
      ranking.designs(result.recommendations());
    }
  }

  /** Every check and figure of each shaft. */
  static void details(Document page, Recommendation design, boolean oneOfSeveral) {
    checksAndFigures(page, design, oneOfSeveral);
    BendingSection.write(page, design, true);
    InsideSection.figures(page, design);
    CheckSection.damage(page, design, Integer.MAX_VALUE);
  }

  static void checksAndFigures(Document page, Recommendation design, boolean oneOfSeveral) {
    String ofDesign = oneOfSeveral ? " of design " + design.rank() : "";
    for (MachineRecommendation.Shaft shaft : Designs.shafts(design)) {
      String of = shaft.name().isEmpty() ? ofDesign : " of shaft " + shaft.name();
      CheckSection.checks(page.heading("Checks" + of), shaft.design());
      FigureSection.write(page.heading("Figures" + of), shaft.design());
      DesignSection.totals(page, shaft.design());
    }
  }

  private static void selection(Document page, Result result, Recommendation first) {
    DesignSection.reasons(page, result, first, true);
    FigureSection.needs(page, first);
    CheckSection.loadCases(page, first);
    BendingSection.write(page, first, false);
    CheckSection.preload(page, first);
    CheckSection.damage(page, first, BRIEF_STEPS);
    DesignSection.briefAdvice(page, first);
    DesignSection.parts(page, first.parts());
  }

  private static void check(Document page, Recommendation design) {
    details(page, design, false);
    CheckSection.loadCases(page, design);
    DesignSection.advice(page, design);
    DesignSection.parts(page, design.parts());
  }

  private static void explanation(Document page, Result result, Recommendation first) {
    DesignSection.reasons(page, result, first, result.recommendations().size() > 1);
    if (first instanceof ShaftRecommendation shaft && Outcome.of(first) != Outcome.PASSED) {
      CheckSection.checks(page.heading("Checks"), shaft);
    }
    AuditSection.score(page, first);
  }
}
