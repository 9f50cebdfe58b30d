package dev.raceway.mechanics.limits;

import static dev.raceway.Scenarios.check;
import static dev.raceway.Scenarios.checkOf;
import static dev.raceway.Scenarios.designs;
import static dev.raceway.Scenarios.first;
import static dev.raceway.Scenarios.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.raceway.bearing.BearingType;
import dev.raceway.mechanics.life.LifeFactors;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.ShaftRecommendation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits beside the load ratings. Each expected figure is worked out by the cited formula. */
class MakersLimitsTest {

  private static ShaftRecommendation alone(String bearing, double fr, double fa, String rest) {
    return first(
        check(
            "{supports: {A: {bearing: %s, radial_load: %s}}, axial_load: %s, %s}"
                .formatted(bearing, fr, fa, rest)));
  }

  private static BearingResult rated(String bearing, double fr, double fa, String rest) {
    return alone(bearing, fr, fa, rest).bearings().get(0);
  }

  /** SKF: 0.0023 D^1.7 kN, and 0.0045 D^1.5 kN in series 2; a quarter of that without a film. */
  @ParameterizedTest
  @CsvSource({"NJ 2210 E, 200, 4830", "NJ 208 E, 200, 3220", "NJ 2210 E, 3, 1207.5"})
  void ribsTakeAForceThatNeedsAFilm(String name, double viscosity, double limit) {
    Check thrust =
        checkOf(
            rated(
                name,
                25000,
                4900,
                "speed: 200, conditions: {lubrication: oil_bath, viscosity: " + viscosity + "}"),
            CheckId.AXIAL_CAPACITY);
    assertThat(thrust.limit()).isCloseTo(limit, withinPercentage(0.1));
    assertThat(thrust.passed()).isFalse();
  }

  /** In grease: 53 × 10⁴ / (4000 × 120) - 0.1 × 3 = 0.804 kN. */
  @Test
  void fastRibsAreLimitedByHeat() {
    String ribbed =
        "{type: cylindrical_roller, design: NJ, bore: 40, outer_diameter: 80, width: 18, dynamic_rating: 54000, static_rating: 53000, grease_speed: 9000}";
    Check thrust =
        checkOf(
            rated(ribbed, 3000, 850, "speed: 4000, conditions: {lubrication: grease}"),
            CheckId.AXIAL_CAPACITY);
    assertThat(thrust.limit()).isCloseTo(804.2, withinPercentage(0.1));
    assertThat(thrust.passed()).isFalse();
  }

  @Test
  void loadedRibsOnAMiddlingFilmDrawACaution() {
    String duty = "speed: 500, conditions: {lubrication: oil_bath, viscosity: %s}";
    assertThat(alone("NJ 2210 E", 8000, 2000, duty.formatted(45)).cautions())
        .anyMatch(text -> text.contains("ribs"));
    assertThat(alone("NJ 2210 E", 8000, 2000, duty.formatted(90)).cautions())
        .noneMatch(text -> text.contains("ribs"));
  }

  /** SKF: 0.003 B d kN, with the ring's own width and bore. */
  @ParameterizedTest
  @CsvSource({"22216 CK/W33 + H 316, 7920", "1204 K + H 204, 840"})
  void aSleeveHoldsByFrictionUnlessAShoulderIsStated(String name, double limit) {
    double thrust = 1.01 * limit;
    Check plain = checkOf(rated(name, 5 * limit, thrust, "speed: 60"), CheckId.AXIAL_CAPACITY);
    assertThat(plain.limit()).isCloseTo(limit, withinPercentage(0.1));
    assertThat(plain.passed()).isFalse();
    assertThat(
            checkOf(
                    rated(name, 5 * limit, thrust, "speed: 60, conditions: {mounting: shoulder}"),
                    CheckId.AXIAL_CAPACITY)
                .passed())
        .isTrue();
  }

  /** Near C0 = 20 kN in one row or in tandem, near half in an opposed pair, and more at 40°. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "contact_angle: 15; 20000",
        "contact_angle: 40; 30000",
        "contact_angle: 25, set: DB; 10000",
        "contact_angle: 25, set: DT; 20000"
      })
  void angularContactShouldersLimitTheThrust(String build, double limit) {
    String bearing =
        "{type: angular_contact_ball, bore: 40, outer_diameter: 68, width: 15, dynamic_rating: 22000, static_rating: 20000, "
            + build
            + "}";
    assertThat(checkOf(rated(bearing, 0, 1.4 * limit, "speed: 0"), CheckId.AXIAL_CAPACITY).passed())
        .isFalse();
    ShaftRecommendation near = alone(bearing, 0, 0.95 * limit, "speed: 0");
    assertThat(checkOf(near.bearings().get(0), CheckId.AXIAL_CAPACITY).passed()).isTrue();
    assertThat(near.cautions()).anyMatch(text -> text.contains("shoulder"));
  }

  /** Handbook table 2.2-50 over dm = 65 mm; with oil-air the printed 36000 rpm holds. */
  @ParameterizedTest
  @CsvSource({"oil_bath, 7692", "oil_drip, 7692", "oil_circulating, 15385", "oil_air, 36000"})
  void eachWayOfOilingHasItsOwnSpeed(String way, double limit) {
    assertThat(
            rated("B 7010 CY", 100, 200, "speed: 5000, conditions: {lubrication: " + way + "}")
                .allowedSpeedRpm())
        .isCloseTo(limit, withinPercentage(0.1));
  }

  @Test
  void aDrawnCupNeedsAStaticSafetyOfThree() {
    String duty = "speed: 5, conditions: {hardened_raceways: true}";
    assertThat(checkOf(rated("HK 2016", 8000, 0, duty), CheckId.STATIC_SAFETY).limit())
        .isEqualTo(3);
    assertThat(checkOf(rated("NA 4904", 8000, 0, duty), CheckId.STATIC_SAFETY).limit())
        .isEqualTo(1.5);
  }

  /** The heads of Handbook tables 3.1-25 and 3.1-26: C0a / 1000, or 1.8 Fr + A (n / 1000)² kN. */
  @ParameterizedTest
  @CsvSource({"81208, 0, 190", "29412, 0, 897", "29412, 1000, 1821.5"})
  void rollerThrustBearingsNeedTheirFullMinimumLoad(String name, double fr, double least) {
    assertThat(rated(name, fr, 5000, "speed: 500").minimumLoadN())
        .isCloseTo(least, withinPercentage(0.1));
  }

  @Test
  void aLoadBeyondTheChartsOfAIsoEarnsNoMore() {
    double atTheEnd = LifeFactors.aIso(BearingType.DEEP_GROOVE_BALL, 0.3, 5);
    assertThat(LifeFactors.aIso(BearingType.DEEP_GROOVE_BALL, 0.3, 4)).isLessThan(atTheEnd);
    assertThat(LifeFactors.aIso(BearingType.DEEP_GROOVE_BALL, 0.3, 20))
        .isEqualTo(atTheEnd)
        .isLessThan(50);
  }

  @ParameterizedTest
  @CsvSource({"0.5, life", "10, life", "10, system_life"})
  void aStatedLifeHoldsAtAnySpeed(double rpm, String key) {
    String shaft =
        "{speed: %s, supports: {A: {bore: 100, radial_load: 90 kN}}, requirements: {%s: 100000 h}}";
    assertThat(designs(select(shaft.formatted(rpm, key))))
        .isNotEmpty()
        .allMatch(design -> design.systemLifeH() >= 100_000);
  }

  @Test
  void aClosedBearingIsRatedWithItsOwnGrease() {
    // VG 100 has 100 mm²/s at 40 °C by definition.
    String inOil =
        "speed: 500, conditions: {temperature: 40, lubrication: oil_bath, oil_grade: 460}";
    assertThat(rated("6208-2RS", 2000, 0, inOil).viscosityMm2s())
        .isCloseTo(100, withinPercentage(0.1));
    assertThat(rated("6208", 2000, 0, inOil).viscosityMm2s()).isCloseTo(460, withinPercentage(0.1));
    String ordered = "speed: 500, conditions: {temperature: 40, oil_grade: 220}";
    assertThat(rated("6208-2RS", 2000, 0, ordered).viscosityMm2s())
        .isCloseTo(220, withinPercentage(0.1));
  }

  @Test
  void aSealsOwnLimitReplacesThatOfNitrile() {
    String hot = "speed: 500, conditions: {temperature: 130%s}";
    assertThat(checkOf(rated("6208-2RS", 1000, 0, hot.formatted("")), CheckId.TEMPERATURE).passed())
        .isFalse();
    ShaftRecommendation special =
        alone("6208-2RS", 1000, 0, hot.formatted(", seal_temperature_limit: 150"));
    assertThat(checkOf(special.bearings().get(0), CheckId.TEMPERATURE).limit()).isEqualTo(150);
    assertThat(special.feasible()).isTrue();
  }

  /** At its floors the formula is log L = 5.55 - 0.01875 T: 7286 h at 90 °C, 26607 h at 60 °C. */
  @ParameterizedTest
  @CsvSource({
    "shock: none, 7286",
    "grease_performance_factor: 4, 26607",
    "orientation: vertical, 3643",
    "grease_life: 50000 h, 50000"
  })
  void aBetterGreaseLastsLonger(String condition, double hours) {
    assertThat(
            rated(
                    "6208-2Z",
                    1000,
                    0,
                    "speed: 1000, conditions: {temperature: 90, " + condition + "}")
                .greaseLifeH())
        .isCloseTo(hours, withinPercentage(0.1));
  }
}
