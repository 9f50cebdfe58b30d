package dev.raceway.mechanics.limits;

import static dev.raceway.Scenarios.check;
import static dev.raceway.Scenarios.first;
import static dev.raceway.Scenarios.select;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.report.reading.Outcome;
import dev.raceway.report.section.VerdictSection;
import dev.raceway.report.writer.Json;
import dev.raceway.result.Result;
import dev.raceway.result.Score;
import dev.raceway.result.ShaftRecommendation;
import org.junit.jupiter.api.Test;

/** Doubts that bear on a verdict are said with their numbers, counted and charged. */
class CautionsTest {

  private static final String BALL =
      "speed: 1000, supports: {A: {bearing: 6208, radial_load: 2500}}";

  private static final String ROLLERS =
      "{speed: 500, supports: {A: {bearing: NJ 208 E, at: 0}, B: {bearing: NJ 208 E, at: 400}}, loads: [{kind: force, at: 200, y: %s}]%s}";

  private static final String GEARS =
      """
      speed: 365 rpm
      supports: {A: {bearing: "6209", at: 0}, B: {bearing: NU 2209 E, at: 230}}
      shaft_diameter: 70 mm
      conditions: {load_factor: 1}
      requirements: {life: 20000 h}
      loads:
        - {kind: gear, at: 60, pitch_diameter: 240, power: 22, role: driven, mesh_angle: 0}
        - {kind: gear, at: 155, pitch_diameter: 85, power: 22, role: driving%s}
      """;

  @Test
  void aCleanPassSaysSo() {
    Result result = check("{" + BALL + "}");
    assertThat(VerdictSection.checks(first(result), "")).isEqualTo("It passes every check.");
    assertThat(Json.line(result)).contains("\"verdict\":\"passed\",\"cautions\":[]");
  }

  @Test
  void aCautionIsCountedListedAndCharged() {
    Result result = check("{" + BALL + ", conditions: {cleanliness: severe_contamination}}");
    ShaftRecommendation design = first(result);
    assertThat(design.feasible()).isTrue();
    assertThat(Outcome.verdict(design)).isEqualTo("passed_with_cautions");
    assertThat(VerdictSection.checks(design, "")).isEqualTo("It passes with 1 caution.");
    // (29500 / 2500)³ million turns at 1000 rpm, and aISO = 0.1 at eC = 0.
    assertThat(result.cautions()).singleElement().asString().contains("27400 h", "2740 h");
    assertThat(design.warnings()).containsAll(design.cautions());
    assertThat(design.score().terms()).extracting(Score.Term::id).contains("cautions");
  }

  @Test
  void aRemarkLeavesTheVerdictAlone() {
    ShaftRecommendation design =
        first(
            check(
                "{"
                    + BALL
                    + ", conditions: {cleanliness: typical_contamination}, requirements: {life: 2000}}"));
    assertThat(design.warnings()).anyMatch(text -> text.contains("contamination"));
    assertThat(Outcome.verdict(design)).isEqualTo("passed");
  }

  @Test
  void aDoubtAboutTheScenarioCountsForEveryDesign() {
    Result result =
        select(
            "{oscillation: {amplitude: 2 deg, frequency: 30}, supports: {A: {bore: 40, radial_load: 2000}}}");
    assertThat(result.recommendations())
        .isNotEmpty()
        .allMatch(design -> design.cautions().stream().anyMatch(text -> text.contains("swing")));
  }

  @Test
  void theVerdictNamesALoadScale() {
    assertThat(VerdictSection.loadScale(check("{" + BALL + ", load_scale: 0.5}")))
        .contains("0.5 times");
    assertThat(VerdictSection.loadScale(check("{" + BALL + "}"))).isEmpty();
  }

  /** F L² / (16 E I) is 5.0′ on 48 mm and 10.4′ on 40 mm under 8 kN; the rollers take 4′. */
  @Test
  void theSlopeIsEstimatedFromTheSeats() {
    ShaftRecommendation bent = first(check(ROLLERS.formatted("8 kN", "")));
    assertThat(bent.feasible()).isTrue();
    assertThat(bent.cautions())
        .anyMatch(text -> text.contains("5 arcmin if it is 48 mm") && text.contains("10.4 arcmin"));
    assertThat(first(check(ROLLERS.formatted("2 kN", ""))).warnings())
        .noneMatch(text -> text.contains("slope"));
    assertThat(first(check(ROLLERS.formatted("8 kN", ", shaft_diameter: 70"))).warnings())
        .noneMatch(text -> text.contains("slope"));
  }

  /** With the mates on opposite sides the tangential forces add. */
  @Test
  void aDirectionThatIsLeftOutIsTriedAtItsWorst() {
    assertThat(check(GEARS.formatted("")).cautions())
        .anyMatch(text -> text.contains("loads.2.mesh_angle") && text.contains("fails on life"));
    assertThat(first(check(GEARS.formatted(", mesh_angle: 0"))).warnings())
        .noneMatch(text -> text.contains("mesh_angle"));
  }

  @Test
  void aScrewIsHeldBothWaysEvenWhenItStands() {
    String screw =
        "{application: ball_screw, speed: 500, axial_load: -2 kN, conditions: {orientation: vertical},"
            + " supports: {A: {bearing: 7208 B, radial_load: 0, role: locating}, B: {bearing: 6208, radial_load: 200, role: floating}}}";
    assertThat(check(screw).diagnosis()).contains("one way only");
  }
}
