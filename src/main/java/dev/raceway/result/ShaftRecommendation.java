package dev.raceway.result;

import dev.raceway.scenario.Arrangement;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bearings of one shaft.
 *
 * @param cost in the catalogue's currency, or relative to a 6208 when it has no prices
 * @param sizeCm3 the volume of the cylinders that enclose the bearings
 * @param systemLifeH the life of all bearings together; null when nothing turns under load
 * @param loadMargin the factor by which all loads may grow before a check fails
 * @param score what the design is ranked by; lower is better
 * @param checks of the arrangement as a whole; each bearing has its own
 * @param variants feasible bearings of the same type and size that were folded into this entry
 * @param bending null when the shaft's bending is not worked out
 * @param cautions the warnings, of the design or the scenario, that bear on the verdict
 * @param confirm what to ask the maker; empty for a design that passes
 */
@RecordBuilder
public record ShaftRecommendation(
    int rank,
    boolean feasible,
    Arrangement arrangement,
    double massKg,
    double cost,
    CostBasis costBasis,
    double sizeCm3,
    @Nullable Double systemLifeH,
    @Nullable Double loadMargin,
    double frictionTorqueNm,
    double powerLossW,
    Score score,
    List<String> reasons,
    List<String> warnings,
    List<Check> checks,
    List<SupportResult> supports,
    List<String> variants,
    List<Part> parts,
    @Nullable Bending bending,
    List<String> cautions,
    List<Confirm> confirm)
    implements Recommendation {

  /** A design with nothing to ask the maker. */
  public ShaftRecommendation(
      int rank,
      boolean feasible,
      Arrangement arrangement,
      double massKg,
      double cost,
      CostBasis costBasis,
      double sizeCm3,
      @Nullable Double systemLifeH,
      @Nullable Double loadMargin,
      double frictionTorqueNm,
      double powerLossW,
      Score score,
      List<String> reasons,
      List<String> warnings,
      List<Check> checks,
      List<SupportResult> supports,
      List<String> variants,
      List<Part> parts,
      @Nullable Bending bending,
      List<String> cautions) {
    this(
        rank,
        feasible,
        arrangement,
        massKg,
        cost,
        costBasis,
        sizeCm3,
        systemLifeH,
        loadMargin,
        frictionTorqueNm,
        powerLossW,
        score,
        reasons,
        warnings,
        checks,
        supports,
        variants,
        parts,
        bending,
        cautions,
        List.of());
  }

  /** A design without cautions, whose bending is not worked out. */
  public ShaftRecommendation(
      int rank,
      boolean feasible,
      Arrangement arrangement,
      double massKg,
      double cost,
      CostBasis costBasis,
      double sizeCm3,
      @Nullable Double systemLifeH,
      @Nullable Double loadMargin,
      double frictionTorqueNm,
      double powerLossW,
      Score score,
      List<String> reasons,
      List<String> warnings,
      List<Check> checks,
      List<SupportResult> supports,
      List<String> variants,
      List<Part> parts) {
    this(
        rank,
        feasible,
        arrangement,
        massKg,
        cost,
        costBasis,
        sizeCm3,
        systemLifeH,
        loadMargin,
        frictionTorqueNm,
        powerLossW,
        score,
        reasons,
        warnings,
        checks,
        supports,
        variants,
        parts,
        null,
        List.of());
  }

  /** The bearings of all supports, in order. */
  public List<BearingResult> bearings() {
    return supports.stream().flatMap(support -> support.bearings().stream()).toList();
  }

  /**
   * The same design with other figures at its supports, and further failures, cautions and remarks.
   */
  public ShaftRecommendation with(
      List<SupportResult> value,
      List<Check> failures,
      List<String> moreCautions,
      List<String> moreRemarks) {
    return ShaftRecommendationBuilder.builder(this)
        .feasible(feasible && failures.isEmpty())
        .warnings(Stream.of(moreCautions, warnings, moreRemarks).flatMap(List::stream).toList())
        .checks(Stream.concat(checks.stream(), failures.stream()).toList())
        .supports(List.copyOf(value))
        .cautions(Stream.concat(cautions.stream(), moreCautions.stream()).toList())
        .build();
  }
}
