package dev.raceway.mechanics.rating;

import static dev.raceway.Scenarios.checkOf;
import static dev.raceway.mechanics.Checked.alone;
import static dev.raceway.mechanics.Checked.bearing;
import static dev.raceway.mechanics.Checked.design;
import static dev.raceway.mechanics.Checked.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.raceway.Scenarios;
import dev.raceway.bearing.BearingType;
import dev.raceway.mechanics.Viscosity;
import dev.raceway.mechanics.life.LifeFactors;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.scenario.LifeBasis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are printed tables, or the published formulas worked out separately. */
class LifeTest {

  /** Of a 6208, with C = 29500 N. */
  private static double hours(double loadN, double speedRpm) {
    return Math.pow(29500 / loadN, 3) * 1e6 / (60 * speedRpm);
  }

  private static BearingResult ball(String keys) {
    return alone("6208", 2950, 0, keys);
  }

  /** ISO 281:2007 and Bearing Handbook, table 2.1-6. */
  @ParameterizedTest
  @CsvSource({
    "90, 1, 1",
    "95, 0.64, 0.62",
    "96, 0.55, 0.53",
    "97, 0.47, 0.44",
    "98, 0.37, 0.33",
    "99, 0.25, 0.21"
  })
  void reproducesTheReliabilityFactors(double percent, double iso, double handbook) {
    assertThat(LifeFactors.a1(percent, LifeBasis.BASIC)).isCloseTo(iso, within(0.0055));
    near(LifeFactors.a1(percent, LifeBasis.HANDBOOK), handbook);
  }

  @ParameterizedTest
  @CsvSource({
    "DEEP_GROOVE_BALL, 0.2, 0.5, 0.30354",
    "DEEP_GROOVE_BALL, 0.7, 0.1, 1.1272",
    "DEEP_GROOVE_BALL, 2, 0.1, 4.2016",
    "DEEP_GROOVE_BALL, 9, 0.05, 2.5008",
    "DEEP_GROOVE_BALL, 4, 9, 50",
    "DEEP_GROOVE_BALL, 2, 0, 0.1",
    "TAPERED_ROLLER, 0.2, 0.5, 0.15179",
    "TAPERED_ROLLER, 0.7, 0.2, 0.39426",
    "TAPERED_ROLLER, 2, 0.3, 1.4738",
    "THRUST_BALL, 2, 0.1, 1.1297",
    "SPHERICAL_ROLLER_THRUST, 2, 0.3, 0.59185"
  })
  void givesAIsoInEveryRange(BearingType type, double kappa, double stress, double factor) {
    near(LifeFactors.aIso(type, kappa, stress), factor);
  }

  @Test
  void doesNotPassAModifiedLifeBelowTheLeastViscosityRatio() {
    BearingResult ball =
        ball("speed: 20, conditions: {viscosity: 10}, requirements: {life_basis: modified}");
    assertThat(checkOf(ball, CheckId.LIFE).status()).isEqualTo(Check.Status.NOT_CHECKED);
  }

  @ParameterizedTest
  @CsvSource({"68, 40, 68", "68, 100, 8.53", "68, 70, 19.856", "32, 0, 351.87", "220, 60, 78.294"})
  void givesTheViscosityOfAGrade(double grade, double celsius, double viscosity) {
    near(Viscosity.of(grade, celsius), viscosity);
  }

  @Test
  void givesTheRatedViscosityOnBothSidesOf1000Rpm() {
    near(Viscosity.rated(100, 100), 98.45);
    near(Viscosity.rated(2500, 100), 9);
  }

  /** VG 68 has 28.374 mm²/s at 60 °C, so the two ways of stating the oil must agree. */
  @ParameterizedTest
  @ValueSource(strings = {"oil_grade: 68", "viscosity: 28.374"})
  void takesAIsoStepByStep(String oil) {
    near(
        ball("duty: [{share: 70, speed: 1500, radial_loads: {A: 2000}}, {share: 30, speed: 300, radial_loads: {A: 5000}, temperature: 90}], requirements: {life_basis: modified}, conditions: {temperature: 60, "
                + oil
                + "}")
            .lifeH(),
        7148.8);
  }

  @Test
  void multipliesTheHandbooksThreeFactors() {
    near(
        ball("speed: 1000, requirements: {life_basis: handbook, reliability: 95, a2: 2, a3: 0.8}")
            .lifeH(),
        0.62 * 2 * 0.8 * hours(2950, 1000));
  }

  @Test
  void doesNotAssumeA3InAThinOil() {
    assertThat(
            checkOf(
                    ball(
                        "speed: 1000, conditions: {viscosity: 8}, requirements: {life_basis: handbook}"),
                    CheckId.LIFE)
                .passed())
        .isNull();
  }

  /** Bearing Handbook, table 2.1-10. */
  @ParameterizedTest
  @CsvSource({"120, 1", "150, 0.9", "187.5, 0.825", "300, 0.6"})
  void deratesForHeat(double celsius, double factor) {
    near(
        ball("speed: 1000, conditions: {temperature: " + celsius + "}").basicLifeH(),
        hours(2950 / factor, 1000));
  }

  @Test
  void deratesOnlyTheBearingsThatRunOnASoftSeat() {
    String soft = "speed: 1000, conditions: {raceway_hardness: 52}";
    near(
        alone("RNA 4907", 3000, 0, soft).basicLifeH(),
        Math.pow(0.67495 * 32500 / 3000, 10.0 / 3) * 1e6 / 60_000);
    near(ball(soft).basicLifeH(), hours(2950, 1000));
  }

  @Test
  void sumsDamageAndNamesTheWorstStep() {
    BearingResult ball =
        ball(
            "speed: 1000, duty: [{name: idle, duration: 9}, {name: crush, duration: 1, load_scale: 3}]");
    near(ball.basicLifeH(), hours(2950, 1000) / (0.9 + 0.1 * 27));
    assertThat(ball.damage().get(0).name()).isEqualTo("crush");
    near(ball.damage().get(0).damagePercent(), 75);
  }

  @Test
  void countsAStandstillInTheHoursAndTheStaticSafety() {
    BearingResult ball =
        ball("duty: [{share: 25, speed: 1000}, {share: 75, speed: 0, radial_loads: {A: 12000}}]");
    near(ball.basicLifeH(), 4 * hours(2950, 1000));
    near(ball.staticSafety(), 1.5);
  }

  @Test
  void checksNoLifeAtTenRpm() {
    assertThat(ball("speed: 10").checks())
        .extracting(Check::id)
        .contains(CheckId.STATIC_SAFETY)
        .doesNotContain(CheckId.LIFE);
    assertThat(ball("speed: 11").checks()).extracting(Check::id).contains(CheckId.LIFE);
  }

  @Test
  void warnsOfAShortLifeThatIsNotChecked() {
    ShaftRecommendation slow =
        design("speed: 8, supports: {A: {bearing: 6208, radial_load: 17000}}");
    assertThat(slow.feasible()).isTrue();
    assertThat(slow.warnings()).anyMatch(text -> text.contains("only static safety is checked"));
  }

  /** Bearing Handbook, equation 2.1-20. */
  @Test
  void averagesALinearLoadAndKeepsItsPeak() {
    BearingResult ball = ball("speed: 1000, load_scale: {min: 0.5, max: 2}");
    near(ball.equivalentLoadN(), 2950 * (0.5 + 2 * 2) / 3);
    near(ball.staticSafety(), 18000 / 5900.0);
  }

  /** The cube mean of the resultant over one turn is 2325 N. */
  @Test
  void averagesAFixedAndARotatingLoad() {
    BearingResult ball = alone("6208, rotating_load: 1000", 2000, 0, "speed: 1000");
    assertThat(ball.equivalentLoadN()).isCloseTo(2325, withinPercentage(0.5));
    near(ball.staticSafety(), 6);
  }

  /** A swing of ±30° covers a third of a turn, and the bearing lasts 1000 million turns. */
  @Test
  void countsSwings() {
    BearingResult ball =
        ball("oscillation: {amplitude: 30, frequency: 20}, requirements: {life: 6000000 cycles}");
    near(ball.lifeCycles(), 3e9);
    near(ball.lifeH(), 3e9 / 1200);
    near(checkOf(ball, CheckId.LIFE).limit(), 5000);
  }

  @Test
  void countsKilometres() {
    BearingResult ball =
        ball("speed: 80 km/h, wheel_diameter: 600, requirements: {life: 200000 km}");
    near(ball.lifeKm(), 1e9 * Math.PI * 0.6 / 1000);
    near(checkOf(ball, CheckId.LIFE).limit(), 2500);
  }

  @Test
  void sumsASpectrumOfTenThousandSteps(@TempDir Path folder) throws IOException {
    StringBuilder rows = new StringBuilder("duration [s],speed,radial_load\n");
    double used = 0;
    for (int step = 0; step < 10_000; step++) {
      int speed = 200 + step % 1300;
      int load = 500 + step * 37 % 4000;
      rows.append("1,").append(speed).append(',').append(load).append('\n');
      used += 1e-4 / hours(load, speed);
    }
    Files.writeString(folder.resolve("spectrum.csv"), rows);
    Path file =
        Files.writeString(
            folder.resolve("shaft.yaml"), "{supports: {A: {bearing: 6208}}, duty: spectrum.csv}");
    near(
        Scenarios.first(Scenarios.RACEWAY.check(Scenarios.RACEWAY.read(file)))
            .bearings()
            .get(0)
            .basicLifeH(),
        1 / used);
  }

  @Test
  void combinesLives() {
    BearingType ball = BearingType.DEEP_GROOVE_BALL;
    BearingType roller = BearingType.TAPERED_ROLLER;
    near(new SystemLife().add(ball, 1e4).add(ball, 1e4).hours(), 5358.9);
    near(new SystemLife().add(roller, 1e4).add(roller, 1e4).hours(), 5400.3);
    near(new SystemLife().add(ball, 1e4).add(roller, 2e4).hours(), 7129.5);
    near(new SystemLife().add(ball, 1e4).add(roller, Double.POSITIVE_INFINITY).hours(), 1e4);
  }

  @Test
  void givesTheGreaseLifeOfClosedBearingsWithinTheFormulasRange() {
    near(
        alone("6208-2Z", 2950, 0, "speed: 3000, conditions: {temperature: 70}").greaseLifeH(),
        8705.6);
    near(GreaseLife.ofClosed(1000, 0.01, 20), 40973);
    assertThat(
            List.of(
                GreaseLife.ofClosed(310_000, 0.1, 70),
                GreaseLife.ofClosed(2e5, 0.21, 70),
                GreaseLife.ofClosed(2e5, 0.1, 101)))
        .allMatch(hours -> hours.isNaN());
  }

  @Test
  void failsAShortGreaseLifeOnlyWhereNoMaintenanceIsAllowed() {
    String keys =
        "speed: 3000, supports: {A: {bearing: 6208-2Z, radial_load: 1000}}, conditions: {temperature: 80}, requirements: {life: 20000, maintenance_free: ";
    ShaftRecommendation serviced = design(keys + "false}");
    assertThat(serviced.feasible()).isTrue();
    assertThat(serviced.warnings()).anyMatch(text -> text.contains("less than the required"));
    assertThat(checkOf(bearing(keys + "true}"), CheckId.GREASE_LIFE).passed()).isFalse();
  }
}
