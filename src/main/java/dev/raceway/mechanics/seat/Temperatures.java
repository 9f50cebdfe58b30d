package dev.raceway.mechanics.seat;

import dev.raceway.mechanics.fits.Interference;
import dev.raceway.mechanics.fits.WorkingClearance;
import dev.raceway.scenario.Arrangement;

/**
 * How warm the parts at a seat get, and how they grow against each other. They are made and set at
 * room temperature.
 *
 * @param coldestC of any step, or of the surroundings at a start
 * @param hottestC of the bearing, which is that of its warmer ring
 * @param housingC at that moment; the bearing's own unless the shaft's rise is stated
 * @param shaftWarmerK the inner ring over the outer
 * @param stated whether the scenario gives a temperature or that of the surroundings
 * @param riseStated whether it gives the shaft's rise
 */
public record Temperatures(
    double coldestC,
    double hottestC,
    double housingC,
    double shaftWarmerK,
    boolean stated,
    boolean riseStated,
    boolean lightAlloy) {

  /** By how many µm a size of the warm housing outgrows steel that is as warm. */
  public double looserUm(double sizeMm) {
    return lightAlloy ? Interference.lightAlloyLooseningUm(sizeMm, housingC) : 0;
  }

  /** By how many µm it shrinks more than steel when it is coldest; never below 0. */
  public double tighterUm(double sizeMm) {
    return lightAlloy ? Math.max(0, -Interference.lightAlloyLooseningUm(sizeMm, coldestC)) : 0;
  }

  /** By how many µm a length of the warm shaft outgrows the housing. */
  public double warmGrowthUm(double lengthMm) {
    return WorkingClearance.growthUm(lengthMm, shaftWarmerK) - looserUm(lengthMm);
  }

  /** The most that a ring must travel either way, at this distance from where the shaft is held. */
  public double travelMm(double distanceMm) {
    return Math.max(Math.abs(warmGrowthUm(distanceMm)), tighterUm(distanceMm)) / 1000;
  }

  /** The most by which the housing's length opens an opposed pair, warm or cold. */
  public double opensPairUm(Arrangement arrangement, double spanMm) {
    return arrangement == Arrangement.FACE_TO_FACE ? -warmGrowthUm(spanMm) : tighterUm(spanMm);
  }
}
