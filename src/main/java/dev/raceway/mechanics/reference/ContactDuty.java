package dev.raceway.mechanics.reference;

import dev.raceway.bearing.Bearing;
import dev.raceway.mechanics.contact.BearingModel;
import dev.raceway.mechanics.contact.LoadDistribution;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a duty cycle asks of the contacts in one bearing or set.
 *
 * @param peak the load that comes nearest to denting it
 * @param preloadN between the opposed rows of a set
 * @param innerTurns whether it is the inner ring that turns against the load
 * @param statedClearanceUm the working clearance, if the scenario states it
 */
@RecordBuilder
public record ContactDuty(
    Bearing bearing,
    BearingModel model,
    List<Step> steps,
    Force peak,
    double topSpeedRpm,
    double tiltRad,
    double preloadN,
    boolean innerTurns,
    @Nullable Double statedClearanceUm,
    Demand demand) {

  /**
   * What is asked of the bearing's life.
   *
   * @param a1 the life factor for the reliability
   * @param requiredH 0 where life is no requirement
   * @param catalogueH a1 L10h of ISO 281
   * @param decides whether it is the reference life that is held against the requirement
   * @param modified whether aISO counts in that
   */
  public record Demand(
      double a1, double requiredH, double catalogueH, boolean decides, boolean modified) {}

  /**
   * One duty step.
   *
   * @param turnsPerHour over the whole duty's time
   * @param ratingFactor what heat and soft raceways leave of C
   * @param aIsoOfLoad aISO under a reference load on one row
   * @param senses its load, with the load factor, in each sense of turning and of thrust
   */
  public record Step(
      double turnsPerHour,
      double ratingFactor,
      DoubleUnaryOperator aIsoOfLoad,
      List<Force> senses) {}

  /**
   * One load on the bearing.
   *
   * @param solved its distribution, where the bearing has been solved together with its shaft
   */
  public record Force(double radialN, double thrustN, @Nullable LoadDistribution solved) {}

  /** Whether clearance bears on it: thrust closes a one-way bearing, and preload a set. */
  public boolean hasClearance() {
    return !model.isOneWay() && preloadN == 0;
  }

  boolean isSolvedWithShaft() {
    return steps.get(0).senses().get(0).solved() != null;
  }

  /** The power of C that life grows with. */
  double lifeExponent() {
    return bearing.type().isBall() ? 3 : 4;
  }

  /**
   * A working clearance where none is stated or advised. The advice takes the smallest group that
   * leaves some, and so leaves up to the step from one group to the next, which this follows.
   */
  public static double usualClearanceUm(Bearing bearing) {
    return Math.rint((bearing.type().isBall() ? 2 : 3) * Math.sqrt(bearing.nominalBoreMm()));
  }

  /**
   * The same duty with the tilt the other way; null where that is the same thing. Under thrust a
   * tilt either relieves the balls under the radial load or presses them, and no scenario says
   * which.
   */
  public @Nullable ContactDuty tiltedBack() {
    boolean pushed =
        steps.stream()
            .flatMap(step -> step.senses().stream())
            .anyMatch(force -> force.thrustN() != 0);
    return tiltRad == 0 || !pushed || !bearing.type().isBall() || isSolvedWithShaft()
        ? null
        : ContactDutyBuilder.builder(this).tiltRad(-tiltRad).build();
  }

  ContactDuty withSteps(List<Step> value) {
    return ContactDutyBuilder.builder(this).steps(value).build();
  }
}
