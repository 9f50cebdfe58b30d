package dev.raceway.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One shaft on its supports. The x axis runs from the first support to the last.
 *
 * @param application null without one, and for one that has no constant
 * @param spanMm as stated, or the distance between the first and the last support
 * @param shaftDiameterMm of a uniform shaft, in place of the sections of {@code body}
 * @param wheelDiameterMm turns a life in km into revolutions
 * @param duty never empty: a steady load is one step
 * @param profile of the application, whether or not it has a constant
 */
@RecordBuilder
public record ShaftScenario(
    String name,
    Origin origin,
    @Nullable Application application,
    List<Support> supports,
    @Nullable Arrangement arrangement,
    @Nullable Double spanMm,
    @Nullable Double shaftDiameterMm,
    @Nullable Double wheelDiameterMm,
    boolean axialLoadReverses,
    Rotation rotation,
    Motion motion,
    List<DutyStep> duty,
    Requirements requirements,
    Conditions conditions,
    Objective objective,
    List<String> warnings,
    ShaftBody body,
    ApplicationProfile profile)
    implements Scenario {

  /** With the profile of that application. */
  public ShaftScenario(
      String name,
      Origin origin,
      @Nullable Application application,
      List<Support> supports,
      @Nullable Arrangement arrangement,
      @Nullable Double spanMm,
      @Nullable Double shaftDiameterMm,
      @Nullable Double wheelDiameterMm,
      boolean axialLoadReverses,
      Rotation rotation,
      Motion motion,
      List<DutyStep> duty,
      Requirements requirements,
      Conditions conditions,
      Objective objective,
      List<String> warnings,
      ShaftBody body) {
    this(
        name,
        origin,
        application,
        supports,
        arrangement,
        spanMm,
        shaftDiameterMm,
        wheelDiameterMm,
        axialLoadReverses,
        rotation,
        motion,
        duty,
        requirements,
        conditions,
        objective,
        warnings,
        body,
        ApplicationProfile.of(application));
  }

  /** A steel shaft without sections. */
  public ShaftScenario(
      String name,
      Origin origin,
      @Nullable Application application,
      List<Support> supports,
      @Nullable Arrangement arrangement,
      @Nullable Double spanMm,
      @Nullable Double shaftDiameterMm,
      @Nullable Double wheelDiameterMm,
      boolean axialLoadReverses,
      Rotation rotation,
      Motion motion,
      List<DutyStep> duty,
      Requirements requirements,
      Conditions conditions,
      Objective objective,
      List<String> warnings) {
    this(
        name,
        origin,
        application,
        supports,
        arrangement,
        spanMm,
        shaftDiameterMm,
        wheelDiameterMm,
        axialLoadReverses,
        rotation,
        motion,
        duty,
        requirements,
        conditions,
        objective,
        warnings,
        ShaftBody.STEEL);
  }

  public ShaftScenario withSupports(List<Support> value) {
    return ShaftScenarioBuilder.builder(this).supports(value).build();
  }

  public ShaftScenario withDuty(List<DutyStep> value) {
    return ShaftScenarioBuilder.builder(this).duty(value).build();
  }

  public ShaftScenario withRequirements(Requirements value) {
    return ShaftScenarioBuilder.builder(this).requirements(value).build();
  }

  public ShaftScenario withConditions(Conditions value) {
    return ShaftScenarioBuilder.builder(this).conditions(value).build();
  }

  public ShaftScenario withObjective(Objective value) {
    return ShaftScenarioBuilder.builder(this).objective(value).build();
  }

  public ShaftScenario withRotation(Rotation value) {
    return ShaftScenarioBuilder.builder(this).rotation(value).build();
  }

  /** The same scenario with another shaft: a uniform one of this diameter, or these sections. */
  public ShaftScenario withShaft(@Nullable Double diameterMm, ShaftBody value) {
    return ShaftScenarioBuilder.builder(this).shaftDiameterMm(diameterMm).body(value).build();
  }
}
