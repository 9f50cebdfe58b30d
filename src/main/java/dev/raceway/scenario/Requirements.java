package dev.raceway.scenario;

import dev.raceway.bearing.Choice;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What the design must achieve.
 *
 * @param materialFactor the handbook's a2, under that life basis
 * @param operatingFactor the handbook's a3, likewise
 * @param criticalSpeedMargin the least ratio between a running speed and a critical speed
 * @param systemLifeH of all the shaft's bearings together
 */
@RecordBuilder
public record Requirements(
    @Nullable Life life,
    @Nullable Double reliabilityPercent,
    @Nullable LifeBasis lifeBasis,
    @Nullable Double materialFactor,
    @Nullable Double operatingFactor,
    @Nullable Double staticSafety,
    @Nullable Precision precision,
    boolean separable,
    boolean maintenanceFree,
    boolean lowNoise,
    boolean lowTorque,
    @Nullable Double axialStiffnessNPerUm,
    @Nullable Double maxDeflectionMm,
    @Nullable Double criticalSpeedMargin,
    @Nullable Double systemLifeH) {

  /** Requirements of the bearings alone. */
  public Requirements(
      @Nullable Life life,
      @Nullable Double reliabilityPercent,
      @Nullable LifeBasis lifeBasis,
      @Nullable Double materialFactor,
      @Nullable Double operatingFactor,
      @Nullable Double staticSafety,
      @Nullable Precision precision,
      boolean separable,
      boolean maintenanceFree,
      boolean lowNoise,
      boolean lowTorque,
      @Nullable Double axialStiffnessNPerUm) {
    this(
        life,
        reliabilityPercent,
        lifeBasis,
        materialFactor,
        operatingFactor,
        staticSafety,
        precision,
        separable,
        maintenanceFree,
        lowNoise,
        lowTorque,
        axialStiffnessNPerUm,
        null,
        null,
        null);
  }

  public static final Requirements NONE = RequirementsBuilder.builder().build();

  /** A required life in the unit it was stated in. */
  public record Life(double value, LifeUnit unit) {}

  /** What a life is counted in. */
  public enum LifeUnit implements Choice {
    HOURS,
    REVOLUTIONS,
    KM,
    CYCLES
  }

  public Requirements withLife(Life value) {
    return RequirementsBuilder.builder(this).life(value).build();
  }

  public Requirements withStaticSafety(double value) {
    return RequirementsBuilder.builder(this).staticSafety(value).build();
  }

  public Requirements withBendingLimits(@Nullable Double deflectionMm, @Nullable Double margin) {
    return RequirementsBuilder.builder(this)
        .maxDeflectionMm(deflectionMm)
        .criticalSpeedMargin(margin)
        .build();
  }
}
