package dev.raceway.result;

import dev.raceway.scenario.Objective;
import dev.raceway.scenario.Range;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to {@code select}, {@code check} or {@code explain}.
 *
 * @param format the version of this layout
 * @param scenario the scenario's name
 * @param feasible whether a design was found, or the named one passed every check
 * @param diagnosis why it is not feasible, in a sentence; otherwise null
 * @param assumptions every value that the scenario did not state
 * @param nearestMisses when nothing fits, the designs that fail by least
 * @param otherParts where a rolling bearing is the wrong part, the parts that fit the bore
 * @param whyNot what became of the candidate that was asked about; otherwise null
 * @param landscape feasible designs for a plot, when a report asks for them; otherwise empty
 * @param needed when nothing fits, the ratings that would do: by support, best type first
 * @param loadScale the least and the largest {@code load_scale} of the duty; null when all are 1
 * @param proved false when there were too many designs to rule out a better one, or any at all
 * @param unproven designs that break no known limit but rest on a figure that only the maker can
 *     give; none of them passes
 */
@RecordBuilder
public record Result(
    int format,
    String scenario,
    boolean feasible,
    @Nullable String diagnosis,
    Objective objective,
    List<String> warnings,
    List<Assumption> assumptions,
    List<Recommendation> recommendations,
    Audit audit,
    List<Relaxation> relaxations,
    List<NearMiss> nearestMisses,
    List<OtherPart> otherParts,
    @Nullable WhyNot whyNot,
    List<DesignPoint> landscape,
    List<NeededRating> needed,
    @Nullable Range loadScale,
    boolean proved,
    List<ShaftRecommendation> unproven) {

  public static final int FORMAT = 1;

  /** Without unproven designs. */
  public Result(
      int format,
      String scenario,
      boolean feasible,
      @Nullable String diagnosis,
      Objective objective,
      List<String> warnings,
      List<Assumption> assumptions,
      List<Recommendation> recommendations,
      Audit audit,
      List<Relaxation> relaxations,
      List<NearMiss> nearestMisses,
      List<OtherPart> otherParts,
      @Nullable WhyNot whyNot,
      List<DesignPoint> landscape,
      List<NeededRating> needed,
      @Nullable Range loadScale,
      boolean proved) {
    this(
        format,
        scenario,
        feasible,
        diagnosis,
        objective,
        warnings,
        assumptions,
        recommendations,
        audit,
        relaxations,
        nearestMisses,
        otherParts,
        whyNot,
        landscape,
        needed,
        loadScale,
        proved,
        List.of());
  }

  /** Without needed ratings or a load scale. */
  public Result(
      int format,
      String scenario,
      boolean feasible,
      @Nullable String diagnosis,
      Objective objective,
      List<String> warnings,
      List<Assumption> assumptions,
      List<Recommendation> recommendations,
      Audit audit,
      List<Relaxation> relaxations,
      List<NearMiss> nearestMisses,
      List<OtherPart> otherParts,
      @Nullable WhyNot whyNot,
      List<DesignPoint> landscape) {
    this(
        format,
        scenario,
        feasible,
        diagnosis,
        objective,
        warnings,
        assumptions,
        recommendations,
        audit,
        relaxations,
        nearestMisses,
        otherParts,
        whyNot,
        landscape,
        List.of(),
        null,
        recommendations.isEmpty()
            || !(recommendations.get(0) instanceof MachineRecommendation machine)
            || machine.optimal()
            || machine.lowerBound() == null);
  }

  public Result withNeeded(List<NeededRating> ratings) {
    return ResultBuilder.builder(this).needed(ratings).build();
  }

  public Result withLoadScale(@Nullable Range scale) {
    return ResultBuilder.builder(this).loadScale(scale).build();
  }

  /** Those of the first design. */
  public List<String> cautions() {
    return recommendations.isEmpty() ? List.of() : recommendations.get(0).cautions();
  }
}
