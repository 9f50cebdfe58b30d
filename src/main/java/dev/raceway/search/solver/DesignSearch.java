package dev.raceway.search.solver;

import dev.raceway.guidance.ranking.Weight.FamiliesShown;
import dev.raceway.search.loop.Contender;
import dev.raceway.search.loop.Search;
import dev.raceway.search.solver.DesignPlan.RankedDesign;
import dev.raceway.search.solver.DesignPlan.ShownTypes;
import dev.raceway.search.solver.ValueRanges.SupportRange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Has OptaPlanner find the best design of a space that may still take a rank. On one or two
 * supports branch and bound runs to its end. From three on it gets a fixed amount of work, after
 * which late acceptance search takes over.
 */
public final class DesignSearch<D extends RatedDesign> implements Search<D> {

  /** What is asked of the search. */
  public enum Goal {
    /** The best designs that pass. */
    RANKING,
    /** The same for one of many changed scenarios, with less work on late findings. */
    TRIAL,
    /** Whether some design passes. On many supports it may miss a rare one. */
    ANY,
    /** The designs that miss their checks by least. */
    NEAREST
  }

  private static final int FEW_SUPPORTS = 2;

  /** The scores that branch and bound may calculate for a ranking on many supports. */
  private static final long MOST_BOUNDED_SCORES = 60_000;

  /** The bearing loads that one solve may rate there, so that a long duty cycle ends too. */
  private static final long MOST_EFFORT = 30_000;

  /** Whatever they cost, a solve may rate this many designs. */
  private static final long LEAST_RATINGS = 128;

  /** Nothing bounds a miss, so only a space as small as this is searched exactly for the least. */
  private static final long MOST_FOR_EXACT_MISSES = 1_000;

  /** Later ranks meet the same designs again. Beyond so many bearings, they are rated anew. */
  private static final int MOST_BEARINGS_KEPT = 8_000;

  private static final int MOST_SETBACKS = 5_000;
  private static final int MOST_SETBACKS_IN_TRIAL = 40;
  private static final int MOST_SETBACKS_IN_LOCAL_SEARCH = 3;
  private static final int MOST_RIVALS_AT_A_SUPPORT = 300;

  private final DesignSolver solver;
  private final SearchSpace<D> space;
  private final Goal goal;
  private final Map<List<Option>, D> rated = new LinkedHashMap<>();
  private ValueRanges ranges;
  private boolean fedBack;
  private boolean exact = true;
  private boolean typesLeft = true;
  private long boundedScoresLeft = MOST_BOUNDED_SCORES;
  private long ratings;

  public DesignSearch(DesignSolver solver, SearchSpace<D> space, Goal goal) {
    this.solver = solver;
    this.space = space;
    this.goal = goal;
    ranges = new ValueRanges(space, this::rate, goal == Goal.RANKING);
  }

  /** The designs that miss their checks by least, unfinished. */
  public static <D extends RatedDesign> List<D> nearest(SearchSpace<D> space, int count) {
    DesignSearch<D> search = new DesignSearch<>(DesignSolver.STANDARD, space, Goal.NEAREST);
    List<D> nearest = new ArrayList<>();
    while (nearest.size() < count) {
      D next = search.solve(nearest, List.of());
      if (next == null) {
        break;
      }
      nearest.add(next);
    }
    return nearest;
  }

  /** The sound designs first, and the others once those have run out. */
  @Override
  public @Nullable D solve(List<D> ranked) {
    if (fedBack) {
      ranges = new ValueRanges(space, this::rate, ranges.soundOnly);
      fedBack = false;
    }
    D design = varied(ranked);
    if (design == null && ranges.soundOnly) {
      ranges = new ValueRanges(space, this::rate, false);
      typesLeft = true;
      return varied(ranked);
    }
    return design;
  }

  private @Nullable D varied(List<D> ranked) {
    // A rank goes to new types once the rest can no longer make up the number without it.
    FamiliesShown variety = space.weights().familiesShown();
    List<ShownTypes> shown = ranked.stream().map(ShownTypes::of).distinct().toList();
    int ranksLeft = variety.amongFirst() - ranked.size();
    if (typesLeft && ranksLeft > 0 && variety.families() - shown.size() >= ranksLeft) {
      D other = solve(ranked, shown);
      if (other != null) {
        return other;
      }
      typesLeft = false;
    }
    return solve(ranked, List.of());
  }

  private @Nullable D solve(List<D> ranked, List<ShownTypes> shown) {
    if (ranges.arrangements.isEmpty()) {
      return null;
    }
    DesignPlan plan =
        ranges.supports() <= FEW_SUPPORTS
            ? solver.branchAndBound(plan(ranked, shown), scores -> false).plan()
            : withinLimits(ranked, shown);
    RatedDesign design = plan.designWithin(goal == Goal.NEAREST ? Penalties.FORBIDDEN - 1 : 0);
    return design == null ? null : rate(List.copyOf(design.options()));
  }

  @Override
  public boolean isExact() {
    return exact;
  }

  @Override
  public boolean finish(D design) {
    boolean stands = space.finish(design);
    fedBack |= !stands;
    return stands;
  }

  @Override
  public int mostSetbacks() {
    // Each setback costs a whole solve here, which only branch and bound has a budget for.
    if (ranges.supports() > FEW_SUPPORTS) {
      return goal != Goal.RANKING
          ? 1
          : exact ? MOST_SETBACKS_IN_TRIAL : MOST_SETBACKS_IN_LOCAL_SEARCH;
    }
    return goal == Goal.RANKING ? MOST_SETBACKS : goal == Goal.TRIAL ? MOST_SETBACKS_IN_TRIAL : 1;
  }

  /** Those of its arrangement and types. */
  @Override
  public Iterable<D> rivals(D design, List<D> ranked, int most) {
    if (ranges.supports() > FEW_SUPPORTS) {
      return List.of();
    }
    List<SupportRange> supports = ranges.arrangementOf(design.options().get(0)).supports;
    List<List<Option>> offered =
        design.options().stream()
            .map(
                own ->
                    supports.get(own.support()).familyOf(own).options.stream()
                        .limit(Math.min(most, MOST_RIVALS_AT_A_SUPPORT))
                        .toList())
            .toList();
    return () ->
        combinations(offered)
            .filter(plan(ranked, List.of())::admits)
            .map(options -> Map.entry(ranges.leastCharge(options), options))
            .sorted(Map.Entry.comparingByKey())
            .limit(most)
            .map(rival -> rate(rival.getValue()))
            .iterator();
  }

  /** The designs that the solver has come by, passing or not. */
  public Collection<D> rated() {
    return rated.values();
  }

  /** Every way to take one from each list. */
  public static <T> Stream<List<T>> combinations(List<List<T>> offered) {
    Stream<List<T>> all = Stream.of(List.of());
    for (List<T> one : offered) {
      all =
          all.flatMap(
              start ->
                  one.stream()
                      .map(next -> Stream.concat(start.stream(), Stream.of(next)).toList()));
    }
    return all;
  }

  private DesignPlan withinLimits(List<D> ranked, List<ShownTypes> shown) {
    boolean rough = goal == Goal.ANY || goal == Goal.NEAREST;
    // The first rank of a ranking gets the most work, and a mere yes or a near miss the least.
    long mostRatings =
        Math.max(
            LEAST_RATINGS,
            MOST_EFFORT / space.ratingEffort() / (rough ? 10 : ranked.isEmpty() ? 1 : 4));
    if (exact && !(rough && size() > MOST_FOR_EXACT_MISSES)) {
      long last = ratings + mostRatings;
      DesignSolver.Solved solved =
          solver.branchAndBound(
              plan(ranked, shown), scores -> scores > boundedScoresLeft || ratings > last);
      boundedScoresLeft -= solved.scores();
      if (solved.exact()) {
        return solved.plan();
      }
    }
    exact = false;
    DesignPlan plan = plan(ranked, shown);
    List<Option> start =
        rated.values().stream()
            .filter(
                design ->
                    design.isFeasible()
                        && (design.isSound() || !ranges.soundOnly)
                        && plan.admits(design.options()))
            .min(Contender.ORDER)
            .map(design -> List.<Option>copyOf(design.options()))
            .orElseGet(this::safest);
    Iterator<Object> values = plan.valuesOf(ranges.arrangementOf(start.get(0)), start).iterator();
    plan.decisions().forEach(decision -> decision.value = values.next());
    return solver.lateAcceptance(plan, Long.highestOneBit(mostRatings), goal == Goal.ANY);
  }

  /** The design whose options risk least, and of those the one whose bound is least. */
  private List<Option> safest() {
    return ranges.arrangements.stream()
        .map(
            one ->
                one.supports.stream()
                    .map(
                        support ->
                            Collections.min(
                                support.options, Comparator.comparingLong(Option::risk)))
                    .toList())
        .min(
            Comparator.<List<Option>>comparingLong(
                    options -> options.stream().mapToLong(Option::risk).sum())
                .thenComparingLong(ranges::leastCharge))
        .orElseThrow();
  }

  /** How many designs there are. */
  private double size() {
    return ranges.arrangements.stream()
        .mapToDouble(
            one ->
                one.supports.stream()
                    .mapToDouble(support -> support.options.size())
                    .reduce(1, (a, b) -> a * b))
        .sum();
  }

  private DesignPlan plan(List<D> ranked, List<ShownTypes> shown) {
    return new DesignPlan(
        ranges, ranked.stream().map(design -> new RankedDesign(design.foldKeys())).toList(), shown);
  }

  private D rate(List<Option> options) {
    D design = rated.get(options);
    if (design == null) {
      design = space.rate(options);
      ratings++;
      if (rated.size() * options.size() < MOST_BEARINGS_KEPT) {
        rated.put(options, design);
      }
    }
    return design;
  }
}
