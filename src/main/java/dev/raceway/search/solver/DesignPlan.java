package dev.raceway.search.solver;

import dev.raceway.search.solver.Decision.PlannedArrangement;
import dev.raceway.search.solver.Decision.PlannedDesign;
import dev.raceway.search.solver.Decision.PlannedSupport;
import dev.raceway.search.solver.Decision.PlannedType;
import dev.raceway.search.solver.ValueRanges.ArrangementRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.score.buildin.bendablelong.BendableLongScore;

/** The planning solution: an arrangement, and a type and a bearing for each support. */
@PlanningSolution
public final class DesignPlan {

  /** A design that has its rank already. */
  public record RankedDesign(List<String> foldKeys) {

    /**
     * On three or more supports, a design that holds every part of a ranked one is no alternative
     * either: it only moves them about, or mixes in another.
     */
    boolean isRepeatedBy(List<String> decided) {
      return decided.containsAll(foldKeys)
          && (foldKeys.size() > 2
              || (decided.size() == foldKeys.size() && foldKeys.containsAll(decided)));
    }
  }

  /** Asks for a design that neither skids nor runs dry. */
  public record SoundOnly() {}

  /** A combination of types that this rank must differ from. */
  public record ShownTypes(Set<String> families, int supports) {

    static ShownTypes of(RatedDesign design) {
      return new ShownTypes(
          design.options().stream().map(Option::family).collect(Collectors.toSet()),
          design.options().size());
    }

    boolean isRepeatedBy(List<String> decided) {
      return decided.size() == supports
          && families.containsAll(decided)
          && decided.containsAll(families);
    }
  }

  @PlanningEntityCollectionProperty private List<Decision> decisions = new ArrayList<>();
  @ProblemFactCollectionProperty private List<RankedDesign> ranked = List.of();
  @ProblemFactCollectionProperty private List<ShownTypes> shown = List.of();

  @ProblemFactCollectionProperty List<SoundOnly> soundOnly = List.of();

  @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = DesignConstraints.SOFT_LEVELS)
  private @Nullable BendableLongScore score;

  /** For the solver's cloning. */
  public DesignPlan() {}

  /** With nothing decided. */
  DesignPlan(ValueRanges ranges, List<RankedDesign> ranked, List<ShownTypes> shown) {
    this.ranked = ranked;
    this.shown = shown;
    soundOnly = ranges.soundOnly ? List.of(new SoundOnly()) : List.of();
    add(new PlannedArrangement(), ranges, 0);
    IntStream.range(0, ranges.supports())
        .forEach(support -> add(new PlannedType(), ranges, support));
    IntStream.range(0, ranges.supports())
        .forEach(support -> add(new PlannedSupport(), ranges, support));
    add(new PlannedDesign(), ranges, 0);
  }

  List<Decision> decisions() {
    return decisions;
  }

  /**
   * Null while something is undecided, or when it breaks its hard constraints by more than this.
   */
  @Nullable RatedDesign designWithin(long miss) {
    return score != null && score.isSolutionInitialized() && -score.hardScore(0) <= miss
        ? design()
        : null;
  }

  RatedDesign design() {
    return ((PlannedDesign) decisions.get(decisions.size() - 1)).design();
  }

  /** Whether these options may take the rank. */
  boolean admits(List<? extends Option> options) {
    List<String> foldKeys = options.stream().map(Option::foldKey).toList();
    List<String> families = options.stream().map(Option::family).toList();
    return ranked.stream().noneMatch(one -> one.isRepeatedBy(foldKeys))
        && shown.stream().noneMatch(one -> one.isRepeatedBy(families));
  }

  /** The value of each decision that leads to these options. */
  List<Object> valuesOf(ArrangementRange arrangement, List<Option> options) {
    List<Object> values = new ArrayList<>(List.of(arrangement));
    options.forEach(
        option -> values.add(arrangement.supports.get(option.support()).familyOf(option)));
    values.addAll(options);
    values.add(decisions.get(0).ranges().rating.apply(options));
    return values;
  }

  private void add(Decision decision, ValueRanges ranges, int support) {
    decision.ranges = ranges;
    decision.support = support;
    decision.earlier = new ArrayList<>(decisions);
    decisions.add(decision);
  }
}
