package dev.raceway.search.finish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.raceway.Scenarios;
import dev.raceway.report.Reports;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.reading.Outcome;
import dev.raceway.result.Confirm;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.scenario.Scenario;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A design that only its maker can prove is listed apart, and never passes. */
class UnprovenTest {
  private static final String HOT_AND_CLOSED =
      "{speed: 9000, supports: {A: {bore: 15, radial_load: 700}, B: {bore: 15, radial_load: 200}}, conditions: {temperature: 105}, requirements: {life: 2000, maintenance_free: true}}";

  @Test
  void aGreaseLifeBeyondTheFormulaIsAQuestion() {
    Result result = Scenarios.select(HOT_AND_CLOSED);
    assertThat(result.feasible()).isFalse();
    assertThat(result.recommendations()).isEmpty();
    assertThat(result.unproven())
        .hasSize(3)
        .allSatisfy(
            design -> {
              assertThat(Outcome.of(design)).isEqualTo(Outcome.NOT_PROVEN);
              assertThat(design.confirm()).extracting(Confirm::support).containsExactly("A", "B");
              assertThat(design.confirm())
                  .allMatch(one -> one.figure().equals("grease life") && one.needed() == 2000);
            });
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "MARKDOWN", "HTML", "CSV", "JSON"})
  void everyFormatShowsIt(Format format) {
    Scenario scenario = Scenarios.RACEWAY.parse(HOT_AND_CLOSED);
    Result result = Scenarios.RACEWAY.select(scenario);
    ReportOptions options =
        new ReportOptions(
            ReportOptions.Command.SELECT,
            UnitSystem.METRIC,
            false,
            new ReportOptions.Versions("", "", ""),
            1,
            false);
    assertThat(Reports.render(scenario, result, format, options).replaceAll("\\s+", " "))
        .containsPattern("(?i)not.proven")
        .containsPattern("a grease life of|\"confirm\": \\[ \\{");
  }

  // The Handbook lists 8000 rpm in grease for the 6208, and less with rubbing seals.
  @ParameterizedTest
  @CsvSource({
    "6208, 8000, PASSED",
    "6208, 11000, NOT_PROVEN",
    "6208, 11300, FAILED",
    "6208-2RS, 5500, FAILED"
  })
  void aSpeedWithinWhatMakersOfferIsNotProven(String name, int rpm, Outcome outcome) {
    Result result =
        Scenarios.check(
            "{speed: %d, supports: {A: {bearing: %s, radial_load: 500}}, conditions: {lubrication: grease}, requirements: {life: 500}}"
                .formatted(rpm, name));
    assertThat(Outcome.of(result)).isEqualTo(outcome);
    assertThat(Scenarios.first(result).confirm()).hasSize(outcome == Outcome.NOT_PROVEN ? 1 : 0);
  }

  @Test
  void aLifeWithinCurrentRatingsIsAQuestionWhereNothingElseIsLeft() {
    String seat =
        "{speed: 1000, supports: {A: {%s, radial_load: 10000}}, conditions: {shock: none, load_factor: 1, axial_location: external}, requirements: {life: %s}}";
    double life =
        Scenarios.first(Scenarios.check(seat.formatted("bearing: NU 208 E", 1)))
            .bearings()
            .get(0)
            .lifeH();
    Result result =
        Scenarios.select(
            seat.formatted(
                "bore: 40, designs: [NU], series: ['02']", Math.pow(1.1, 10.0 / 3) * life));
    assertThat(result.recommendations()).isEmpty();
    ShaftRecommendation design = result.unproven().get(0);
    assertThat(Outcome.of(design)).isEqualTo(Outcome.NOT_PROVEN);
    assertThat(design.confirm().get(0).needed())
        .isCloseTo(1.1 * design.bearings().get(0).bearing().dynamicRatingN(), within(100.0));
  }

  @Property(tries = 20, seed = "24", shrinking = ShrinkingMode.OFF)
  void noneFailsACheckOrRanksBelowTheFirstThatPasses(@ForAll long seed) {
    Random random = new Random(seed);
    String yaml =
        "{speed: %d, objective: mass, supports: {A: {bore: 50, radial_load: %d}, B: {bore: 50, radial_load: 1500}}, conditions: {lubrication: grease}, requirements: {life: 5000}}"
            .formatted(random.nextInt(5000, 9000), random.nextInt(1000, 9000));
    Result result = Scenarios.select(yaml);
    for (ShaftRecommendation design : result.unproven()) {
      assertThat(Outcome.of(design)).as(yaml).isEqualTo(Outcome.NOT_PROVEN);
      assertThat(design.confirm()).as(yaml).isNotEmpty();
      assertThat(result.recommendations())
          .as(yaml)
          .allMatch(
              passing ->
                  passing.massKg() >= design.massKg()
                      || passing.cautions().toString().contains("skid"));
    }
  }
}
