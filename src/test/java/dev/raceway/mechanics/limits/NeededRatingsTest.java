package dev.raceway.mechanics.limits;

import static dev.raceway.Scenarios.check;
import static dev.raceway.Scenarios.designs;
import static dev.raceway.Scenarios.first;
import static dev.raceway.Scenarios.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.raceway.bearing.BearingType;
import dev.raceway.mechanics.life.LifeFactors;
import dev.raceway.result.NeededRating;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.Sizing;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.LifeBasis;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** "What rating do I need?", and the keys that put such questions. */
class NeededRatingsTest {

  private static final String OWN =
      "{speed: %s, conditions: {temperature: %s}, requirements: {life: 12000, reliability: 97, static_safety: 2},"
          + " supports: {A: {radial_load: %s, bearing: {type: needle_roller, bore: 40, outer_diameter: 62, width: 22,"
          + " dynamic_rating: %s, static_rating: %s, grease_speed: 9000, oil_speed: 12000}}}}";

  /** 1500 N × 1.5 × (60 × 800 × 15000 / 10⁶)^(1/3) = 20166 N. */
  @Test
  void choosesAnyBoreWithinASeries() {
    Result result =
        select(
            "{speed: 800, supports: {A: {bore: any, radial_load: 1500, types: [deep_groove_ball], series: [03]}},"
                + " conditions: {load_factor: 1.5}, requirements: {life: 15000}}");
    assertThat(designs(result))
        .flatExtracting(ShaftRecommendation::bearings)
        .allMatch(seat -> "03".equals(seat.bearing().series()));
    assertThat(first(result).bearings().get(0).bearing().boreMm()).isEqualTo(25);
    Sizing sizing = first(result).bearings().get(0).sizing();
    assertThat(sizing.requiredDynamicRatingN()).isCloseTo(20166, withinPercentage(0.01));
    assertThat(sizing.requiredStaticRatingN()).isCloseTo(1500, withinPercentage(0.01));
  }

  @Test
  void refusesASeriesThatIsNone() {
    assertThatThrownBy(
            () ->
                select(
                    "{speed: 800, supports: {A: {bore: 40, radial_load: 1500, series: [ball]}}}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("02 for a 6208");
  }

  @Test
  void aBearingWithTheNeededRatingsJustPasses() {
    Random random = new Random(281);
    for (int round = 0; round < 8; round++) {
      int speed = 50 + random.nextInt(1000);
      int heat = 40 + random.nextInt(130);
      int load = 4000 + random.nextInt(3000);
      Sizing needed =
          first(check(OWN.formatted(speed, heat, load, 40000, 60000))).bearings().get(0).sizing();
      var tight =
          first(
                  check(
                      OWN.formatted(
                          speed,
                          heat,
                          load,
                          needed.requiredDynamicRatingN(),
                          needed.requiredStaticRatingN())))
              .bearings()
              .get(0);
      assertThat(tight.lifeH()).isCloseTo(12000, withinPercentage(1e-4));
      assertThat(tight.staticSafety()).isCloseTo(2, withinPercentage(1e-4));
      assertThat(tight.sizing().reliabilityPercent()).isCloseTo(97, within(1e-4));
    }
  }

  /** ISO 281:2007, table 12. */
  @Test
  void invertsA1() {
    assertThat(LifeFactors.reliabilityPercent(0.64, LifeBasis.BASIC)).isCloseTo(95, within(0.05));
    assertThat(LifeFactors.reliabilityPercent(0.25, LifeBasis.BASIC)).isCloseTo(99, within(0.05));
    assertThat(LifeFactors.reliabilityPercent(1.01, LifeBasis.BASIC)).isNull();
    assertThat(LifeFactors.reliabilityPercent(0.07, LifeBasis.BASIC)).isNull();
  }

  /** 1200 million turns: 2 kN × 1200^(1/3) for balls, and × 1200^0.3 for rollers. */
  @Test
  void answersForABoreThatTheCatalogueLacks() {
    Result result = select("{speed: 1000, supports: {A: {bore: 53, radial_load: 2000}}}");
    assertThat(result.feasible()).isFalse();
    assertThat(result.needed())
        .extracting(NeededRating::type)
        .doesNotHaveDuplicates()
        .contains(BearingType.DEEP_GROOVE_BALL, BearingType.SPHERICAL_ROLLER);
    assertThat(result.needed())
        .allSatisfy(
            needed ->
                assertThat(needed.dynamicRatingN())
                    .isCloseTo(needed.type().isBall() ? 21253 : 16780, withinPercentage(0.01)));
  }

  /** Two like ball bearings must each last 2^0.9 times as long: 3 kN × (780 × 2^0.9)^(1/3). */
  @Test
  void theNeededRatingsReachAStatedSystemLife() {
    String seat = "{bore: 40, radial_load: 3000, types: [deep_groove_ball], series: 02}";
    Result result =
        select(
            "{speed: 520, supports: {A: %s, B: %s}, requirements: {system_life: 25000}}"
                .formatted(seat, seat));
    assertThat(result.diagnosis()).contains("system life");
    assertThat(result.needed())
        .hasSize(2)
        .allSatisfy(
            needed -> assertThat(needed.dynamicRatingN()).isCloseTo(33999, withinPercentage(0.01)));
  }

  /** (0.25 × 4000³ + 0.75 × 3000³)^(1/3) = 3310 N. */
  @Test
  void aStepsLoadFactorReplacesThatOfTheConditions() {
    Result result =
        check(
            "{speed: 300, supports: {A: {bearing: 6308, radial_load: 2000}}, conditions: {load_factor: 1.5},"
                + " duty: [{share: 25, load_factor: 2}, {share: 75}]}");
    assertThat(first(result).bearings().get(0).equivalentLoadN())
        .isCloseTo(3309.6, withinPercentage(0.01));
  }

  /** 6 kN × 1800^0.3 = 56.85 kN, which is 1.1 times the listed C. */
  @Test
  void aNearMissSaysThatACurrentBearingMayDo() {
    String roller = "{speed: 1500, supports: {A: {bearing: NU 208 E, radial_load: %s}}}";
    Result near = check(roller.formatted(6000));
    assertThat(near.feasible()).isFalse();
    assertThat(near.warnings()).anyMatch(text -> text.contains("ask for C of at least 56900 N"));
    assertThat(check(roller.formatted(9000)).warnings()).noneMatch(text -> text.contains("may do"));
  }
}
