package dev.raceway.search.explain;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.Settings;
import dev.raceway.guidance.practice.SettingKey;
import dev.raceway.mechanics.rating.Cycle;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Motion;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.loop.Selection;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.DesignSpace;
import dev.raceway.search.options.Services;
import dev.raceway.search.options.ShaftCase;
import dev.raceway.search.solver.DesignSearch.Goal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What may be changed in a shaft's scenario when nothing fits. */
public final class ShaftChanges {

  /** Solves times duty steps, so that a long spectrum still gets its answer in seconds. */
  private static final int EFFORT = 60_000;

  /** Solves times supports, from three supports on. */
  private static final int EFFORT_ON_MANY_SUPPORTS = 600;

  private static final int LEAST_SOLVES = 6;
  private static final int MOST_BORES = 20;

  /** A bearing that works hard runs no cooler. */
  private static final double COOLEST_C = 40;

  private final DesignSpace space;
  private final ShaftCase shaft;
  private final ShaftScenario scenario;
  private final ChangeSearch<ShaftScenario> changes;

  private ShaftChanges(DesignSpace space, ChangeSearch<ShaftScenario> changes) {
    this.space = space;
    this.changes = changes;
    shaft = space.shaft;
    scenario = shaft.scenario;
  }

  /** Tries every change, each through the whole loop. */
  public static ChangeSearch<ShaftScenario> of(ShaftSearch search) {
    DesignSpace space = search.space;
    ShaftCase shaft = search.shaft;
    int solves = EFFORT / shaft.scenario.duty().size();
    if (shaft.supports() > 2) {
      solves = Math.min(EFFORT_ON_MANY_SUPPORTS, solves / 10) / shaft.supports();
    }
    ChangeSearch<ShaftScenario> changes =
        new ChangeSearch<>(
            changed -> best(search, changed, Goal.ANY).isPresent(),
            changed -> best(search, changed, Goal.TRIAL),
            Math.max(LEAST_SOLVES, solves));
    if (!shaft.layouts.stream().allMatch(layout -> layout.verdicts().excluded())) {
      ShaftChanges shaftChanges = new ShaftChanges(space, changes);
      BendingChanges.tryAll(shaft.scenario, changes);
      if (space.beyondReach() != null) {
        // No bearing helps a shaft that fails by itself.
        changes.nowTouching(ChangeSearch.Touches.DUTY);
        shaftChanges.speed();
        shaftChanges.load();
        return changes;
      }
      changes.nowTouching(ChangeSearch.Touches.ASSUMPTION);
      shaftChanges.assumptions();
      changes.nowTouching(ChangeSearch.Touches.DESIGN);
      shaftChanges.bores();
      shaftChanges.envelopes();
      shaftChanges.lubrication();
      changes.nowTouching(ChangeSearch.Touches.DUTY);
      shaftChanges.life();
      shaftChanges.speed();
      shaftChanges.load();
    }
    return changes;
  }

  private static Optional<Design> best(ShaftSearch search, ShaftScenario scenario, Goal goal) {
    try (ShaftSearch changed = search.changed(scenario)) {
      return Selection.best(changed.search(goal));
    }
  }

  /** What Raceway assumed may simply be wrong for this machine. */
  private void assumptions() {
    Settings settings = shaft.settings;
    if (!settings.isStated(SettingKey.LOAD_FACTOR)) {
      double factor = settings.number(SettingKey.LOAD_FACTOR);
      bisect(
          SettingKey.LOAD_FACTOR.path(),
          "",
          ChangeSearch.roundNumbersBelow(factor, factor),
          value -> scenario.withConditions(scenario.conditions().withLoadFactor(value)));
    }
    if (!settings.isStated(SettingKey.TEMPERATURE)) {
      double heatC = settings.number(SettingKey.TEMPERATURE);
      bisect(
          SettingKey.TEMPERATURE.path(),
          " °C",
          ChangeSearch.roundNumbersBelow(heatC, heatC / COOLEST_C),
          value -> scenario.withConditions(scenario.conditions().withTemperature(value)));
    }
    if (!settings.isStated(SettingKey.STATIC_SAFETY)) {
      // Below 1 the raceways are dented.
      double safety =
          Math.max(
              Services.staticSafety(settings, BearingType.DEEP_GROOVE_BALL),
              Services.staticSafety(settings, BearingType.SPHERICAL_ROLLER));
      bisect(
          SettingKey.STATIC_SAFETY.path(),
          "",
          ChangeSearch.roundNumbersBelow(safety, safety),
          value -> scenario.withRequirements(scenario.requirements().withStaticSafety(value)));
    }
  }

  private void bores() {
    boolean found = false;
    for (int support = 0; support < shaft.supports(); support++) {
      int only = support;
      if (scenario.supports().get(support).bearing() == null
          && (shaft.supports() == 1 || mayPassWithout(support))) {
        found |= tryBores("supports." + shaft.nameOf(support) + ".bore", index -> index == only);
      }
    }
    boolean open = scenario.supports().stream().allMatch(seat -> seat.bearing() == null);
    if (!found && shaft.supports() > 1 && open) {
      tryBores("supports.*.bore", index -> true);
    }
  }

  // With the reactions given, a support that nothing fits is not helped by the other's bore.
  private boolean mayPassWithout(int support) {

    return shaft.layouts.stream()
        .anyMatch(
            layout ->
                IntStream.range(0, shaft.supports())
                    .allMatch(
                        other -> other == support || !space.survivors(layout, other).isEmpty()));
  }

  private boolean tryBores(String key, IntPredicate changed) {
    List<Range> seats =
        IntStream.range(0, shaft.supports())
            .filter(changed)
            .mapToObj(index -> scenario.supports().get(index).boreMm())
            .toList();
    ToDoubleFunction<Double> distance =
        bore ->
            seats.stream()
                .mapToDouble(
                    seat ->
                        Math.max(
                            0, Math.max(Math.log(bore / seat.max()), Math.log(seat.min() / bore))))
                .max()
                .orElseThrow();
    List<Double> bores =
        shaft.catalog.commonBores().stream()
            .filter(bore -> distance.applyAsDouble(bore) > 1e-4)
            .sorted(Comparator.comparingDouble(distance))
            .limit(shaft.supports() > 2 ? MOST_BORES / 3 : MOST_BORES)
            .toList();
    for (double bore : bores) {
      if (changes.attempt(
          key,
          Numbers.significant(bore, 6) + " mm",
          withSupports(changed, seat -> seat.withBore(Range.of(bore))))) {
        return true;
      }
    }
    return false;
  }

  private void envelopes() {
    boolean found = false;
    for (int support = 0; support < shaft.supports(); support++) {
      int only = support;
      found |=
          envelope(
              "supports." + shaft.nameOf(support),
              scenario.supports().get(support).limits(),
              index -> index == only);
    }
    if (!found && shaft.supports() > 1) {
      envelope("supports.*", scenario.supports().get(0).limits(), index -> true);
    }
  }

  private boolean envelope(String place, Support.Limits limits, IntPredicate changed) {
    boolean found = false;
    Double diameter = limits.maxOuterDiameterMm();
    if (diameter != null) {
      found |=
          bisect(
              place + ".max_outer_diameter",
              " mm",
              wholeNumbers(diameter),
              value ->
                  withSupports(
                      changed,
                      seat ->
                          seat.withLimits(
                              seat.limits().withEnvelope(value, seat.limits().maxWidthMm()))));
    }
    Double width = limits.maxWidthMm();
    if (width != null) {
      found |=
          bisect(
              place + ".max_width",
              " mm",
              wholeNumbers(width),
              value ->
                  withSupports(
                      changed,
                      seat ->
                          seat.withLimits(
                              seat.limits()
                                  .withEnvelope(seat.limits().maxOuterDiameterMm(), value))));
    }
    return found;
  }

  private void life() {
    Requirements.Life life =
        requireNonNullElse(
            scenario.requirements().life(),
            new Requirements.Life(shaft.service.requiredLifeH(), Requirements.LifeUnit.HOURS));
    String unit = life.unit() == Requirements.LifeUnit.HOURS ? " h" : " " + life.unit().id();
    bisect(
        "requirements.life",
        unit,
        ChangeSearch.roundNumbersBelow(life.value(), 1000),
        value ->
            scenario.withRequirements(
                scenario.requirements().withLife(new Requirements.Life(value, life.unit()))));
  }

  // A stated power would turn into more torque at a lower speed, so gears and belts rule this out.
  private void speed() {
    List<DutyStep> duty = scenario.duty();
    DutyStep fastest = Collections.max(duty, Comparator.comparingDouble(DutyStep::speedRpm));
    boolean driven =
        fastest.loads().stream()
            .anyMatch(
                load ->
                    !(load instanceof Load.Force
                        || load instanceof Load.Couple
                        || load instanceof Load.Mass
                        || load instanceof Load.Unbalance));
    int index = duty.indexOf(fastest);
    boolean listed = scenario.origin().lines().containsKey("duty." + (index + 1));
    if (driven
        || !(scenario.motion() instanceof Motion.Turning)
        || fastest.speedRpm() == 0
        || (duty.size() > 1 && !listed)) {
      return;
    }
    // At a creep life is no longer checked, which is no answer to a question about a running shaft.
    double reach = Math.min(100, fastest.speedRpm() / (2 * Cycle.CREEPING_RPM));
    bisect(
        listed ? "duty." + (index + 1) + ".speed" : "speed",
        " rpm",
        ChangeSearch.roundNumbersBelow(fastest.speedRpm(), reach),
        value -> {
          List<DutyStep> steps = new ArrayList<>(duty);
          steps.set(index, fastest.withSpeed(value));
          return scenario.withDuty(steps);
        });
  }

  private void load() {
    Range scale = scenario.duty().get(0).loadScale();
    if (scale.min() != scale.max()
        || !scenario.duty().stream().allMatch(step -> step.loadScale().equals(scale))) {
      return;
    }
    String key =
        scenario.origin().lines().containsKey("duty.1") ? "duty.*.load_scale" : "load_scale";
    bisect(
        key,
        "",
        ChangeSearch.roundNumbersBelow(scale.max(), 100),
        value ->
            scenario.withDuty(
                scenario.duty().stream()
                    .map(step -> step.withLoadsTimes(value / scale.max()))
                    .toList()));
  }

  private void lubrication() {
    for (Lubrication method :
        List.of(Lubrication.GREASE, Lubrication.OIL_BATH, Lubrication.OIL_AIR)) {
      if (method != shaft.service.lubrication()
          && changes.attempt(
              "conditions.lubrication",
              method.id(),
              scenario.withConditions(scenario.conditions().withLubrication(method)))) {
        return;
      }
    }
  }

  private boolean bisect(
      String key, String unit, List<Double> values, DoubleFunction<ShaftScenario> changed) {
    return changes.bisect(key, values, value -> Numbers.plain(value) + unit, changed);
  }

  private ShaftScenario withSupports(IntPredicate changed, UnaryOperator<Support> change) {
    List<Support> seats = scenario.supports();
    return scenario.withSupports(
        IntStream.range(0, seats.size())
            .mapToObj(
                index -> changed.test(index) ? change.apply(seats.get(index)) : seats.get(index))
            .toList());
  }

  /** Above the limit, up to five times it. */
  private static List<Double> wholeNumbers(double limit) {
    return IntStream.rangeClosed((int) limit + 1, (int) Math.min(5 * limit + 20, 5000))
        .mapToObj(value -> (double) value)
        .toList();
  }
}
