package dev.raceway.mechanics.heat;

import static dev.raceway.mechanics.Checked.alone;
import static dev.raceway.mechanics.Checked.design;
import static dev.raceway.mechanics.Checked.near;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.Scenarios;
import dev.raceway.mechanics.Viscosity;
import dev.raceway.result.Analysis;
import dev.raceway.result.BearingResult;
import dev.raceway.result.CheckId;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.scenario.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures are from a separate calculation by the formulas of docs/heat.md. */
class HeatBalanceTest {
  private static final String BATH = "lubrication: oil_bath, oil_grade: 68";

  @ParameterizedTest
  @CsvSource({
    "6208, grease, 0, 86.83",
    "6208, oil_bath, 0, 97.97",
    "6208, grease, 2000, 159.57",
    "6208-2RS, grease, 0, 132.83",
    "NU 208 E, grease, 0, 74.69",
    "NA 4908, grease, 0, 115.59"
  })
  void frictionIsPalmgrens(String name, String lubricant, double fa, double momentNmm) {
    BearingResult rated =
        alone(
            name,
            3000,
            fa,
            "speed: 1000, conditions: {viscosity: 20, lubrication: " + lubricant + "}");
    near(rated.frictionTorqueNm(), momentNmm / 1000);
    near(rated.powerLossW(), momentNmm * Math.PI / 30);
  }

  @Test
  void theSurroundingsGiveTheRunningTemperatureWhichSetsTheViscosity() {
    BearingResult rated =
        alone("6208", 3000, 0, "speed: 3000, conditions: {ambient_temperature: 30, " + BATH + "}");
    near(heat(rated).runningTemperatureC(), 53.81);
    Range range = requireNonNull(heat(rated).runningTemperatureRangeC());
    near(range.min(), 39.99);
    near(range.max(), 63.19);
    near(rated.viscosityMm2s(), Viscosity.of(68, 53.81));
  }

  @Test
  void aStatedTemperatureIsKeptWhileTheBearingCanHoldIt() {
    String conditions = ", conditions: {ambient_temperature: 30, temperature: 40, " + BATH + "}";
    BearingResult slow = alone("6208", 3000, 0, "speed: 500" + conditions);
    assertThat(heat(slow).runningTemperatureC()).isNull();
    assertThat(heat(slow).safeAtC()).isEqualTo(40);
    near(slow.viscosityMm2s(), 68);

    BearingResult fast = alone("6208", 3000, 0, "speed: 3000" + conditions);
    BearingResult unstated =
        alone("6208", 3000, 0, "speed: 3000" + conditions.replace("temperature: 40, ", ""));
    assertThat(heat(fast).runningTemperatureC())
        .isGreaterThan(40)
        .isEqualTo(heat(unstated).runningTemperatureC());
  }

  @Test
  void warmerSurroundingsShortenGreaseLifeAndCanFailTheSeals() {
    String keys = "speed: 3000, conditions: {ambient_temperature: %d}";
    assertThat(alone("6208-2RS", 2000, 0, keys.formatted(55)).greaseLifeH())
        .isLessThan(alone("6208-2RS", 2000, 0, keys.formatted(20)).greaseLifeH());
    assertThat(
            Scenarios.checkOf(alone("6208-2RS", 2000, 0, keys.formatted(90)), CheckId.TEMPERATURE)
                .holds())
        .isFalse();
  }

  @Test
  void aColdStartCounts() {
    BearingResult rated =
        alone("6208-2RS", 2000, 0, "speed: 5000, conditions: {ambient_temperature: -45}");
    assertThat(Scenarios.checkOf(rated, CheckId.TEMPERATURE).value()).isEqualTo(-45);
  }

  @Test
  void aboveTheThermallySafeSpeedACautionNamesTheOilFlow() {
    String keys =
        "speed: %d, supports: {A: {bearing: 6208, radial_load: 3000}}, requirements: {life: 100}, conditions: {"
            + BATH
            + "}";
    ShaftRecommendation fast = design(keys.formatted(7500));
    near(heat(fast.bearings().get(0)).safeSpeedRpm(), 6051.5);
    near(heat(fast.bearings().get(0)).oilFlowLPerMin(), 0.1353);
    assertThat(fast.feasible()).isTrue();
    assertThat(fast.cautions()).anyMatch(text -> text.contains("oil flow of 0.14 l/min"));
    assertThat(design(keys.formatted(6000)).cautions())
        .noneMatch(text -> text.contains("thermally"));
  }

  private static Analysis.Heat heat(BearingResult result) {
    return requireNonNull(result.analysis().heat());
  }
}
