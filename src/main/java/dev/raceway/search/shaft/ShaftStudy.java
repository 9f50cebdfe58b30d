package dev.raceway.search.shaft;

import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.result.Assumption;
import dev.raceway.result.Audit;
import dev.raceway.result.DesignPoint;
import dev.raceway.result.NearMiss;
import dev.raceway.result.NeededRating;
import dev.raceway.result.OtherPart;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Relaxation;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.ShaftRecommendationBuilder;
import dev.raceway.result.WhyNot;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import dev.raceway.search.explain.ChangeSearch;
import dev.raceway.search.explain.Failures;
import dev.raceway.search.explain.Funnel;
import dev.raceway.search.explain.Landscape;
import dev.raceway.search.explain.NeededRatings;
import dev.raceway.search.explain.Query;
import dev.raceway.search.explain.ShaftChanges;
import dev.raceway.search.explain.ShaftWhyNot;
import dev.raceway.search.finish.Presenter;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.finish.Unproven;
import dev.raceway.search.loop.Ranking;
import dev.raceway.search.loop.Request;
import dev.raceway.search.loop.Study;
import dev.raceway.search.options.Candidates;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.ShaftCase;
import dev.raceway.search.solver.DesignSearch;
import dev.raceway.search.solver.DesignSearch.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The study of one shaft. */
public final class ShaftStudy implements Study<Design> {

  /** Bores within this ratio have much the same load factors. */
  private static final double NEIGHBOURS = 1.25;

  private final ShaftSearch designs;
  private final ShaftCase shaft;
  private final Lookup lookup;
  private @Nullable DesignSearch<Design> search;
  private boolean changesLeftOut;

  public ShaftStudy(ShaftSearch designs, Lookup lookup) {
    this.designs = designs;
    this.lookup = lookup;
    shaft = designs.shaft;
  }

  /** The bearings that a check would miss. */
  public static List<Fault> unnamed(ShaftScenario scenario) {
    List<Fault> faults = new ArrayList<>();
    for (Support support : scenario.supports()) {
      String key = "supports." + support.name();
      if (support.bearing() == null) {
        faults.add(
            scenario
                .origin()
                .fault(
                    key + ".bearing",
                    "check needs a bearing here",
                    "name one, or run select to choose it"));
      } else if (Candidates.mustSplit(support) && support.thrustBearing() == null) {
        faults.add(
            scenario
                .origin()
                .fault(
                    key + ".thrust_bearing",
                    "check needs the thrust bearing here",
                    "name it, or run select to choose it"));
      }
    }
    return faults;
  }

  @Override
  public DesignSearch<Design> search() {
    if (search == null) {
      search = designs.search(Goal.RANKING);
    }
    return search;
  }

  @Override
  public Design named() {
    return designs.finishing.finished(designs.space.named());
  }

  @Override
  public Recommendation present(Ranking<Design> ranking, int place, boolean brief) {
    Presenter presenter = new Presenter(designs);
    Design design = ranking.designs().get(place);
    ShaftRecommendation shown = presenter.present(design, place + 1, brief);
    boolean chosen = place == 0 && !ShaftCase.isNamed(shaft.scenario);
    return ShaftRecommendationBuilder.builder(shown)
        .variants(brief ? List.of() : presenter.variants(design))
        .reasons(
            Stream.concat(
                    chosen ? Stream.of(whyFirst(ranking.proved())) : Stream.empty(),
                    shown.reasons().stream())
                .toList())
        .build();
  }

  private String whyFirst(boolean proved) {
    return (proved
            ? "Of all designs that pass, it "
            : "Of the designs that were tried and pass, it ")
        + switch (shaft.objective()) {
          case BALANCED -> "has the best balance of cost, size and suitability.";
          case MASS -> "is the lightest.";
          case COST -> "costs least.";
          case SIZE -> "takes the least room.";
          case LIFE -> "has the longest system life.";
          case FRICTION -> "has the least friction.";
        };
  }

  @Override
  public List<ShaftRecommendation> unproven(@Nullable Design first, Request request) {
    return Unproven.of(designs, first, request.top(), request.brief());
  }

  @Override
  public String diagnosis(@Nullable Design failed) {
    return failed == null
        ? new Funnel(designs).diagnosis()
        : String.join("; ", Failures.of(shaft, failed)) + ".";
  }

  @Override
  public List<NeededRating> needed(@Nullable Design failed) {
    if (failed != null) {
      shaft.consultation.tell(NeededRatings.shortOfLife(shaft, failed));
      return List.of();
    }
    NeededRatings needed = new NeededRatings(designs);
    shaft.consultation.tell(needed.shortOfLife());
    if (!needed.list().isEmpty()) {
      return needed.list();
    }
    // The catalogue may lack the bore, and then its neighbours lend their load factors.
    try (ShaftSearch near =
        withSupports(
            seat ->
                seat.withBore(
                    new Range(
                        seat.boreMm().min() / NEIGHBOURS, seat.boreMm().max() * NEIGHBOURS)))) {
      return new NeededRatings(near).list();
    }
  }

  @Override
  public List<Relaxation> changes() {
    ChangeSearch<ShaftScenario> changes = ShaftChanges.of(designs);
    changesLeftOut = changes.ranOut();
    return changes.ranked();
  }

  @Override
  public List<NearMiss> nearMisses() {
    return Failures.nearMisses(designs);
  }

  /** Where the scenario names other bearings, the answer is that of a free choice for its seats. */
  @Override
  public WhyNot whyNot(String asked, Ranking<Design> ranking, int top) {
    Query query = Query.of(asked, lookup, List.of(shaft.scenario));
    if (!ShaftCase.isNamed(shaft.scenario) || ranking.designs().stream().anyMatch(query::isIn)) {
      return ShaftWhyNot.of(
          designs, ranking.designs().stream().filter(Design::isFeasible).toList(), query);
    }
    try (ShaftSearch free = withSupports(Support::withoutBearings)) {
      WhyNot answer = ShaftWhyNot.of(free, free.rank(top).designs(), query);
      return new WhyNot(
          answer.candidate(),
          answer.feasible(),
          "In a free choice for these seats, " + answer.summary(),
          answer.findings());
    }
  }

  @Override
  public List<DesignPoint> landscape(Ranking<Design> ranking) {
    return Landscape.of(
        designs.space, ranking.designs(), search == null ? List.of() : search.rated());
  }

  @Override
  public List<OtherPart> otherParts() {
    return OtherParts.of(shaft);
  }

  @Override
  public Objective objective() {
    return shaft.objective();
  }

  @Override
  public List<String> warnings(Ranking<Design> ranking) {
    List<String> warnings = shaft.warnings();
    if (!ranking.proved()) {
      warnings.add(
          "There are too many designs to try them all, so "
              + (ranking.designs().isEmpty()
                  ? "one that passes may have been missed."
                  : "a better one than these may exist."));
    } else if (!ranking.allProved()) {
      warnings.add(
          "The first design is proved to be the best. For the later ranks there were too many designs to try them all.");
    }
    if (changesLeftOut) {
      warnings.add(
          (shaft.supports() > 2 ? "The shaft has many supports" : "The duty cycle is long")
              + ", so only some changes were tried, and coarsely.");
    }
    return warnings;
  }

  @Override
  public List<Assumption> assumptions(Ranking<Design> ranking) {
    List<Assumption> assumptions = new ArrayList<>(shaft.consultation.assumptions());
    ranking.first().ifPresent(first -> assumptions.addAll(shaft.assumptionsOf(first.layout())));
    return assumptions;
  }

  @Override
  public Audit audit(boolean feasible, boolean idleRules) {
    return shaft.consultation.audit(new Funnel(designs).stages(feasible), idleRules);
  }

  @Override
  public void close() {
    designs.close();
  }

  private ShaftSearch withSupports(UnaryOperator<Support> change) {
    return designs.changed(
        shaft.scenario.withSupports(shaft.scenario.supports().stream().map(change).toList()));
  }
}
