package dev.raceway.search.machine;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.RuleBook;
import dev.raceway.guidance.ranking.Question;
import dev.raceway.guidance.ranking.Weight.Counted;
import dev.raceway.guidance.ranking.Weights;
import dev.raceway.result.Assumption;
import dev.raceway.result.AssumptionBuilder;
import dev.raceway.result.Audit;
import dev.raceway.result.FiredRule;
import dev.raceway.result.FiredRuleBuilder;
import dev.raceway.result.FunnelStage;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.FaultBuilder;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.loop.Selection;
import dev.raceway.search.machine.model.Machine;
import dev.raceway.search.machine.model.PartNumber;
import dev.raceway.search.machine.model.ShaftDesign;
import dev.raceway.search.machine.model.ShaftOptions;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.Offer;
import dev.raceway.search.options.RatedCatalog;
import dev.raceway.search.options.ShaftCase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A machine whose shafts the rules have judged. It holds their rule sessions until closed. */
final class MachineCase implements AutoCloseable {

  final MachineScenario scenario;
  final Objective objective;
  final StatedLimits couplings;

  final List<MachineShaft> shafts = new ArrayList<>();

  /** Until no machine is found without, designs that skid or run dry are left out. */
  boolean soundOnly = true;

  private final GearCases gearCases;
  private final Map<String, PartNumber> parts = new LinkedHashMap<>();
  private final Map<String, Integer> folds = new HashMap<>();
  private final Queue<ShaftSearch> sessions = new ConcurrentLinkedQueue<>();

  /** The objective is the scenario's, unless that cannot rank this machine. */
  static MachineCase open(
      MachineScenario scenario,
      Objective objective,
      boolean checks,
      RatedCatalog catalog,
      RuleBook book) {
    MachineCase machine = new MachineCase(scenario, objective, new GearCases(scenario, book));
    Thread caller = Thread.currentThread();
    // Judging the candidates takes longer than the search, and no shaft depends on another.
    Iterator<Supplier<MachineShaft>> judged =
        scenario.shafts().parallelStream()
            .map(
                shaft ->
                    machine.judge(shaft.withObjective(objective), checks, catalog, book, caller))
            .toList()
            .iterator();
    try {
      List<Fault> faults =
          faults(
              scenario,
              shaft -> {
                try {
                  machine.shafts.add(judged.next().get());
                  return List.of();
                } catch (BadInputException bad) {
                  return bad.faults();
                }
              });
      if (!faults.isEmpty()) {
        throw new BadInputException(faults);
      }
      return machine;
    } catch (RuntimeException e) {
      machine.close();
      throw e;
    }
  }

  private MachineCase(MachineScenario scenario, Objective objective, GearCases gearCases) {
    this.gearCases = gearCases;
    this.scenario = scenario;
    this.objective = objective;
    couplings = new StatedLimits(scenario);
  }

  /** A failure is thrown only when the result is asked for, so that all come in order. */
  private Supplier<MachineShaft> judge(
      ShaftScenario shaft, boolean checks, RatedCatalog catalog, RuleBook book, Thread caller) {
    try {
      if (caller.isInterrupted()) {
        throw new CancellationException("the search was interrupted");
      }
      List<Question> facts = new ArrayList<>(List.of(new Question.PartOfMachine()));
      scenario.stock().forEach(designation -> facts.add(new Question.InStock(designation)));
      facts.addAll(gearCases.factsOf(shaft));
      ShaftSearch judged = ShaftSearch.open(shaft, catalog, book, facts);
      sessions.add(judged);

      MachineShaft own = new MachineShaft(judged, this, checks);
      return () -> own;
    } catch (RuntimeException e) {
      return () -> {
        throw e;
      };
    }
  }

  /** The faults of all shafts, each under its shaft's key. */
  static List<Fault> faults(
      MachineScenario scenario, Function<ShaftScenario, List<Fault>> ofShaft) {
    return scenario.shafts().stream()
        .flatMap(
            shaft ->
                ofShaft.apply(shaft).stream()
                    .map(
                        fault ->
                            FaultBuilder.builder(fault)
                                .key(fault.key().isEmpty() ? "" : keyOf(shaft.name(), fault.key()))
                                .build()))
        .distinct()
        .toList();
  }

  /** Numbers the parts that the shafts could take. A matched set is a part of its own. */
  PartNumber partOf(Offer pick, Weights weights) {
    return parts.computeIfAbsent(
        pick.part(),
        key ->
            new PartNumber(
                parts.size(),
                folds.computeIfAbsent(pick.foldKey(), fold -> folds.size()),
                pick.bearing().outerDiameterMm(),
                isInStock(pick) ? 0 : weights.of(Counted.PART_OF_MACHINE)));
  }

  boolean isInStock(Offer pick) {
    return scenario.stock().contains(pick.bearing().designation());
  }

  static String keyOf(String shaft, String key) {
    return "shafts." + shaft + "." + key;
  }

  static Assumption of(String shaft, Assumption assumed) {
    return AssumptionBuilder.builder(assumed).key(keyOf(shaft, assumed.key())).build();
  }

  /** The best machine that passes its late checks too, from one that meets the couplings. */
  Optional<MachineDesign> best(Machine question, List<ShaftDesign> known) {
    return Selection.best(
        new MachineSteps(
            this, () -> refreshed(question), asked -> MachineSearch.best(asked, known)));
  }

  /** The same question, with what finishing has found since. */
  Machine refreshed(Machine question) {
    return question(question.alone()).with(question.couplings());
  }

  /** The question for the search, given a design for every shaft. */
  Machine question(List<ShaftDesign> alone) {
    List<ShaftOptions> shaftOptions = shafts.stream().map(MachineShaft::offered).toList();
    return new Machine(shaftOptions, List.copyOf(parts.values()), alone, couplings.all, objective);
  }

  List<Design> designs(List<ShaftDesign> machine) {
    return IntStream.range(0, shafts.size())
        .mapToObj(
            shaft ->
                shafts.get(shaft).space.keep(shafts.get(shaft).design(machine.get(shaft).seats())))
        .toList();
  }

  /** What is doubtful about the machine and its shafts. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>(scenario.warnings());
    warnings.addAll(gearCases.warnings);
    if (objective != scenario.objective()) {
      warnings.add("No bearing need wear, so machines are ranked as balanced and not by life.");
    }
    for (ShaftScenario shaft : scenario.shafts()) {
      if (shaft.objective() != scenario.objective()) {
        warnings.add(
            Numbers.fill(
                "{}: its own objective is left aside; the whole machine is ranked by {}.",
                shaft.name(),
                objective));
      }
    }
    warnings.addAll(merged(ShaftCase::warnings, (name, warning) -> name + ": " + warning));
    return warnings;
  }

  List<Assumption> assumptions() {
    Map<List<String>, List<Assumption>> alike = new HashMap<>();
    for (ShaftCase shaft : cases()) {
      for (Assumption one : shaft.consultation.assumptions()) {
        alike.computeIfAbsent(List.of(one.key(), one.value()), key -> new ArrayList<>()).add(one);
      }
    }
    return merged(
        shaft ->
            shaft.consultation.assumptions().stream()
                .map(one -> shared(one, requireNonNull(alike.get(List.of(one.key(), one.value())))))
                .toList(),
        MachineCase::of);
  }

  /** Ask last: advice fires rules too. */
  Audit audit(boolean idleRules) {
    List<FunnelStage> funnel = new ArrayList<>();
    for (MachineShaft shaft : shafts) {

      for (FunnelStage stage : shaft.funnel) {
        funnel.add(
            new FunnelStage(
                shaft.name() + ": " + stage.stage(), stage.candidates(), stage.bySupport()));
      }
    }
    List<FiredRule> fired =
        merged(
            shaft -> shaft.consultation.firedRules(),
            (name, rule) ->
                FiredRuleBuilder.builder(rule)
                    .subject(rule.subject().isEmpty() ? name : name + ": " + rule.subject())
                    .build());
    List<String> idle = new ArrayList<>();
    if (idleRules) {
      idle.addAll(cases().get(0).consultation.idleRules());
      cases().forEach(shaft -> idle.retainAll(shaft.consultation.idleRules()));
    }
    return new Audit(fired, funnel, idle);
  }

  @Override
  public void close() {
    sessions.forEach(ShaftSearch::close);
  }

  private List<ShaftCase> cases() {
    return shafts.stream().map(shaft -> shaft.space.shaft).toList();
  }

  /** A value that every shaft takes has one reason, though the numbers in it may differ. */
  private Assumption shared(Assumption own, List<Assumption> alike) {
    if (alike.size() < shafts.size() || alike.stream().allMatch(own::equals)) {
      return own;
    }
    Assumption first = alike.get(0);
    String because = first.because() + " (on " + shafts.get(0).name() + "; the other shafts agree)";
    return new Assumption(own.key(), own.value(), because, first.rule());
  }

  /** What all shafts have in common stands once; the rest is marked with its shaft's name. */
  private <T> List<T> merged(Function<ShaftCase, List<T>> of, BiFunction<String, T, T> marked) {
    List<List<T>> all = cases().stream().map(of).toList();
    Set<T> common = new HashSet<>(all.get(0));
    all.forEach(own -> common.retainAll(new HashSet<>(own)));
    Set<T> merged = new LinkedHashSet<>();
    for (int shaft = 0; shaft < all.size(); shaft++) {
      for (T item : all.get(shaft)) {
        merged.add(common.contains(item) ? item : marked.apply(shafts.get(shaft).name(), item));
      }
    }
    return List.copyOf(merged);
  }
}
