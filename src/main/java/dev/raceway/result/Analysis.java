package dev.raceway.result;

import dev.raceway.scenario.Range;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What goes on inside one bearing or set. JSON lists these fields in line with the bearing's.
 *
 * @param internal null where there is no method, no geometry or no equilibrium
 * @param internalNote why there is none, or what makes it doubtful
 * @param frequencies null where the geometry is not known, or nothing turns
 * @param thermalSpeedRatingRpm of ISO 15312; null where the standard gives none
 * @param heat null when nothing turns
 */
@RecordBuilder
public record Analysis(
    @Nullable Internal internal,
    @Nullable String internalNote,
    @Nullable Frequencies frequencies,
    @Nullable Double thermalSpeedRatingRpm,
    @Nullable Heat heat) {

  public static final Analysis NONE = new Analysis(null, null, null, null, null);

  /**
   * The load distribution of ISO/TS 16281, with the load factor. Over a duty cycle the lives are
   * those of the whole, and the other figures those of the step with the highest contact pressure.
   *
   * @param elements in one row
   * @param workingClearanceUm diametral; null where thrust or preload closes the bearing
   * @param decides whether the reference life is the one that is checked
   * @param solvedWithShaft whether the shaft's bending gave the tilt; otherwise it is held at the
   *     misalignment, in the plane of its load
   * @param radialDeflectionUm from the centred position
   * @param radialStiffnessNPerUm the tangent stiffness along the load
   * @param axialStiffnessNPerUm null for rollers
   * @param referenceLifeH L10r
   * @param modifiedReferenceLifeH a1 aISO L10r
   * @param oppositeTiltLifeH L10r with the tilt the other way, where thrust makes that differ
   * @param elementLoadsN round the worst row, from the element under the load
   * @param lifeAtClearanceEnds L10r at both ends of the advised range of working clearance
   * @param lifeByClearance L10r to draw; in the first design from preload to wide clearance
   */
  public record Internal(
      int elements,
      double elementDiameterMm,
      double pitchDiameterMm,
      @Nullable Double rollerLengthMm,
      boolean geometryEstimated,
      @Nullable Double workingClearanceUm,
      boolean decides,
      boolean solvedWithShaft,
      double maxElementLoadN,
      double maxPressureMpa,
      double radialDeflectionUm,
      double radialStiffnessNPerUm,
      @Nullable Double axialStiffnessNPerUm,
      double tiltingMomentNm,
      @Nullable Double referenceLifeH,
      @Nullable Double modifiedReferenceLifeH,
      @Nullable Double oppositeTiltLifeH,
      List<Double> elementLoadsN,
      List<ClearanceLife> lifeAtClearanceEnds,
      List<ClearanceLife> lifeByClearance) {}

  /** The reference life at one working clearance. */
  public record ClearanceLife(double clearanceUm, double lifeH) {}

  /**
   * The frequencies at which a defect shows, at the highest speed of the duty.
   *
   * @param elements the count in one row that they assume
   * @param elementHz the spin of an element
   * @param elementStrikeHz twice that: a damaged element strikes both raceways in each turn
   */
  public record Frequencies(
      int elements,
      boolean geometryEstimated,
      double speedRpm,
      double outerHz,
      double innerHz,
      double elementHz,
      double elementStrikeHz,
      double cageHz) {}

  /**
   * The heat balance, in the duty step that makes the most heat.
   *
   * @param safeSpeedRpm at which the seats just carry the heat away at {@code safeAtC}
   * @param oilFlowLPerMin that carries the rest away; null up to the safe speed
   * @param runningTemperatureC that the bearing is rated at; null unless it is worked out
   * @param runningTemperatureRangeC from well cooled to poorly cooled seats, likewise
   * @param innerRingWarmerK than the outer ring, likewise; null too when the scenario states it
   */
  public record Heat(
      double safeSpeedRpm,
      double safeAtC,
      @Nullable Double oilFlowLPerMin,
      @Nullable Double runningTemperatureC,
      @Nullable Range runningTemperatureRangeC,
      @Nullable Double innerRingWarmerK) {}

  public Analysis withInternal(@Nullable Internal value, @Nullable String note) {
    return AnalysisBuilder.builder(this).internal(value).internalNote(note).build();
  }
}
