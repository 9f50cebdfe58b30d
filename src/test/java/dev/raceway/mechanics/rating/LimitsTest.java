package dev.raceway.mechanics.rating;

import static dev.raceway.Scenarios.checkOf;
import static dev.raceway.mechanics.Checked.alone;
import static dev.raceway.mechanics.Checked.bearings;
import static dev.raceway.mechanics.Checked.design;
import static dev.raceway.mechanics.Checked.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.raceway.result.BearingResult;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.ShaftRecommendation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Speed, thrust, minimum load, friction and load margin, each worked out by hand. */
class LimitsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      6208      | 2950 |    0 | lubrication: grease                        |  8000
      6208      | 2950 |    0 | lubrication: oil_jet                       | 10000
      6208-2Z   | 2950 |    0 | lubrication: oil_bath                      |  8000
      6208      | 2950 |    0 | lubrication: grease, orientation: vertical |  6400
      6208      | 5900 |    0 | lubrication: grease                        |  5145.1
      6208      |  500 |  500 | lubrication: grease                        |  8000
      6208      |    0 | 3000 | lubrication: grease                        |  5653.1
      22208     | 1000 |  400 | lubrication: grease                        |  4500
      NUP 208 E | 1000 |  200 | lubrication: grease                        |  6300
      UC 208    | 1000 |    0 | lubrication: grease                        |  3166.6666666666665
      """)
  void allowsTheCatalogueSpeedTimesItsFactors(
      String name, double fr, double fa, String conditions, double allowed) {
    near(
        alone(name, fr, fa, "speed: 1000, conditions: {" + conditions + "}").allowedSpeedRpm(),
        allowed);
  }

  @Test
  void marksASpeedLimitThatIsEstimated() {
    BearingResult set =
        alone(
            "{type: angular_contact_ball, contact_angle: 25, set: DB, bore: 40, outer_diameter: 80, width: 36, dynamic_rating: 57000, static_rating: 49000}",
            1000,
            0,
            "speed: 1000");
    near(set.allowedSpeedRpm(), 0.78 * 300_000 / 60);
    assertThat(checkOf(set, CheckId.SPEED).note()).contains("estimated");
  }

  @Test
  void checksSpeedInTheStepThatComesNearestToItsLimit() {
    Check speed =
        checkOf(
            alone(
                "6208",
                500,
                0,
                "conditions: {lubrication: grease}, duty: [{share: 99, speed: 7000}, {share: 1, speed: 5000, radial_loads: {A: 5900}}]"),
            CheckId.SPEED);
    near(speed.value(), 5000);
    assertThat(speed.status()).isEqualTo(Check.Status.NOT_CHECKED);
  }

  @ParameterizedTest
  @CsvSource({
    "6208, 1000, 9000, 9001, AXIAL_CAPACITY",
    "GB 624, 10, 100, 101, AXIAL_CAPACITY",
    "UC 208, 1000, 4550, 4551, AXIAL_CAPACITY",
    "NUP 208 E, 2000, 600, 601, AXIAL_CAPACITY",
    "NU 208 E, 5000, 0, 1, AXIAL_CAPACITY",
    "NA 4908, 5000, 0, 1, AXIAL_CAPACITY",
    "29412, 5500, 10000, 9990, RADIAL_CAPACITY"
  })
  void holdsThrustToItsLimit(String name, double fr, double passing, double failing, CheckId id) {
    assertThat(checkOf(alone(name, fr, passing, "speed: 20"), id).passed()).isTrue();
    assertThat(checkOf(alone(name, fr, failing, "speed: 20"), id).passed()).isFalse();
  }

  @Test
  void failsLoadsInADirectionThatTheBearingDoesNotTake() {
    assertThat(checkOf(alone("51208", 1, 5000, "speed: 20"), CheckId.RADIAL_CAPACITY).passed())
        .isFalse();
    assertThat(
            checkOf(
                    alone("51208", 0, 5000, "speed: 20, axial_load_reverses: true"),
                    CheckId.AXIAL_CAPACITY)
                .passed())
        .isFalse();
  }

  @Test
  void failsAOneWayBearingThatFloatsAlone() {
    assertThat(
            design("speed: 500, supports: {A: {bearing: 30208, radial_load: 3000, role: floating}}")
                .feasible())
        .isFalse();
  }

  /** The radial load peaks at 2000 N, but its mean is 1500 N. */
  @Test
  void doesNotLetARotatingLoadsPeakExcuseThrustOnRibs() {
    Check ribs =
        checkOf(
            alone("NUP 208 E, rotating_load: 1000", 1000, 550, "speed: 500"),
            CheckId.AXIAL_CAPACITY);
    near(ribs.value(), 550 / 1500.0);
    assertThat(ribs.passed()).isFalse();
  }

  @Test
  void leavesReverseThrustToTheBearingBesideAOneWayThrustBearing() {
    List<BearingResult> split =
        bearings(
            "speed: 100, supports: {A: {bearing: 6208, thrust_bearing: 51208, radial_load: 800}}, duty: [{share: 50, axial_load: 9000}, {share: 50, axial_load: -600}]");
    assertThat(split)
        .extracting(BearingResult::radialLoadN, BearingResult::axialLoadN)
        .containsExactly(tuple(800.0, 600.0), tuple(0.0, 9000.0));
  }

  @ParameterizedTest
  @CsvSource({
    "6208, 10",
    "7208 AC, 3",
    "7208 AC/DB, 2",
    "NU 208 E, 4",
    "NUP 2208 E, 3",
    "30208, 3",
    "NA 4908, 1",
    "51208, 0",
    "1208, 180",
    "UC 208, 120",
    "22208, 90"
  })
  void limitsMisalignment(String name, double minutes) {
    near(checkOf(alone(name, 1000, 0, "speed: 20"), CheckId.MISALIGNMENT).limit(), minutes / 60);
  }

  @ParameterizedTest
  @CsvSource({"6208-2LS, 100, 101", "6208-2Z, 110, 111", "6208-2Z, -30, -31", "6208, 300, 301"})
  void limitsTemperature(String name, int passing, int failing) {
    String keys = "speed: 20, duty: [{share: 99}, {share: 1, temperature: ";
    assertThat(checkOf(alone(name, 1000, 0, keys + passing + "}]"), CheckId.TEMPERATURE).passed())
        .isTrue();
    assertThat(checkOf(alone(name, 1000, 0, keys + failing + "}]"), CheckId.TEMPERATURE).passed())
        .isFalse();
  }

  /** Bearing Handbook, part 2, chapter 1, section 3.5, at 2000 rpm and 32 mm²/s. */
  @ParameterizedTest
  @CsvSource({
    "6208, 1000, 0, 144", // 25 × 64^(2/3) × 0.6²
    "NU 208 E, 1000, 0, 372", // 150 × (6 + 4 × 2000 / 9000) × 0.6²
    "22208, 1000, 0, 996", // 0.02 C
    "7208 B, 0, 1000, 40.608", // 1.2 × 23.5 × 1.2²
    "51208, 0, 1000, 200", // 0.05 kN × 2²
    "29412, 1000, 9000, 2144" // 1.8 Fr + 0.086 kN × 2²
  })
  void givesTheMinimumLoad(String name, double fr, double fa, double minimum) {
    near(alone(name, fr, fa, "speed: 2000, conditions: {viscosity: 32}").minimumLoadN(), minimum);
  }

  @Test
  void warnsOfALoadBelowTheMinimumAndStillPasses() {
    ShaftRecommendation light =
        design("speed: 2000, supports: {A: {bearing: 22208, radial_load: 500}}");
    assertThat(light.feasible()).isTrue();
    assertThat(light.warnings()).anyMatch(text -> text.contains("below the minimum of 996 N"));
  }

  /** At 1000 rpm the bearing lasts 16667 h; at a standstill C0 / P0 is 18000 / 2950. */
  @ParameterizedTest
  @CsvSource({"1000, life: 2083.33, 2", "1000, life: 133333, 0.5", "0, static_safety: 2, 3.0508"})
  void findsTheLoadMargin(int speed, String requirement, double margin) {
    assertThat(
            design(
                    "speed: "
                        + speed
                        + ", supports: {A: {bearing: 6208, radial_load: 2950}}, requirements: {"
                        + requirement
                        + "}")
                .loadMargin())
        .isBetween(0.998 * margin, 1.0001 * margin);
  }
}
