package dev.raceway.search.slewing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.traits.Availability;
import dev.raceway.guidance.Consultation;
import dev.raceway.guidance.Settings;
import dev.raceway.guidance.facts.Candidate;
import dev.raceway.guidance.facts.Job;
import dev.raceway.guidance.facts.Setting;
import dev.raceway.guidance.practice.CostEstimate;
import dev.raceway.guidance.practice.SettingKey;
import dev.raceway.guidance.ranking.Question;
import dev.raceway.guidance.ranking.Weight;
import dev.raceway.guidance.ranking.Weights;
import dev.raceway.guidance.slewing.SlewingFacts;
import dev.raceway.guidance.slewing.SlewingTables;
import dev.raceway.mechanics.life.LifeFactors;
import dev.raceway.mechanics.slewing.BoltLoad;
import dev.raceway.mechanics.slewing.Demands;
import dev.raceway.mechanics.slewing.LoadedRing;
import dev.raceway.mechanics.slewing.RatedRing;
import dev.raceway.mechanics.slewing.RingGeometry;
import dev.raceway.result.Advice;
import dev.raceway.result.CostBasis;
import dev.raceway.scenario.CaseKind;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.RequirementsBuilder;
import dev.raceway.scenario.RingGear;
import dev.raceway.scenario.SlewingCase;
import dev.raceway.scenario.SlewingScenario;
import dev.raceway.search.loop.Interruption;
import dev.raceway.search.solver.Option;
import dev.raceway.search.solver.SearchSpace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One scenario's session with the rules, and every ring's trial in it. */
final class RingCase implements SearchSpace<RingTrial> {

  static final String SUPPORT = "ring";

  final SlewingScenario scenario;
  final Consultation rules;
  final Demands demands;
  final List<RingTrial> trials = new ArrayList<>();
  private final Weights weights;

  /** Money for one unit of the estimate; null when no ring has a price. */
  private final @Nullable Double priceScale;

  RingCase(SlewingScenario scenario, Consultation rules, List<RatedRing> rings) {
    this.scenario = scenario;
    this.rules = rules;
    demands = demands(settle());
    weights = new Weights(rules.facts(Weight.class));
    double[] scales =
        rings.stream()
            .filter(ring -> ring.bearing().price() != null)
            .mapToDouble(ring -> requireNonNull(ring.bearing().price()) / relativeCost(ring))
            .sorted()
            .toArray();
    priceScale = scales.length == 0 ? null : scales[scales.length / 2];
    List<LoadedRing> loaded =
        rings.stream()
            .map(
                ring ->
                    LoadedRing.of(
                        ring, scenario.cases(), demands.peakLoadFactor(), demands.loadFactor()))
            .toList();
    List<SlewingFacts.RingOption> options = loaded.stream().map(this::option).toList();
    rules.judge(options, options.stream().map(SlewingFacts.RingOption::candidate).toList());
    for (int i = 0; i < loaded.size(); i++) {
      Interruption.check();
      trials.add(new RingTrial(this, loaded.get(i), options.get(i)));
    }
  }

  /** Its price, or an estimate that is scaled to the prices that there are. */
  double cost(RatedRing ring) {
    return requireNonNullElse(
        ring.bearing().price(), relativeCost(ring) * requireNonNullElse(priceScale, 1.0));
  }

  CostBasis costBasis(RatedRing ring) {
    if (ring.bearing().price() != null) {
      return CostBasis.PRICE;
    }
    return priceScale == null ? CostBasis.RELATIVE_ESTIMATE : CostBasis.SCALED_ESTIMATE;
  }

  /** Asks the rules how to order and mount a ring. */
  Advice advise(RingTrial trial) {
    BoltLoad bolts = trial.loaded.bolts();
    SlewingFacts.Chosen chosen =
        new SlewingFacts.Chosen(trial.option, bolts == null ? -1 : bolts.forceN());
    if (rules.facts(SlewingFacts.Chosen.class).isEmpty()) {
      rules.tell(SlewingTables.CLEARANCE);
    }
    rules.tell(List.of(chosen));
    List<SlewingFacts.Hint> hints =
        rules.facts(SlewingFacts.Hint.class).stream()
            .filter(hint -> hint.chosen().equals(chosen))
            .sorted(Comparator.comparingInt(SlewingFacts.Hint::order))
            .toList();
    Map<String, String> values = new HashMap<>();
    hints.forEach(hint -> values.put(hint.topic(), hint.value()));
    String toleranceClass = values.getOrDefault("Tolerance class", demands.precision().id());
    String suffix = toleranceClass.matches("P\\d") ? "/" + toleranceClass : "";
    return new Advice(
        trial.name() + suffix,
        null,
        null,
        values.get("Clearance"),
        toleranceClass,
        values.getOrDefault("Lubrication", Lubrication.GREASE.id()),
        null,
        hints.stream()
            .map(hint -> new Advice.Line(hint.topic(), hint.text(), hint.rule()))
            .toList());
  }

  /** One arrangement with one support. */
  @Override
  public List<List<List<RingTrial>>> ranges() {
    return List.of(List.of(trials));
  }

  @Override
  public RingTrial rate(List<Option> options) {
    return (RingTrial) options.get(0);
  }

  /** No advice on a ring can fail it or add a caution. */
  @Override
  public boolean finish(RingTrial trial) {
    return true;
  }

  @Override
  public Objective objective() {
    return scenario.objective();
  }

  @Override
  public Weights weights() {
    return weights;
  }

  private double relativeCost(RatedRing ring) {
    return CostEstimate.relative(ring.bearing(), ring.structure(), demands.precision());
  }

  private Demands demands(Settings settings) {
    Requirements.Life life = scenario.requirements().life();
    boolean inHours = life != null && life.unit() == Requirements.LifeUnit.HOURS;
    return new Demands(
        settings.number(SettingKey.STATIC_SAFETY),
        life == null ? orZero(settings, SettingKey.RING_LIFE_FACTOR) : 0,
        life == null ? orZero(settings, SettingKey.RING_REVOLUTIONS) : inHours ? 0 : life.value(),
        life == null ? orZero(settings, SettingKey.LIFE) : inHours ? life.value() : 0,
        LifeFactors.a1(settings.number(SettingKey.RELIABILITY), LifeBasis.BASIC),
        settings.number(SettingKey.LOAD_FACTOR),
        settings.number(SettingKey.PEAK_LOAD_FACTOR),
        settings.choice(SettingKey.PRECISION, Precision.class),
        settings.choice(SettingKey.LUBRICATION, Lubrication.class).isOil(),
        scenario.speedRpm(),
        rules.facts(SlewingFacts.SlewingSpeed.class).stream()
            .map(SlewingFacts.SlewingSpeed::metresPerSecond)
            .findAny()
            .orElse(null));
  }

  private static double orZero(Settings settings, SettingKey key) {
    return requireNonNullElse(settings.numberIfAny(key), 0.0);
  }

  private Settings settle() {
    List<Object> facts = new ArrayList<>(SlewingTables.EQUIPMENT);
    facts.add(slewing());
    if (scenario.objective() == Objective.BALANCED) {
      facts.add(new Question.BalancedRanking());
    }
    RingGear gear = scenario.limits().gear();
    if (gear != null) {
      facts.add(new Setting(SettingKey.RING_GEAR.path(), gear.id(), 0, true));
    }
    // The rules get the life in revolutions, with the other facts; as a setting it would be hours.
    Requirements needs = scenario.requirements();
    Requirements others =
        RequirementsBuilder.builder()
            .reliabilityPercent(needs.reliabilityPercent())
            .staticSafety(needs.staticSafety())
            .precision(needs.precision())
            .build();
    return rules.settle(scenario.conditions(), others, facts);
  }

  private SlewingFacts.Slewing slewing() {
    List<SlewingCase> working =
        scenario.cases().stream().filter(loads -> loads.kind() == CaseKind.WORKING).toList();
    double moment =
        (working.isEmpty() ? scenario.cases() : working)
            .stream().mapToDouble(SlewingCase::tiltingMomentNm).max().orElseThrow();
    Double back = scenario.backMomentNm();
    double speed = requireNonNullElse(scenario.speedRpm(), 0.0);
    Requirements.Life life = scenario.requirements().life();
    return new SlewingFacts.Slewing(
        scenario.equipment() == null ? "" : scenario.equipment().id(),
        speed,
        back == null ? -1 : back >= moment ? 1 : back / moment,
        Math.max(
            0, -scenario.cases().stream().mapToDouble(SlewingCase::axialLoadN).min().orElseThrow()),
        !working.isEmpty(),
        life == null
            ? 0
            : life.value() * (life.unit() == Requirements.LifeUnit.HOURS ? 60 * speed : 1),
        scenario.bearing() != null);
  }

  private SlewingFacts.RingOption option(LoadedRing loaded) {
    Bearing bearing = loaded.ring().bearing();
    RingGeometry geometry = loaded.ring().geometry();
    boolean named = scenario.bearing() != null;
    boolean asked =
        named
            || scenario.limits().structures().contains(geometry.structure())
            || scenario.limits().makers().stream().anyMatch(bearing.maker()::equalsIgnoreCase);
    BoltLoad bolts = loaded.bolts();
    return new SlewingFacts.RingOption(
        new Candidate(
            SUPPORT,
            Job.COMBINED,
            bearing.designation(),
            bearing.maker(),
            bearing.type(),
            requireNonNullElse(bearing.design(), ""),
            bearing.closure(),
            1,
            geometry.structure().isBall(),
            named,
            asked,
            bearing),
        geometry.structure().id(),
        geometry.gear().id(),
        geometry.pitchDiameterMm(),
        bearing.closure() != Closure.OPEN,
        bearing.traits().availability() != Availability.RARE,
        geometry.lacksTipDiameter(),
        bolts == null ? 0 : bolts.stressMpa());
  }
}
