package dev.raceway.search.machine;

import static dev.raceway.Scenarios.RACEWAY;
import static dev.raceway.Scenarios.check;
import static dev.raceway.Scenarios.designations;
import static dev.raceway.Scenarios.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.raceway.Scenarios;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Relaxation;
import dev.raceway.result.Result;
import dev.raceway.scenario.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Machines as a user meets them. */
class MachineSelectorTest {

  private static final String FAST =
      "{speed: 1450, supports: {L: {bore: {min: 30, max: 40}, radial_load: 1500}, R: {bore: {min: 30, max: 40}, radial_load: 900}}}";
  private static final String SLOW =
      "{speed: 300, supports: {L: {bore: {min: 40, max: 45}, radial_load: 7000}, R: {bore: {min: 40, max: 45}, radial_load: 3000}}}";

  private static final String NAMED =
      """
      requirements: {life: 1000}
      conditions: {load_factor: 1}
      shafts:
        fast: {speed: 1000, supports: {L: {bearing: 6208, radial_load: 2950}, R: {bearing: 6208, radial_load: 2950}}}
        slow: {speed: 1000, supports: {L: {bearing: 6208, radial_load: 2950}, R: {bearing: 6208, radial_load: 2950}}}
      machine: {%s}
      """;

  private static String machine(String couplings) {
    return "objective: mass\nrequirements: {life: 20000}\nshafts: {fast: %s, slow: %s}\nmachine: {%s}"
        .formatted(FAST, SLOW, couplings);
  }

  private static MachineRecommendation first(Result result) {
    return (MachineRecommendation) result.recommendations().get(0);
  }

  private static List<String> bearings(MachineRecommendation machine) {
    return machine.shafts().stream()
        .flatMap(shaft -> designations(shaft.design()).stream())
        .toList();
  }

  private static double massAlone(String shaft) {
    String yaml = "{objective: mass, requirements: {life: 20000}, " + shaft.substring(1);
    return Scenarios.first(select(yaml)).massKg();
  }

  @Test
  void aCapCostsMassAgainstChoosingEachShaftAlone() {
    double alone = massAlone(FAST) + massAlone(SLOW);
    assertThat(first(select(machine(""))).massKg()).isCloseTo(alone, withinPercentage(1e-6));

    MachineRecommendation capped = first(select(machine("max_distinct_bearings: 1")));
    assertThat(bearings(capped)).hasSize(4).containsOnly(bearings(capped).get(0));
    assertThat(capped.massKg()).isGreaterThan(alone);
    assertThat(capped.couplingCost().aloneMassKg()).isCloseTo(alone, withinPercentage(1e-6));
    assertThat(capped.couplings())
        .singleElement()
        .matches(cap -> cap.passed() && !cap.passedAlone());
    assertThat(capped.optimal()).isTrue();
    assertThat(capped.gapPercent()).isZero();
  }

  @Test
  void resultsRepeatExactly() {
    String yaml = machine("max_distinct_bearings: 2, system_life: 30000, through_bored: true");
    assertThat(select(yaml).toString()).isEqualTo(select(yaml).toString());
  }

  @Test
  void aConflictNamesItsCouplingsAndEachWayOutWorks() {
    String both = "max_distinct_bearings: %s, max_mass: %s, through_bored: [fast]";
    double tooLight = 0.99 * lightestOfOnePart();
    Result result = select(machine(both.formatted(1, tooLight)));

    assertThat(result.feasible()).isFalse();
    assertThat(result.diagnosis())
        .contains("cannot hold together", "max_distinct_bearings", "max_mass")
        .doesNotContain("through_bored");
    assertThat(result.relaxations())
        .extracting(Relaxation::key)
        .containsExactlyInAnyOrder("machine.max_distinct_bearings", "machine.max_mass");
    Map<String, String> ways =
        result.relaxations().stream().collect(Collectors.toMap(Relaxation::key, Relaxation::value));
    String cap = ways.get("machine.max_distinct_bearings");
    String mass = ways.get("machine.max_mass");
    assertThat(select(machine(both.formatted(cap, tooLight))).feasible()).isTrue();
    assertThat(select(machine(both.formatted(1, mass))).feasible()).isTrue();
  }

  @Test
  void aShaftOnThreeSupportsCountsAllItsBearingsAndClaimsNoProof() {
    String yaml =
        """
        shafts:
          long:
            speed: 600
            shaft_diameter: 40
            supports: {L: {bore: 40, at: 0}, M: {bore: 40, at: 200}, R: {bore: 40, at: 400}}
            loads: [{kind: force, at: 100, y: 5 kN}, {kind: force, at: 300, y: 5 kN}]
          short: {speed: 600, supports: {L: {bore: 40, radial_load: 900}, R: {bore: 40, radial_load: 900}}}
        machine: {max_distinct_bearings: 1, through_bored: [long]}
        """;
    MachineRecommendation machine = first(select(yaml));
    assertThat(bearings(machine)).hasSize(5).containsOnly(bearings(machine).get(0));
    assertThat(machine.massKg())
        .isCloseTo(
            2.5 * machine.shafts().get(1).design().massKg(),
            org.assertj.core.api.Assertions.within(1e-9));
    assertThat(machine.optimal()).isFalse();
    assertThat(machine.lowerBound()).isNull();
  }

  @Test
  void aShaftWithNoDesignIsNamed() {
    Result result = select(machine("").replace("speed: 300", "speed: 90000"));
    assertThat(result.feasible()).isFalse();
    assertThat(result.diagnosis()).startsWith("Shaft slow has no design by itself.");
  }

  @Test
  void stockIsPreferredWhereItCostsLittle() {
    String shaft =
        "{speed: 1000, supports: {L: {bore: 40, radial_load: 800}, R: {bore: 40, radial_load: 800}}}";
    String yaml = "shafts: {one: %s}\nmachine: {stock: [%s]}";
    assertThat(bearings(first(select(yaml.formatted(shaft, "")))))
        .doesNotContain("6208-2Z", "6408");
    assertThat(bearings(first(select(yaml.formatted(shaft, "6208-2Z"))))).containsOnly("6208-2Z");
    assertThat(bearings(first(select(yaml.formatted(shaft, "6408"))))).doesNotContain("6408");
  }

  /** Each 6208 (C = 29.5 kN) lasts 10³ million revolutions, 16,667 h; four last 4^-0.9 of that. */
  @Test
  void aCheckHoldsNamedBearingsAgainstTheSystemLife() {
    Result passed = check(NAMED.formatted("system_life: 4780"));
    assertThat(passed.feasible()).isTrue();
    assertThat(first(passed).systemLifeH()).isCloseTo(4786.2, withinPercentage(0.01));
    assertThat(first(passed).optimal()).isFalse();

    Result failed = check(NAMED.formatted("system_life: 4790"));
    assertThat(failed.feasible()).isFalse();
    assertThat(first(failed).feasible()).isFalse();
    assertThat(failed.diagnosis()).contains("system_life (4790 h) is not met");
  }

  @Test
  void twoHousingBoresOfEightyLeaveTenAtNinety() {
    String wall = "centre_distances: [{between: [fast, slow], distance: 90, min_wall: %s}]";
    Result passed = check(NAMED.formatted(wall.formatted(10)));
    assertThat(passed.feasible()).isTrue();
    assertThat(first(passed).couplings()).hasSize(2).allMatch(each -> each.value() == 10);
    assertThat(check(NAMED.formatted(wall.formatted(10.1))).feasible()).isFalse();
  }

  @Test
  void whyNotAnswersForTheWholeMachine() {
    String yaml = machine("max_distinct_bearings: 1");
    Result result = RACEWAY.explain(RACEWAY.parse(yaml), "6306");
    assertThat(result.whyNot().feasible()).isFalse();
    assertThat(result.whyNot().toString()).contains("max_distinct_bearings");
  }

  @Test
  void aCouplingMustNameShaftsThatExist() {
    assertThatThrownBy(() -> select(machine("through_bored: [fsat]")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("machine.through_bored", "fsat", "fast");
  }

  /** A machine that skids may be lighter than the first, and a budget would bring it out. */
  private static double lightestOfOnePart() {
    double mass = first(select(machine("max_distinct_bearings: 1"))).massKg();
    for (Result lighter;
        (lighter = select(machine("max_distinct_bearings: 1, max_mass: " + 0.99 * mass)))
            .feasible(); ) {
      mass = first(lighter).massKg();
    }
    return mass;
  }
}
