package dev.raceway.mechanics;

import dev.raceway.bearing.Bearing;
import dev.raceway.scenario.Cleanliness;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.PreloadClass;
import dev.raceway.scenario.PreloadMethod;
import dev.raceway.scenario.Ring;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The conditions that every bearing of a shaft is rated under, with all defaults filled in.
 *
 * @param a1 the life factor for the reliability
 * @param a2 the handbook's material factor; 1 under the other life bases
 * @param a3 its operating factor; null when the scenario does not state it
 * @param temperatureC of the duty steps that state none
 * @param viscosityMm2s at working temperature; null when the grade is given
 * @param cleanliness null when eC is given
 * @param hardnessFactor on the ratings of a bearing that runs on the shaft or in the housing
 * @param heldExternally whether something other than the bearings takes the thrust
 * @param byReferenceLife whether L10r stands in the basis for L10, wherever there is a method
 * @param temperatureStated whether the scenario itself gives the temperature
 * @param shaftWarmerK than the housing
 * @param speedHeadroom how many times its listed speed some maker offers for a bearing today
 * @param settles whether each bearing's temperature is worked out from that of the surroundings
 */
public record Service(
    double requiredLifeH,
    LifeBasis lifeBasis,
    double a1,
    double a2,
    @Nullable Double a3,
    double loadFactor,
    double peakLoadFactor,
    double temperatureC,
    double misalignmentDeg,
    Lubrication lubrication,
    double oilGrade,
    @Nullable Double viscosityMm2s,
    @Nullable Cleanliness cleanliness,
    double contaminationFactor,
    double hardnessFactor,
    boolean vertical,
    boolean heldExternally,
    boolean maintenanceFree,
    Precision precision,
    @Nullable Preloading preloading,
    @Nullable Double axialStiffnessNPerUm,
    boolean byReferenceLife,
    @Nullable Double ambientC,
    boolean settles,
    Ring rotatingRing,
    double reliabilityPercent,
    boolean temperatureStated,
    double shaftWarmerK,
    boolean riseStated,
    boolean lightAlloy,
    ToDoubleFunction<Bearing> speedHeadroom) {

  /**
   * The preload that is asked for.
   *
   * @param preloadClass null when a force is given
   * @param mayRise whether a heavier class may be taken to reach the required stiffness
   */
  public record Preloading(
      @Nullable PreloadClass preloadClass, double forceN, PreloadMethod method, boolean mayRise) {}

  public double viscosityAt(double celsius) {
    return viscosityMm2s == null
        ? Viscosity.of(oilGrade, celsius)
        : settles ? viscosityMm2s : Viscosity.warmed(viscosityMm2s, temperatureC, celsius);
  }

  /** What the scenario states of the shaft's being warmer than its housing; never below 0. */
  public double statedRiseK() {
    return riseStated ? Math.max(0, shaftWarmerK) : 0;
  }
}
