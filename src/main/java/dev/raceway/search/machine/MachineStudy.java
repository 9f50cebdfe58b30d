package dev.raceway.search.machine;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.guidance.RuleBook;
import dev.raceway.result.Assumption;
import dev.raceway.result.Audit;
import dev.raceway.result.ConfirmBuilder;
import dev.raceway.result.NearMiss;
import dev.raceway.result.NeededRating;
import dev.raceway.result.NeededRatingBuilder;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Relaxation;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.ShaftRecommendationBuilder;
import dev.raceway.result.WhyNot;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Objective;
import dev.raceway.search.explain.Failures;
import dev.raceway.search.explain.Funnel;
import dev.raceway.search.explain.NeededRatings;
import dev.raceway.search.explain.Query;
import dev.raceway.search.explain.ShaftChanges;
import dev.raceway.search.finish.Unproven;
import dev.raceway.search.loop.Ranking;
import dev.raceway.search.loop.Request;
import dev.raceway.search.loop.Search;
import dev.raceway.search.loop.Study;
import dev.raceway.search.machine.model.Machine;
import dev.raceway.search.machine.model.MachineLimit;
import dev.raceway.search.options.RatedCatalog;
import dev.raceway.search.shaft.ShaftStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The study of several shafts together. */
public final class MachineStudy implements Study<MachineDesign> {

  /**
   * Working out what would give a shaft a design takes many solves, so only the first few get it.
   */
  private static final int MOST_SHAFTS_CHANGED = 3;

  private final MachineCase machine;
  private final Lookup lookup;
  private final MachineSteps steps;

  private @Nullable Conflicts conflicts;

  /** The shafts that have no design by themselves. */
  private final List<MachineShaft> unfilled;

  /** Each shaft's own best design; null in a check, or when one has none. */
  private final @Nullable MachineDesign alone;

  private MachineStudy(MachineCase machine, boolean checks, Lookup lookup) {
    this.machine = machine;
    this.lookup = lookup;
    unfilled = machine.shafts.stream().filter(shaft -> shaft.best == null).toList();
    alone = checks || !unfilled.isEmpty() ? null : ownDesigns(List.of());
    steps =
        new MachineSteps(
            machine, this::question, question -> MachineSearch.rank(question, MachineSearch.SEED));
  }

  /** The caller closes it. */
  public static MachineStudy open(
      MachineScenario scenario,
      boolean checks,
      RatedCatalog catalog,
      RuleBook book,
      Lookup lookup) {
    MachineStudy study =
        new MachineStudy(
            MachineCase.open(scenario, scenario.objective(), checks, catalog, book),
            checks,
            lookup);
    if (study.alone == null || Double.isFinite(study.alone.figure())) {
      return study;
    }
    // Nothing wears, so life cannot rank it.
    study.close();
    return new MachineStudy(
        MachineCase.open(scenario, Objective.BALANCED, false, catalog, book), false, lookup);
  }

  /** The bearings that a check would miss. */
  public static List<Fault> unnamed(MachineScenario scenario) {
    return MachineCase.faults(scenario, ShaftStudy::unnamed);
  }

  private MachineDesign ownDesigns(List<MachineLimit> couplings) {
    return new MachineDesign(
        machine,
        machine.shafts.stream().map(shaft -> requireNonNull(shaft.best)).toList(),
        couplings);
  }

  private Machine question() {
    return machine.question(requireNonNull(alone).figures);
  }

  @Override
  public Search<MachineDesign> search() {
    if (alone == null) {
      steps.giveUp();
    }
    return steps;
  }

  @Override
  public MachineDesign named() {
    MachineDesign named = ownDesigns(machine.couplings.all);
    named.finish();
    return named;
  }

  @Override
  public Recommendation present(Ranking<MachineDesign> ranking, int place, boolean brief) {
    return new MachinePresenter(machine, ranking.designs().get(place))
        .present(
            place + 1,
            alone,
            steps.outcome().lowerBound(),
            alone != null && ranking.proved() && place == 0,
            brief);
  }

  /** Of the shafts that have no design, each by itself, with its name before each support's. */
  @Override
  public List<ShaftRecommendation> unproven(@Nullable MachineDesign first, Request request) {
    return unfilled.stream()
        .limit(MOST_SHAFTS_CHANGED)
        .flatMap(
            shaft ->
                Unproven.of(shaft.search, null, 1, true).stream()
                    .map(
                        design ->
                            ShaftRecommendationBuilder.builder(design)
                                .confirm(
                                    design.confirm().stream()
                                        .map(
                                            one ->
                                                ConfirmBuilder.builder(one)
                                                    .support(shaft.name() + "." + one.support())
                                                    .build())
                                        .toList())
                                .build()))
        .toList();
  }

  @Override
  public String diagnosis(@Nullable MachineDesign failed) {
    if (failed != null) {
      List<String> failures = new ArrayList<>();
      for (int index = 0; index < machine.shafts.size(); index++) {
        MachineShaft shaft = machine.shafts.get(index);
        Failures.of(shaft.space.shaft, failed.designs.get(index))
            .forEach(failure -> failures.add(shaft.name() + ": " + failure));
      }
      machine.couplings.all.stream()
          .filter(coupling -> !coupling.holds(failed.figures))
          .forEach(coupling -> failures.add(machine.couplings.describe(coupling) + " is not met"));
      return String.join("; ", failures) + ".";
    }
    StringJoiner diagnosis = new StringJoiner(" ");
    unfilled.forEach(
        shaft ->
            diagnosis
                .add("Shaft " + shaft.name() + " has no design by itself.")
                .add(new Funnel(shaft.search).diagnosis()));
    if (unfilled.isEmpty()) {
      diagnosis.add("Every shaft has designs by itself.");
      if (steps.outcome().isFound()) {
        diagnosis.add(
            "Every machine that was found fails on its fits or clearance, though another may pass.");
      }
      for (Conflicts.Conflict conflict : conflicts().find()) {
        boolean one = conflict.couplings().size() == 1;
        String lead =
            conflict.proved()
                ? one ? "This constraint cannot hold: " : "These constraints cannot hold together: "
                : "The search found no machine, though one may exist, that meets ";
        diagnosis.add(lead + machine.couplings.describe(conflict.couplings()) + ".");
      }
    }
    return diagnosis.toString();
  }

  /** Each support after its shaft's name. */
  @Override
  public List<NeededRating> needed(@Nullable MachineDesign failed) {
    return unfilled.stream()
        .flatMap(
            shaft ->
                new NeededRatings(shaft.search)
                    .list().stream()
                        .map(
                            one ->
                                NeededRatingBuilder.builder(one)
                                    .support(shaft.name() + "." + one.support())
                                    .build()))
        .toList();
  }

  @Override
  public List<Relaxation> changes() {
    if (unfilled.isEmpty()) {
      return conflicts().find().stream()
          .limit(1)
          .flatMap(conflict -> conflicts().changes(conflict, machine).stream())
          .toList();
    }
    return unfilled.stream()
        .limit(MOST_SHAFTS_CHANGED)
        .flatMap(
            shaft ->
                ShaftChanges.of(shaft.search).ranked().stream()
                    .map(
                        change ->
                            new Relaxation(
                                MachineCase.keyOf(shaft.name(), change.key()),
                                change.value(),
                                shaft.name() + " by itself: " + change.design())))
        .toList();
  }

  @Override
  public List<NearMiss> nearMisses() {
    return unfilled.stream()
        .limit(MOST_SHAFTS_CHANGED)
        .flatMap(
            shaft ->
                Failures.nearMisses(shaft.search).stream()
                    .map(
                        miss -> new NearMiss(shaft.name() + ": " + miss.design(), miss.failures())))
        .toList();
  }

  /** With no machine to compare against, each shaft answers as it would by itself. */
  @Override
  public WhyNot whyNot(String asked, Ranking<MachineDesign> ranking, int top) {
    Query query = Query.of(asked, lookup, machine.scenario.shafts());
    // The candidate may be in no sound machine, and yet pass.
    machine.soundOnly = false;
    return alone == null || ranking.designs().isEmpty()
        ? MachineWhyNot.alone(machine, query)
        : MachineWhyNot.of(machine, question(), ranking.designs().get(0), query);
  }

  @Override
  public Objective objective() {
    return machine.objective;
  }

  @Override
  public List<String> warnings(Ranking<MachineDesign> ranking) {
    return machine.warnings();
  }

  @Override
  public List<Assumption> assumptions(Ranking<MachineDesign> ranking) {
    List<Assumption> assumptions = new ArrayList<>(machine.assumptions());
    for (int index = 0; index < machine.shafts.size() && !ranking.designs().isEmpty(); index++) {
      MachineShaft shaft = machine.shafts.get(index);
      shaft
          .space
          .shaft
          .assumptionsOf(ranking.designs().get(0).designs.get(index).layout())
          .forEach(one -> assumptions.add(MachineCase.of(shaft.name(), one)));
    }
    return assumptions;
  }

  @Override
  public Audit audit(boolean feasible, boolean idleRules) {
    return machine.audit(idleRules);
  }

  @Override
  public void close() {
    machine.close();
  }

  private Conflicts conflicts() {
    if (conflicts == null) {
      conflicts = new Conflicts(question(), steps.outcome());
    }
    return conflicts;
  }
}
