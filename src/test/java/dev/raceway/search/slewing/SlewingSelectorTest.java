package dev.raceway.search.slewing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.ScenarioDocument;
import dev.raceway.input.ScenarioReader;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.catalog.Lookups;
import dev.raceway.result.Advice;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.Relaxation;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.WhyNot;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Equipment;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.SlewingScenario;
import dev.raceway.search.Engine;
import dev.raceway.search.loop.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SlewingSelectorTest {

  private static final String LOADS =
      "axial_load: 200 kN, radial_load: 20 kN, tilting_moment: 204.6 kNm";
  private static final Lookup LOOKUP = Lookups.of(Catalogs.builtin());
  private static final Engine SELECTOR = new Engine(Catalogs.builtin(), RuleBook.builtin(), LOOKUP);

  private static ScenarioDocument document(String slewing, String rest) {
    return new ScenarioReader(LOOKUP)
        .parse("slewing: {" + slewing + "}\n" + rest, "ring.yaml")
        .get(0);
  }

  private static SlewingScenario scenario(String slewing, String rest) {
    return (SlewingScenario) document(slewing, rest).scenario();
  }

  private static Result select(String slewing, String rest) {
    return SELECTOR.select(scenario(slewing, rest), Request.top(5));
  }

  private static Result check(String slewing, String rest) {
    return SELECTOR.check(scenario(slewing, rest), Request.top(1));
  }

  private static List<ShaftRecommendation> designs(Result result) {
    return result.recommendations().stream().map(ShaftRecommendation.class::cast).toList();
  }

  private static BearingResult first(Result result) {
    return designs(result).get(0).bearings().get(0);
  }

  private static Check checkOf(Result result, CheckId id) {
    return first(result).checks().stream()
        .filter(check -> check.id() == id)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void saysThatTheRatingsAreEstimatesUntilTheMakersAreGiven() {
    Result estimated = check(LOADS + ", bearing: 011.40.1000", "");
    assertThat(estimated.warnings()).anyMatch(warning -> warning.contains("estimates"));
    assertThat(requireNonNull(first(estimated).slewing()).capacitiesEstimated()).isTrue();

    Result rated =
        check(
            LOADS + ", bearing: 011.40.1000, static_rating: 4771.2 kN, dynamic_rating: 709.4 kN",
            "");
    assertThat(rated.warnings()).noneMatch(warning -> warning.contains("estimates"));
    assertThat(first(rated).bearing().estimated()).containsExactly("mass_kg");
    assertThat(first(rated).staticSafety()).isCloseTo(4, within(1e-6));
    assertThat(requireNonNull(first(rated).slewing()).lifeRevolutions())
        .isCloseTo(1e6, within(1.0));
  }

  // A life is held to the table's factor and to its revolutions, whichever asks more.
  @ParameterizedTest
  @CsvSource({
    "mobile_crane, 010.40.1000, 1.1, 30000",
    "'tower_crane, back_moment: 102.3 kNm', 010.40.1000, 1.25, 30000",
    "'tower_crane, back_moment: 120 kNm', 010.40.1000, 1.25, 45626",
    "'tower_crane, back_moment: 170 kNm', 010.40.1000, 1.25, 60000",
    "tower_crane, 010.40.1000, 1.25, 60000",
    "steelworks_crane, 010.40.1000, 1.25, 101250",
    "grab_crane, 010.40.1000, 1.45, 150000",
    "grab_crane, 110.28.1000, 1.45, 175907",
    "stacker_reclaimer, 010.40.1000, 1.45, 300000",
    "large_excavator, 010.40.1000, 1.25, 0",
    "large_excavator, 110.28.1000, 1.75, 0"
  })
  void asksWhatTableA3Asks(String equipment, String ring, double safety, double revolutions) {
    Result result = check(LOADS + ", bearing: " + ring + ", equipment: " + equipment, "");
    assertThat(checkOf(result, CheckId.STATIC_SAFETY).limit()).isEqualTo(safety);
    double life =
        first(result).checks().stream()
            .filter(check -> check.id() == CheckId.LIFE)
            .mapToDouble(check -> requireNonNull(check.limit()))
            .sum();
    assertThat(life).isCloseTo(revolutions, within(2.0));
  }

  @ParameterizedTest
  @EnumSource(Equipment.class)
  void everyEquipmentHasAStaticSafety(Equipment equipment) {
    assertThat(
            check(LOADS + ", bearing: 010.40.1000, equipment: " + equipment.id(), "").assumptions())
        .anyMatch(assumption -> assumption.key().equals("requirements.static_safety"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bearing: 011.40.1000, max_outer_diameter: 1150 mm | | OUTER_DIAMETER | FAILED",
        "bearing: 013.40.1000, min_bore: 850 mm | | BORE | FAILED",
        "bearing: 011.45.1800, max_outer_diameter: 2500 mm | | OUTER_DIAMETER | NOT_CHECKED",
        "bearing: 130.34.1705K2 | | RADIAL_CAPACITY | NOT_CHECKED",
        "bearing: 010.60.2000 | speed: 15 rpm | SPEED | NOT_CHECKED",
        "bearing: 950XRN117 | speed: 150 rpm | SPEED | FAILED",
        "bearing: {type: slewing_ring, bore: 900, outer_diameter: 1100, width: 90, static_rating: 4000 kN} | | LIFE | NOT_CHECKED"
      })
  void passesNothingThatFailsOrCannotBeChecked(
      String ring, @Nullable String rest, CheckId id, Check.Status status) {
    Result result = check(LOADS + ", " + ring, requireNonNullElse(rest, ""));
    assertThat(checkOf(result, id).status()).isEqualTo(status);
    assertThat(result.feasible()).isFalse();
    assertThat(result.diagnosis()).contains(id.label());
  }

  @Test
  void limitsTheRadialLoadOfADoubleRowRing() {
    String ring = "bearing: 020.30.1000, axial_load: 200 kN, radial_load: ";
    assertThat(check(ring + "20 kN", "").feasible()).isTrue();
    assertThat(check(ring + "21 kN", "").feasible()).isFalse();
  }

  @Test
  void advisesClassClearanceAndBolts() {
    Advice advice =
        requireNonNull(
            first(check(LOADS + ", bearing: 131.32.1000", "requirements: {precision: P5}"))
                .advice());
    assertThat(advice.orderDesignation()).isEqualTo("131.32.1000/P5");
    assertThat(advice.clearance()).isEqualTo("20 to 80 µm axial, 40 to 120 µm radial");
    assertThat(advice.lines())
        .anyMatch(line -> line.text().contains("the maker must check the bolts"));
  }

  @ParameterizedTest
  @EnumSource(value = Objective.class, names = "BALANCED", mode = EnumSource.Mode.EXCLUDE)
  void ranksStrictlyByTheObjective(Objective objective) {
    ToDoubleFunction<ShaftRecommendation> figure =
        switch (objective) {
          case MASS -> ShaftRecommendation::massKg;
          case SIZE -> ShaftRecommendation::sizeCm3;
          case FRICTION -> ShaftRecommendation::frictionTorqueNm;
          case LIFE -> design -> -requireNonNull(design.systemLifeH());
          default -> ShaftRecommendation::cost;
        };
    List<ShaftRecommendation> designs =
        designs(select(LOADS + ", gear: external", "speed: 1 rpm\nobjective: " + objective.id()));
    assertThat(designs)
        .hasSize(5)
        .allMatch(ShaftRecommendation::feasible)
        .isSortedAccordingTo(Comparator.comparingDouble(figure));
  }

  @Test
  void findsTheLightestOfAllRingsThatPassAlone() {
    SlewingScenario open =
        scenario(LOADS + ", gear: internal, equipment: grab_crane", "objective: mass");
    double lightest = Double.POSITIVE_INFINITY;
    for (Bearing entry : Catalogs.builtin().withBore(0, 1000)) {
      if (entry.type() == BearingType.SLEWING_RING && entry.designation().matches("\\d\\d[34].*")) {
        Result alone =
            check(LOADS + ", equipment: grab_crane, bearing: " + entry.designation(), "");
        lightest = alone.feasible() ? Math.min(lightest, designs(alone).get(0).massKg()) : lightest;
      }
    }
    assertThat(designs(SELECTOR.select(open, Request.top(1))).get(0).massKg()).isEqualTo(lightest);
  }

  @Test
  void foldsTheTwoModulesOfOneRing() {
    ShaftRecommendation best = designs(select(LOADS + ", gear: external", "")).get(0);
    assertThat(best.variants())
        .singleElement()
        .asString()
        .endsWith(best.bearings().get(0).bearing().designation().substring(3));
  }

  @Test
  void givesAFastTableACrossedTaperedRollerBearing() {
    Result result =
        select(
            "equipment: rotary_table, axial_load: 20 kN, tilting_moment: 2 kNm", "speed: 200 rpm");
    assertThat(designs(result))
        .isNotEmpty()
        .allMatch(design -> design.parts().get(0).maker().equals("NACHI"));
    assertThat(first(result).lifeH()).isGreaterThanOrEqualTo(20_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max_outer_diameter: 600 mm | | slewing.max_outer_diameter",
        "max_width: 30 mm | | slewing.max_width",
        "min_bore: 5000 mm | | slewing.min_bore",
        "makers: [SKF] | | slewing.makers",
        "max_outer_diameter: 1000 mm | requirements: {static_safety: 9} | requirements.static_safety",
        "max_outer_diameter: 1000 mm | requirements: {life: 1e9 revolutions} | requirements.life",
        "gear: external | requirements: {precision: P2} | requirements.precision",
        "gear: internal | conditions: {lubrication: oil_bath} | conditions.lubrication",
        "equipment: excavator | speed: 90 rpm | speed"
      })
  void offersOnlyChangesThatWork(String limit, @Nullable String rest, String key) {
    ScenarioDocument document = document(LOADS + ", " + limit, requireNonNullElse(rest, ""));
    Result result = SELECTOR.select((SlewingScenario) document.scenario(), Request.top(5));
    assertThat(result.recommendations()).isEmpty();
    assertThat(result.nearestMisses()).isNotEmpty();
    assertThat(result.relaxations()).extracting(Relaxation::key).contains(key);
    for (Relaxation change : result.relaxations()) {
      SlewingScenario eased =
          (SlewingScenario) document.with(change.key(), change.value()).scenario();
      assertThat(first(SELECTOR.select(eased, Request.top(1))).bearing().designation())
          .isEqualTo(change.design());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "010.30.500, false, static safety",
    "011.40.1000, false, slewing.gear",
    "010.75.4500, true, ranks lower",
    "three_row_roller, true, passes",
    "6208, false, not tried"
  })
  void tellsWhyNot(String asked, boolean feasible, String words) {
    WhyNot answer =
        requireNonNull(
            SELECTOR.select(scenario(LOADS, ""), new Request(5, asked, false, false)).whyNot());
    assertThat(answer.feasible()).isEqualTo(feasible);
    assertThat(answer.toString()).contains(words);
  }

  @Test
  void obeysHouseRules(@TempDir Path folder) throws IOException {
    Path rules = folder.resolve("house.drl");
    Files.writeString(
        rules,
        """
        package house;
        import dev.raceway.guidance.facts.*;
        global Guide guide;
        rule "house.no-balls" when $c : Candidate(ball == true) then guide.exclude($c, "rollers only"); end
        """);
    Engine strict =
        new Engine(Catalogs.builtin(), RuleBook.builtin().withHouseRules(List.of(rules)), LOOKUP);
    assertThat(designs(strict.select(scenario(LOADS, ""), Request.top(5))))
        .isNotEmpty()
        .allMatch(design -> design.parts().get(0).designation().startsWith("1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gear: none | | slewing | there is no load",
        "axial_load: 1 kN, cases: [{axial_load: 1 kN}] | | slewing.axial_load | beside cases",
        "cases: [{axial_load: 1 kN, share: 40}, {axial_load: 2 kN, share: 40}] | | slewing.cases | 80 %",
        "cases: [{axial_load: 1 kN, share: 100}, {axial_load: 2 kN}] | | slewing.cases | only some",
        "axial_load: 1 kN, static_rating: 9 kN | | slewing.static_rating | one ring",
        "axial_load: 1 kN, bearing: 6208 | | slewing.bearing | deep_groove_ball",
        "axial_load: 1 kN | requirements: {life: 9000 h} | requirements.life | needs a speed",
        "axial_load: 1 kN | requirements: {axial_stiffness: 500} | requirements.axial_stiffness | cannot be checked"
      })
  void refusesBadInput(String slewing, @Nullable String rest, String key, String words) {
    List<Fault> faults = document(slewing, requireNonNullElse(rest, "")).faults();
    assertThat(faults).extracting(Fault::key).containsExactly(key);
    assertThat(faults.get(0).problem()).contains(words);
  }

  @Test
  void passesOverAConditionForShaftsWithAWarning() {
    Result result = select(LOADS, "conditions: {mounting: plain_shaft}");
    assertThat(result.feasible()).isTrue();
    assertThat(result.warnings())
        .contains("conditions.mounting: it has no effect on a slewing ring");
  }

  @Test
  void refusesToCheckWithoutARing() {
    assertThatThrownBy(() -> check(LOADS, ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("slewing.bearing");
  }
}
