package dev.raceway.search.slewing;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Designations;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.guidance.RuleBook;
import dev.raceway.mechanics.slewing.RatedRing;
import dev.raceway.result.Assumption;
import dev.raceway.result.Audit;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.DesignPoint;
import dev.raceway.result.FunnelStage;
import dev.raceway.result.NearMiss;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Relaxation;
import dev.raceway.result.WhyNot;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.RingStructure;
import dev.raceway.scenario.SlewingScenario;
import dev.raceway.search.explain.Failures;
import dev.raceway.search.explain.Landscape;
import dev.raceway.search.explain.Query;
import dev.raceway.search.explain.Standing;
import dev.raceway.search.loop.Contender;
import dev.raceway.search.loop.Ranking;
import dev.raceway.search.loop.Search;
import dev.raceway.search.loop.Selection;
import dev.raceway.search.loop.Study;
import dev.raceway.search.options.RatedCatalog;
import dev.raceway.search.solver.DesignSearch;
import dev.raceway.search.solver.DesignSearch.Goal;
import dev.raceway.search.solver.DesignSolver;
import dev.raceway.search.solver.Penalties;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The study of a slewing ring. If the scenario names one, only that one competes. */
public final class RingStudy implements Study<RingTrial> {

  private static final String ESTIMATES =
      "Load ratings that the catalogue lacks are Raceway's estimates, since JB/T 10471-2004 gives none;"
          + " confirm them with the maker, and state the maker's as slewing.static_rating and slewing.dynamic_rating.";

  private final RatedCatalog catalog;
  private final RuleBook book;
  private final Lookup lookup;
  private final RingCase ringCase;
  private final List<RingTrial> trials;

  public RingStudy(SlewingScenario scenario, RatedCatalog catalog, RuleBook book, Lookup lookup) {
    this.catalog = catalog;
    this.book = book;
    this.lookup = lookup;
    Bearing named = scenario.bearing();
    ringCase =
        book.consult(
            rules ->
                new RingCase(
                    scenario,
                    rules,
                    named == null ? catalog.rings() : List.of(RatedRing.of(named))));
    trials = ringCase.trials;
  }

  /** What a check would miss. */
  public static List<Fault> unnamed(SlewingScenario scenario) {
    return scenario.bearing() != null
        ? List.of()
        : List.of(
            scenario
                .origin()
                .fault(
                    "slewing.bearing",
                    "missing: a check needs the ring",
                    "name it, such as 011.40.1000, or use select"));
  }

  @Override
  public Search<RingTrial> search() {
    return new DesignSearch<>(DesignSolver.STANDARD, ringCase, Goal.RANKING);
  }

  @Override
  public RingTrial named() {
    return trials.get(0);
  }

  @Override
  public Recommendation present(Ranking<RingTrial> ranking, int place, boolean brief) {
    RingTrial shown = ranking.designs().get(place);
    List<String> variants =
        trials.stream()
            .filter(
                trial ->
                    trial.isFeasible()
                        && !trial.equals(shown)
                        && trial.foldKey().equals(shown.foldKey()))
            .map(RingTrial::name)
            .toList();
    return new RingDesign(ringCase, shown)
        .recommendation(place + 1, ringCase.advise(shown), variants);
  }

  @Override
  public String diagnosis(@Nullable RingTrial failed) {
    List<RingTrial> left = trials;
    for (CheckId id : CheckId.values()) {
      List<RingTrial> next = left.stream().filter(trial -> trial.passes(id)).toList();
      if (next.isEmpty() && !left.isEmpty()) {
        RingTrial nearest = nearest(left);
        String why = String.join("; ", failures(nearest));
        return trials.size() == 1
            ? Numbers.fill("{} does not pass: {}.", nearest.name(), why)
            : Numbers.fill(
                "The {} check removed the last rings. The nearest was {}: {}.",
                id,
                nearest.name(),
                why);
      }
      left = next;
    }
    return "The catalogue holds no slewing ring or crossed roller bearing.";
  }

  @Override
  public List<Relaxation> changes() {
    return new RingChanges(
            ringCase,
            eased -> {
              try (RingStudy changed = new RingStudy(eased, catalog, book, lookup)) {
                return Selection.best(changed.search());
              }
            })
        .relaxations();
  }

  @Override
  public List<NearMiss> nearMisses() {
    return DesignSearch.nearest(ringCase, Failures.NEAR_MISSES_SHOWN).stream()
        .map(trial -> new NearMiss(trial.name(), failures(trial)))
        .toList();
  }

  @Override
  public WhyNot whyNot(String asked, Ranking<RingTrial> ranking, int top) {
    List<RingTrial> meant = trials.stream().filter(meant(asked)).toList();
    if (meant.isEmpty()) {
      Bearing named = ringCase.scenario.bearing();
      String why =
          named != null
              ? "the scenario names " + named.designation()
              : "only the catalogue's slewing rings and crossed roller bearings compete here";
      return new WhyNot(asked, false, asked + " was not tried: " + why + ".", List.of());
    }
    RingTrial best = nearest(meant);
    return best.isFeasible()
        ? new Standing(objective(), ranking.designs()).passes(asked, "", best, List.of())
        : Standing.fails(
            asked,
            best.failures().stream()
                .map(check -> new WhyNot.Finding(best.name(), check.id().id(), check.describe()))
                .toList());
  }

  /** Empty without a speed, for the plot's lives are in hours. */
  @Override
  public List<DesignPoint> landscape(Ranking<RingTrial> ranking) {
    List<DesignPoint> points = new ArrayList<>();
    for (RingTrial trial : trials) {
      Double basicH = ringCase.demands.hours(trial.loaded.revolutions());
      if (trial.isFeasible() && basicH != null && Double.isFinite(basicH)) {
        RatedRing ring = trial.loaded.ring();
        points.add(
            new DesignPoint(
                trial.name(),
                ring.structure().label(),
                ring.massKg(),
                trial.cost,
                ringCase.demands.a1() * basicH,
                false));
      }
    }
    return Landscape.withFront(points, points.size());
  }

  @Override
  public Objective objective() {
    return ringCase.objective();
  }

  @Override
  public List<String> warnings(Ranking<RingTrial> ranking) {
    List<String> warnings = new ArrayList<>(ringCase.scenario.warnings());
    if ((ranking.designs().isEmpty() ? trials : ranking.designs())
        .stream().anyMatch(trial -> trial.loaded.ring().capacitiesEstimated())) {
      warnings.add(ESTIMATES);
    }
    warnings.addAll(ringCase.rules.warnings());
    return warnings;
  }

  @Override
  public List<Assumption> assumptions(Ranking<RingTrial> ranking) {
    return ringCase.rules.assumptions();
  }

  @Override
  public Audit audit(boolean feasible, boolean idleRules) {
    List<FunnelStage> stages = new ArrayList<>();
    stages.add(stage("catalogue", catalog.whole().entries().size()));
    stages.add(
        stage(
            ringCase.scenario.bearing() == null ? "slewing rings and crossed rollers" : "named",
            trials.size()));
    List<RingTrial> left = trials;
    for (CheckId id : CheckId.values()) {
      if (left.stream()
          .flatMap(trial -> trial.checks.stream())
          .anyMatch(check -> check.id() == id)) {
        left = left.stream().filter(trial -> trial.passes(id)).toList();
        stages.add(stage(id.label(), left.size()));
      }
    }
    return ringCase.rules.audit(stages, idleRules);
  }

  @Override
  public void close() {
    ringCase.rules.close();
  }

  private Predicate<RingTrial> meant(String asked) {
    for (RingStructure structure : RingStructure.values()) {
      if (Query.names(asked, structure)) {
        return trial -> trial.family().equals(structure.id());
      }
    }
    Predicate<RingTrial> spelt =
        trial -> Designations.key(trial.name()).equals(Designations.key(asked));
    if (trials.stream().anyMatch(spelt)) {
      return spelt;
    }
    Query query = Query.of(asked, lookup, List.of());
    return trial -> query.matches().test(trial.bearing());
  }

  /** The best that passes, or else the one that misses by least. */
  private static RingTrial nearest(List<RingTrial> trials) {
    return Collections.min(
        trials,
        Comparator.<RingTrial>comparingLong(trial -> Penalties.of(trial.failures()))
            .thenComparing(Contender.ORDER));
  }

  private static List<String> failures(RingTrial trial) {
    return trial.failures().stream().map(Check::describe).toList();
  }

  private static FunnelStage stage(String name, int left) {
    return new FunnelStage(name, left, Map.of(RingCase.SUPPORT, left));
  }
}
