package dev.raceway.mechanics.slewing;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.scenario.Precision;
import dev.raceway.scenario.RingStructure;
import org.jspecify.annotations.Nullable;

/**
 * What one scenario asks of every ring, as stated or as the rules assumed it.
 *
 * @param lifeFactor the least fe, or 0
 * @param revolutions the least life, or 0
 * @param lifeH the least life in hours, or 0
 * @param slewingSpeed in m/s at the pitch circle, for a ring without a printed limiting speed
 */
public record Demands(
    double staticSafety,
    double lifeFactor,
    double revolutions,
    double lifeH,
    double a1,
    double loadFactor,
    double peakLoadFactor,
    Precision precision,
    boolean oil,
    @Nullable Double speedRpm,
    @Nullable Double slewingSpeed) {

  /** The longest of the lives asked for; 0 when none is. */
  double requiredRevolutions(RingStructure structure) {
    double byHours = lifeH * 60 * requireNonNullElse(speedRpm, 0.0);
    return Math.max(Math.max(revolutions, byHours), RingLife.revolutions(structure, lifeFactor));
  }

  public @Nullable Double hours(@Nullable Double turns) {
    return turns == null || speedRpm == null ? null : turns / (60 * speedRpm);
  }
}
