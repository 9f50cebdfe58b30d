package dev.raceway.mechanics.seat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.raceway.Scenarios;
import dev.raceway.bearing.Bearing;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.mechanics.heat.ThermalLag;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Objective;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a seat's surroundings do to its bearing. Expected figures are worked out beside each. */
class SeatTest {
  private static ShaftRecommendation check(String yaml) {
    return Scenarios.first(Scenarios.check(yaml));
  }

  private static BearingResult alone(String seat, String rest) {
    return check("{speed: 1500, supports: {A: {%s}}, %s}".formatted(seat, rest)).bearings().get(0);
  }

  private static List<CheckId> failed(ShaftRecommendation design) {
    return design.checks().stream().filter(check -> !check.holds()).map(Check::id).toList();
  }

  // 0.0105 µm × 400 mm × 80 K = 336 µm.
  @Test
  void aWarmLightAlloyHousingJamsABackToBackPairAndOpensAFaceToFaceOne() {
    String pair =
        "{speed: 1500, span: 400, arrangement: %s, supports: {A: {bearing: 30208, radial_load: 3000}, B: {bearing: 30208, radial_load: 3000}}, conditions: {housing_material: light_alloy, temperature: 100, shaft_temperature_rise: 0, lubrication: oil_bath, preload: medium}}";
    assertThat(check(pair.formatted("back_to_back")).checks())
        .anyMatch(check -> !check.holds() && check.note().contains("336 µm"));
    assertThat(check(pair.formatted("face_to_face")).cautions())
        .anyMatch(text -> text.contains("336 µm") && text.contains("loses its preload"));
  }

  // 0.012 µm × 6000 mm × 60 K = 4.3 mm, against a twentieth of 20 mm.
  @ParameterizedTest
  @CsvSource({"6000, 60, true, false", "6000, 20, false, true", "600, 20, false, false"})
  void aFloatingRollerBearingMustFollowTheShaft(
      int span, int rise, boolean fails, boolean cautions) {
    ShaftRecommendation design =
        check(
            "{speed: 500, span: %d, supports: {A: {bearing: 22210 CC/W33, radial_load: 5000, role: locating}, B: {bearing: NU 210 E, radial_load: 5000}}, conditions: {shaft_temperature_rise: %d, temperature: 90, misalignment: 1 arcmin}}"
                .formatted(span, rise));
    assertThat(failed(design).contains(CheckId.AXIAL_TRAVEL)).isEqualTo(fails);
    assertThat(design.cautions().stream().anyMatch(text -> text.contains("leave the raceway")))
        .isEqualTo(cautions);
  }

  @Test
  void greaseLastsLessAtAHigherReliability() {
    String seat = "bearing: 6208-2Z, radial_load: 600";
    assertThat(
            alone(seat, "requirements: {reliability: 90}").greaseLifeH()
                / alone(seat, "requirements: {reliability: 99}").greaseLifeH())
        .isCloseTo(2.7, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{duration: 3599 s}, {duration: 1 s, load_scale: 8}",
        "{share: 100}, {share: 0, load_scale: 8, axial_load: 3000}",
        "{share: 99.9}, {share: 0.1, speed: 0, load_scale: 8}"
      })
  void aLoadThatMakesNoHeatCutsNeitherSpeedNorInterval(String duty) {
    String seat = "bearing: 6308, radial_load: 1500";
    BearingResult steady = alone(seat, "axial_load: 0");
    BearingResult jammed = alone(seat, "duty: [" + duty + "]");
    assertThat(jammed.allowedSpeedRpm()).isEqualTo(steady.allowedSpeedRpm());
    assertThat(jammed.advice().relubricationIntervalH())
        .isGreaterThan(0.9 * steady.advice().relubricationIntervalH());
  }

  // A square wave of half-period t settles between 1 / (1 + e^(-t/τ)) and its complement.
  @Property(tries = 20, seed = "732")
  void theLagOfASquareWaveIsThatOfAFirstOrderSystem(
      @ForAll @net.jqwik.api.constraints.DoubleRange(min = 1, max = 500) double seconds) {
    Bearing bearing = Catalogs.builtin().named("6208").get(0);
    double tau = 460 * 0.368 / (0.00032 * Math.PI * 18 * (80 + 40));
    double[] reached =
        new ThermalLag(bearing, new double[] {seconds, seconds}).follow(new double[] {1, 0});
    assertThat(reached[0]).isCloseTo(1 / (1 + Math.exp(-seconds / tau)), within(1e-9));
    assertThat(reached[1]).isCloseTo(1 - reached[0], within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"shaft_fit: g6, true", "shaft_fit: K5, false", "housing_fit: h7, false"})
  void aStatedFitIsChecked(String fit, boolean fails) {
    assertThat(
            failed(
                    check(
                        "{speed: 1500, supports: {A: {bearing: 6208, radial_load: 2000, %s}}}"
                            .formatted(fit)))
                .contains(CheckId.FIT))
        .isEqualTo(fails);
  }

  @Test
  void aZoneWithoutLimitsIsRefusedWithItsKey() {
    assertThatThrownBy(
            () -> alone("bearing: 6208, radial_load: 2000, shaft_fit: z6", "axial_load: 0"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("shaft_fit", "such as k5");
  }

  @Test
  void twoDeepGrooveBearingsTakeTheirPreload() {
    ShaftRecommendation design =
        check(
            "{speed: 4300, arrangement: back_to_back, supports: {A: {bearing: 6206-2RS, radial_load: 400}, B: {bearing: 6206-2RS, radial_load: 400}}, conditions: {preload: 200 N}, requirements: {life: 5000}}");
    assertThat(design.feasible()).isTrue();
    assertThat(design.bearings())
        .allSatisfy(bearing -> assertThat(bearing.axialLoadN()).isCloseTo(200, within(0.01)));
  }

  @ParameterizedTest
  @CsvSource({
    "'bore: 35, max_outer_diameter: 62', 'bore: 1.378 in, max_outer_diameter: 2.441 in'",
    "'bore: 25, max_outer_diameter: 52', 'bore: 0.9843 in, max_outer_diameter: 2.047 in'"
  })
  void sizesInRoundedInchesGetTheMetricAnswer(String metric, String inches) {
    String shaft =
        "{speed: 480, supports: {A: {%1$s, radial_load: 700}, B: {%1$s, radial_load: 590}}}";
    assertThat(Scenarios.designs(Scenarios.select(shaft.formatted(inches))))
        .map(Scenarios::designations)
        .isEqualTo(
            Scenarios.designs(Scenarios.select(shaft.formatted(metric))).stream()
                .map(Scenarios::designations)
                .toList());
  }

  @Property(tries = 12, seed = "23", shrinking = ShrinkingMode.OFF)
  void noDesignThatSkidsOrRunsDryRanksAboveASoundOne(@ForAll long seed) {
    Random random = new Random(seed);
    String yaml =
        "{speed: %d, objective: %s, supports: {A: {bore: %3$d, radial_load: %4$d}, B: {bore: %3$d, radial_load: %4$d}}, conditions: {temperature: %5$d}, requirements: {life: 40000}}"
            .formatted(
                random.nextInt(700, 3000),
                Objective.values()[random.nextInt(Objective.values().length)].id(),
                10 * random.nextInt(3, 7),
                random.nextInt(100, 900),
                random.nextInt(50, 96));
    List<Boolean> unsound =
        Scenarios.designs(Scenarios.RACEWAY.select(Scenarios.RACEWAY.parse(yaml), 8)).stream()
            .map(
                design ->
                    design.cautions().stream()
                        .anyMatch(
                            text ->
                                text.matches(
                                    ".*(may skid|replace the bearing|no relubrication).*")))
            .toList();
    assertThat(unsound).as(yaml).isNotEmpty().isSorted();
  }
}
