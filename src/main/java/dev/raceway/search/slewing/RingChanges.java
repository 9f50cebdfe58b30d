package dev.raceway.search.slewing;

import dev.raceway.bearing.Numbers;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.Relaxation;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.RequirementsBuilder;
import dev.raceway.scenario.RingGear;
import dev.raceway.scenario.RingStructure;
import dev.raceway.scenario.SlewingScenario;
import dev.raceway.scenario.SlewingScenarioBuilder;
import dev.raceway.search.explain.ChangeSearch;
import dev.raceway.search.loop.Contender;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** When no ring fits: which single change would do. */
final class RingChanges {

  private final SlewingScenario scenario;
  private final List<RingTrial> trials;
  private final ChangeSearch<SlewingScenario> changes;

  /** The solver names the best design of a scenario, if it has one. */
  RingChanges(RingCase ringCase, Function<SlewingScenario, Optional<? extends Contender>> solver) {
    this.scenario = ringCase.scenario;
    this.trials = ringCase.trials;
    changes =
        new ChangeSearch<>(eased -> solver.apply(eased).isPresent(), solver, Integer.MAX_VALUE);
  }

  /** Only what the scenario states is eased: what table A.3 asks of the equipment stands. */
  List<Relaxation> relaxations() {
    easeEnvelope();
    easeChoice();
    easeRequirements();
    easeSpeed();
    easeLubrication();
    return changes.ranked();
  }

  private void easeEnvelope() {
    SlewingScenario.Limits limits = scenario.limits();
    Double bore = limits.minBoreMm();
    Double outer = limits.maxOuterDiameterMm();
    Double width = limits.maxWidthMm();
    soleFailures(CheckId.OUTER_DIAMETER)
        .map(Math::ceil)
        .min()
        .ifPresent(
            mm ->
                prove("slewing.max_outer_diameter", mm(mm), limits.withEnvelope(bore, mm, width)));
    soleFailures(CheckId.WIDTH)
        .map(Math::ceil)
        .min()
        .ifPresent(mm -> prove("slewing.max_width", mm(mm), limits.withEnvelope(bore, outer, mm)));
    soleFailures(CheckId.BORE)
        .map(Math::floor)
        .max()
        .ifPresent(mm -> prove("slewing.min_bore", mm(mm), limits.withEnvelope(mm, outer, width)));
  }

  private void easeChoice() {
    SlewingScenario.Limits l = scenario.limits();
    for (RingGear gear : RingGear.values()) {
      if (l.gear() != null && l.gear() != gear) {
        prove("slewing.gear", gear.id(), l.withChoice(gear, l.structures(), l.makers()));
      }
    }
    for (RingStructure structure : RingStructure.values()) {
      if (!l.structures().isEmpty() && !l.structures().contains(structure)) {
        prove(
            "slewing.structures",
            structure.id(),
            l.withChoice(l.gear(), Set.of(structure), l.makers()));
      }
    }
    if (!l.makers().isEmpty()) {
      trials.stream()
          .map(trial -> trial.option.candidate().maker())
          .distinct()
          .filter(maker -> l.makers().stream().noneMatch(maker::equalsIgnoreCase))
          .forEach(
              maker ->
                  prove(
                      "slewing.makers",
                      maker,
                      l.withChoice(l.gear(), l.structures(), Set.of(maker))));
    }
  }

  private void easeRequirements() {
    Requirements needs = scenario.requirements();
    Requirements.Life life = needs.life();
    if (life != null) {
      soleFailures(CheckId.LIFE)
          .map(RingChanges::roundedDown)
          .max()
          .ifPresent(
              value ->
                  prove(
                      "requirements.life",
                      Numbers.plain(value)
                          + (life.unit() == Requirements.LifeUnit.HOURS ? " h" : " revolutions"),
                      asking(needs.withLife(new Requirements.Life(value, life.unit())))));
    }
    if (needs.staticSafety() != null) {
      // Below 1 the raceway is dented, whatever the equipment.
      soleFailures(CheckId.STATIC_SAFETY)
          .map(RingChanges::roundedDown)
          .filter(safety -> safety >= 1)
          .max()
          .ifPresent(
              safety ->
                  prove(
                      "requirements.static_safety",
                      Numbers.plain(safety),
                      asking(needs.withStaticSafety(safety))));
    }
    Precision precision = needs.precision();
    // Normal and P6 admit the same rings as P5, or fewer.
    for (Precision coarser : List.of(Precision.P4, Precision.P5)) {
      if (precision != null
          && !coarser.isAtLeast(precision)
          && prove(
              "requirements.precision",
              coarser.id(),
              asking(RequirementsBuilder.builder(needs).precision(coarser).build()))) {
        break;
      }
    }
  }

  private void easeSpeed() {
    trials.stream()
        .flatMap(
            trial -> trial.soleFailure(CheckId.SPEED).map(check -> trial.checker.allowedSpeedRpm()))
        .filter(Objects::nonNull)
        .mapToDouble(RingChanges::roundedDown)
        .max()
        .ifPresent(
            rpm ->
                prove(
                    "speed",
                    Numbers.plain(rpm) + " rpm",
                    scenario.with(scenario.limits(), scenario.requirements(), rpm)));
  }

  // Oil lets an open bearing run faster, and grease admits the sealed rings.
  private void easeLubrication() {
    Lubrication stated = scenario.conditions().lubrication();
    Lubrication other =
        stated != null && stated.isOil() ? Lubrication.GREASE : Lubrication.OIL_CIRCULATING;
    prove(
        "conditions.lubrication",
        other.id(),
        scenario.withConditions(scenario.conditions().withLubrication(other)));
  }

  private SlewingScenario asking(Requirements needs) {
    return SlewingScenarioBuilder.builder(scenario).requirements(needs).build();
  }

  /** The figures of the rings that fail this check and no other. */
  private DoubleStream soleFailures(CheckId id) {
    return trials.stream()
        .flatMap(trial -> trial.soleFailure(id))
        .map(Check::value)
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue)
        .filter(value -> value > 0);
  }

  private void prove(String key, String value, SlewingScenario.Limits limits) {
    prove(key, value, scenario.with(limits, scenario.requirements(), scenario.speedRpm()));
  }

  private boolean prove(String key, String value, SlewingScenario eased) {
    return changes.attempt(key, value, eased);
  }

  private static String mm(double value) {
    return Numbers.plain(value) + " mm";
  }

  private static double roundedDown(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3, RoundingMode.DOWN)).doubleValue();
  }
}
