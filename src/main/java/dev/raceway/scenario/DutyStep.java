package dev.raceway.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One state of running, with all that it inherits from the scenario filled in.
 *
 * @param share of the time; the steps' shares add up to 1
 * @param radialLoadsN the given reactions, in the order of the supports; empty with {@code loads}
 * @param rotatingLoadsN radial loads that turn with the shaft, likewise; empty when there are none
 * @param axialLoadN positive toward the second support; it adds to the thrust of {@code loads}
 * @param loadScale multiplies every load; over a range the load rises and falls linearly
 * @param temperatureC null to take the scenario's
 * @param loadFactor likewise
 * @param durationS null where the scenario gives shares
 */
@RecordBuilder
public record DutyStep(
    String name,
    double share,
    double speedRpm,
    List<Double> radialLoadsN,
    List<Double> rotatingLoadsN,
    double axialLoadN,
    List<Load> loads,
    Range loadScale,
    @Nullable Double temperatureC,
    @Nullable Double loadFactor,
    @Nullable Double durationS) {

  /** With a share and no duration. */
  public DutyStep(
      String name,
      double share,
      double speedRpm,
      List<Double> radialLoadsN,
      List<Double> rotatingLoadsN,
      double axialLoadN,
      List<Load> loads,
      Range loadScale,
      @Nullable Double temperatureC,
      @Nullable Double loadFactor) {
    this(
        name,
        share,
        speedRpm,
        radialLoadsN,
        rotatingLoadsN,
        axialLoadN,
        loads,
        loadScale,
        temperatureC,
        loadFactor,
        null);
  }

  /** With the load factor of the conditions. */
  public DutyStep(
      String name,
      double share,
      double speedRpm,
      List<Double> radialLoadsN,
      List<Double> rotatingLoadsN,
      double axialLoadN,
      List<Load> loads,
      Range loadScale,
      @Nullable Double temperatureC) {
    this(
        name,
        share,
        speedRpm,
        radialLoadsN,
        rotatingLoadsN,
        axialLoadN,
        loads,
        loadScale,
        temperatureC,
        null);
  }

  public DutyStep withSpeed(double rpm) {
    return DutyStepBuilder.builder(this).speedRpm(rpm).build();
  }

  public DutyStep withLoads(List<Load> value) {
    return DutyStepBuilder.builder(this).loads(value).build();
  }

  public DutyStep withLoadsTimes(double factor) {
    return DutyStepBuilder.builder(this).loadScale(loadScale.times(factor)).build();
  }
}
