package dev.raceway.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * How and where the shaft runs.
 *
 * @param shaftTemperatureRiseK how much warmer the shaft runs than the housing
 * @param oilGrade the ISO VG number of the oil, or of a grease's base oil
 * @param viscosityMm2s at the working temperature, in place of the grade
 * @param contaminationFactor eC, in place of the cleanliness level
 * @param preloadN in place of the preload class
 * @param racewayHardnessHrc stated when shaft and housing may serve as raceways
 * @param shaftBoreMm the inner diameter of a hollow shaft
 * @param ambientTemperatureC without a temperature, each bearing's own is worked out from it
 * @param housings null to have the rules infer them
 */
@RecordBuilder
public record Conditions(
    @Nullable Shock shock,
    @Nullable Double loadFactor,
    @Nullable Double peakLoadFactor,
    @Nullable Double temperatureC,
    @Nullable Double shaftTemperatureRiseK,
    @Nullable Double misalignmentDeg,
    @Nullable Lubrication lubrication,
    @Nullable Double oilGrade,
    @Nullable Double viscosityMm2s,
    @Nullable Cleanliness cleanliness,
    @Nullable Double contaminationFactor,
    @Nullable Environment environment,
    @Nullable Orientation orientation,
    @Nullable Ring rotatingRing,
    @Nullable Mounting mounting,
    @Nullable AxialLocation axialLocation,
    @Nullable PreloadClass preloadClass,
    @Nullable Double preloadN,
    @Nullable PreloadMethod preloadMethod,
    @Nullable Double racewayHardnessHrc,
    @Nullable Double shaftBoreMm,
    @Nullable HousingMaterial housingMaterial,
    boolean splitHousing,
    ClosedBearings closedBearings,
    @Nullable Double ambientTemperatureC,
    @Nullable Housings housings) {

  /** With the housings left to the rules. */
  public Conditions(
      @Nullable Shock shock,
      @Nullable Double loadFactor,
      @Nullable Double peakLoadFactor,
      @Nullable Double temperatureC,
      @Nullable Double shaftTemperatureRiseK,
      @Nullable Double misalignmentDeg,
      @Nullable Lubrication lubrication,
      @Nullable Double oilGrade,
      @Nullable Double viscosityMm2s,
      @Nullable Cleanliness cleanliness,
      @Nullable Double contaminationFactor,
      @Nullable Environment environment,
      @Nullable Orientation orientation,
      @Nullable Ring rotatingRing,
      @Nullable Mounting mounting,
      @Nullable AxialLocation axialLocation,
      @Nullable PreloadClass preloadClass,
      @Nullable Double preloadN,
      @Nullable PreloadMethod preloadMethod,
      @Nullable Double racewayHardnessHrc,
      @Nullable Double shaftBoreMm,
      @Nullable HousingMaterial housingMaterial,
      boolean splitHousing,
      ClosedBearings closedBearings,
      @Nullable Double ambientTemperatureC) {
    this(
        shock,
        loadFactor,
        peakLoadFactor,
        temperatureC,
        shaftTemperatureRiseK,
        misalignmentDeg,
        lubrication,
        oilGrade,
        viscosityMm2s,
        cleanliness,
        contaminationFactor,
        environment,
        orientation,
        rotatingRing,
        mounting,
        axialLocation,
        preloadClass,
        preloadN,
        preloadMethod,
        racewayHardnessHrc,
        shaftBoreMm,
        housingMaterial,
        splitHousing,
        closedBearings,
        ambientTemperatureC,
        null);
  }

  /** With standard seals and grease in closed bearings. */
  public Conditions(
      @Nullable Shock shock,
      @Nullable Double loadFactor,
      @Nullable Double peakLoadFactor,
      @Nullable Double temperatureC,
      @Nullable Double shaftTemperatureRiseK,
      @Nullable Double misalignmentDeg,
      @Nullable Lubrication lubrication,
      @Nullable Double oilGrade,
      @Nullable Double viscosityMm2s,
      @Nullable Cleanliness cleanliness,
      @Nullable Double contaminationFactor,
      @Nullable Environment environment,
      @Nullable Orientation orientation,
      @Nullable Ring rotatingRing,
      @Nullable Mounting mounting,
      @Nullable AxialLocation axialLocation,
      @Nullable PreloadClass preloadClass,
      @Nullable Double preloadN,
      @Nullable PreloadMethod preloadMethod,
      @Nullable Double racewayHardnessHrc,
      @Nullable Double shaftBoreMm,
      @Nullable HousingMaterial housingMaterial,
      boolean splitHousing) {
    this(
        shock,
        loadFactor,
        peakLoadFactor,
        temperatureC,
        shaftTemperatureRiseK,
        misalignmentDeg,
        lubrication,
        oilGrade,
        viscosityMm2s,
        cleanliness,
        contaminationFactor,
        environment,
        orientation,
        rotatingRing,
        mounting,
        axialLocation,
        preloadClass,
        preloadN,
        preloadMethod,
        racewayHardnessHrc,
        shaftBoreMm,
        housingMaterial,
        splitHousing,
        ClosedBearings.STANDARD,
        null);
  }

  public static final Conditions NONE =
      ConditionsBuilder.builder().closedBearings(ClosedBearings.STANDARD).build();

  public Conditions withLubrication(Lubrication value) {
    return ConditionsBuilder.builder(this).lubrication(value).build();
  }

  public Conditions withLoadFactor(double value) {
    return ConditionsBuilder.builder(this).loadFactor(value).build();
  }

  public Conditions withTemperature(double valueC) {
    return ConditionsBuilder.builder(this).temperatureC(valueC).build();
  }
}
