package dev.raceway.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.result.Result;
import org.junit.jupiter.api.Test;

class AnswerTest {
  @Test
  void leadsWithTheVerdict() {
    assertThat(Samples.PASSED.as(Format.TEXT))
        .startsWith("Idler\nPASSED: 6208. It passes every check.\n");
    assertThat(Samples.FAILED.as(Format.TEXT))
        .startsWith("Idler\nFAILED: 6208. It fails on life at A.\n");
    assertThat(Samples.SELECTED.as(Format.TEXT)).startsWith("Gear shaft\nBest design: ");
    assertThat(Samples.NOTHING_FITS.as(Format.TEXT).lines().toList().get(1))
        .startsWith("NOTHING FITS. ");
  }

  @Test
  void aCheckShowsEachFigureAgainstItsLimit() {
    assertThat(Samples.FAILED.words())
        .contains(
            "40×80×18 16700 FAILED 6.10",
            "life FAILED 16700 h ≥ 20000 h",
            "Dynamic rating C 29500 N");
  }

  @Test
  void whatWasNotCheckedNeverReadsAsPassed() {
    assertThat(Samples.UNPROVEN.words())
        .contains("NOT PROVEN: X1. Not checked: ", "static safety NOT CHECKED")
        .doesNotContain("PASSED", "passes every check");
    assertThat(Samples.UNPROVEN.as(Format.HTML))
        .contains("verdict doubt")
        .doesNotContain("verdict good\"");
    assertThat(Samples.UNPROVEN.as(Format.CSV)).contains(",not_proven,");
  }

  @Test
  void marksEstimatesAndOnlyThose() {
    assertThat(Samples.UNPROVEN.words())
        .contains("Mass ≈", "Allowed speed ≈", "Dynamic rating C 50000 N");
    assertThat(Samples.PASSED.words())
        .contains("Fatigue limit Cu ≈", "Modified life ≈", "Basic life L10h 16700 h")
        .doesNotContain("Mass ≈", "Allowed speed ≈");
  }

  @Test
  void aSelectionNamesTheStepThatDoesTheDamage() {
    assertThat(Samples.SELECTED.words())
        .contains("Why the first design wins", "1 full load 30 720");
  }

  @Test
  void explainShowsEveryRuleAndStage() {
    Result result = Samples.EXPLAINED.result();
    String text = Samples.EXPLAINED.words();

    assertThat(result.audit().rules())
        .isNotEmpty()
        .allSatisfy(
            rule ->
                assertThat(text)
                    .contains(rule.id() + " [" + rule.source())
                    .containsIgnoringCase(rule.because()));
    assertThat(result.audit().funnel())
        .isNotEmpty()
        .allSatisfy(stage -> assertThat(text).contains(stage.stage() + " " + stage.candidates()));
    assertThat(text).contains("Score of design 1", "Rules that did not fire");
  }

  @Test
  void markdownKeepsNamesAsTextAndAddsTheVersions() {
    assertThat(Samples.ODD_NAMES.as(Format.MARKDOWN, UnitSystem.US))
        .startsWith("# =1+1 \\<i\\>40 mm\\</i\\> \\| \\*a\\* \\& \"b\" 主轴\n")
        .contains("@b\\|c", "rules r-2")
        .doesNotContain("<i>", "b|c");
  }

  @Test
  void whenNothingFitsAChangeKeepsItsMetricValue() {
    assertThat(Samples.NOTHING_FITS.as(Format.TEXT, UnitSystem.US))
        .containsPattern("supports.A.bore +\\d+ mm \\([\\d.]+ in\\)")
        .contains("Nearest misses");
  }

  @Test
  void otherPartsAreListedAndNotPassed() {
    assertThat(Samples.SWIVEL.words())
        .contains("NO ROLLING BEARING.", "NOT CHECKED", "GE 30 spherical plain 30×47×22 not rated")
        .doesNotContain("passed");
  }

  @Test
  void aFailureByARuleGivesTheRulesReason() {
    Solved open =
        Solved.check(Samples.ONE_BEARING.replace("life: 10000 h", "maintenance_free: true"));

    assertThat(open.words()).contains("It fails on rules at A", ". It is not greased for life");
  }

  @Test
  void aCheckGivesPreloadAdviceAndParts() {
    assertThat(Samples.PRELOADED.words())
        .contains("Preload force 1860 N", "Axial stiffness", "Shaft fit", "Parts list");
  }

  @Test
  void explainAnswersWhyNotBeforeAllElse() {
    assertThat(Samples.EXPLAINED.words())
        .containsSubsequence("Why not 6008?", "Why the first design wins");
  }
}
