package dev.raceway.search;

import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.guidance.RuleBook;
import dev.raceway.result.Audit;
import dev.raceway.result.Result;
import dev.raceway.result.ResultBuilder;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Scenario;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.SlewingScenario;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.loop.Contender;
import dev.raceway.search.loop.Ranking;
import dev.raceway.search.loop.Request;
import dev.raceway.search.loop.Selection;
import dev.raceway.search.loop.Study;
import dev.raceway.search.machine.MachineStudy;
import dev.raceway.search.options.RatedCatalog;
import dev.raceway.search.shaft.ShaftStudy;
import dev.raceway.search.slewing.RingStudy;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers scenarios from one catalogue and one rule book. Safe to share among threads. */
public final class Engine {

  private final RatedCatalog catalog;
  private final RuleBook book;
  private final Lookup lookup;

  public Engine(Catalog catalog, RuleBook book, Lookup lookup) {
    this.catalog = new RatedCatalog(catalog);
    this.book = book;
    this.lookup = lookup;
  }

  /** Ranks the designs that meet the scenario. */
  public Result select(Scenario scenario, Request request) {
    return answer(scenario, false, request);
  }

  /** Evaluates the bearings that the scenario names. */
  public Result check(Scenario scenario, Request request) {
    List<Fault> unnamed = unnamed(scenario);
    if (!unnamed.isEmpty()) {
      throw new BadInputException(unnamed);
    }
    return answer(scenario, true, request);
  }

  /** A check when every bearing is named, and otherwise a selection. */
  public Result explain(Scenario scenario, Request request) {
    return answer(scenario, namesEveryBearing(scenario), request);
  }

  /** Whether the scenario leaves nothing to choose. */
  public boolean namesEveryBearing(Scenario scenario) {
    return unnamed(scenario).isEmpty();
  }

  private Result answer(Scenario scenario, boolean checks, Request request) {
    try (Study<?> study = open(scenario, checks)) {
      return answer(study, scenario, checks, request);
    }
  }

  private Study<?> open(Scenario scenario, boolean checks) {
    if (scenario instanceof SlewingScenario ring) {
      return new RingStudy(ring, catalog, book, lookup);
    }
    if (scenario instanceof MachineScenario machine) {
      return MachineStudy.open(machine, checks, catalog, book, lookup);
    }
    return new ShaftStudy(
        ShaftSearch.open((ShaftScenario) scenario, catalog, book, List.of()), lookup);
  }

  private static <D extends Contender> Result answer(
      Study<D> study, Scenario scenario, boolean checks, Request request) {
    Ranking<D> ranking =
        checks
            ? new Ranking<>(List.of(study.named()), true, true)
            : Selection.rank(study.search(), request.top());
    D first = ranking.first().orElse(null);
    boolean feasible = first != null && first.isFeasible();
    boolean suggests = first == null && !request.brief();
    String asked = request.whyNot();
    // In this order, since the rules go on concluding until the audit is taken.
    return ResultBuilder.builder()
        .format(Result.FORMAT)
        .scenario(scenario.name())
        .objective(study.objective())
        .loadScale(loadScale(scenario))
        .feasible(feasible)
        .proved(ranking.proved())
        .recommendations(
            IntStream.range(0, ranking.designs().size())
                .mapToObj(place -> study.present(ranking, place, request.brief()))
                .toList())
        .diagnosis(feasible ? null : study.diagnosis(first))
        .needed(feasible ? List.of() : study.needed(first))
        .relaxations(suggests ? study.changes() : List.of())
        .nearestMisses(suggests ? study.nearMisses() : List.of())
        .unproven(
            checks || (request.brief() && feasible) ? List.of() : study.unproven(first, request))
        .otherParts(study.otherParts())
        .warnings(study.warnings(ranking))
        .assumptions(study.assumptions(ranking))
        .audit(
            request.brief()
                ? new Audit(List.of(), List.of(), List.of())
                : study.audit(feasible, request.idleRules()))
        .whyNot(asked == null ? null : study.whyNot(asked, ranking, request.top()))
        .landscape(request.landscape() ? study.landscape(ranking) : List.of())
        .build();
  }

  /** What a check would miss. */
  private static List<Fault> unnamed(Scenario scenario) {
    if (scenario instanceof SlewingScenario ring) {
      return RingStudy.unnamed(ring);
    }
    return scenario instanceof MachineScenario machine
        ? MachineStudy.unnamed(machine)
        : ShaftStudy.unnamed((ShaftScenario) scenario);
  }

  /** Null when every load is as stated. */
  private static @Nullable Range loadScale(Scenario scenario) {
    List<ShaftScenario> shafts =
        scenario instanceof MachineScenario machine
            ? machine.shafts()
            : scenario instanceof ShaftScenario shaft ? List.of(shaft) : List.of();
    return shafts.stream()
        .flatMap(shaft -> shaft.duty().stream())
        .map(DutyStep::loadScale)
        .reduce((a, b) -> new Range(Math.min(a.min(), b.min()), Math.max(a.max(), b.max())))
        .filter(scale -> !scale.equals(Range.of(1)))
        .orElse(null);
  }
}
