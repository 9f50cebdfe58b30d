package dev.raceway.mechanics.rating;

import dev.raceway.mechanics.statics.Trace;
import dev.raceway.result.PreloadResult;
import dev.raceway.scenario.PreloadClass;
import dev.raceway.scenario.PreloadMethod;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Two groups of rows pressed against each other. A row deflects with the 2/3 power of its thrust,
 * or the 0.9 power for rollers (Hertz; NACHI precision catalogue, section 5.4).
 *
 * @param preloadClass null when a force is given
 * @param stiffnessNPerUm without outside thrust; null when the catalogue gives none
 * @param leastStiffnessNPerUm the same, or less where the thrust lifts rows off
 * @param rowsWith the rows that positive thrust presses
 * @param outsideThrustN the thrust that comes nearest to lift-off
 * @param estimated whether the force is an estimate and not the maker's
 */
@RecordBuilder
public record Preload(
    @Nullable PreloadClass preloadClass,
    PreloadMethod method,
    double forceN,
    @Nullable Double stiffnessNPerUm,
    @Nullable Double leastStiffnessNPerUm,
    int rowsWith,
    int rowsAgainst,
    boolean balls,
    double outsideThrustN,
    boolean estimated) {

  /** The same preload, facing this outside thrust. */
  Preload facing(Trace thrust) {
    double forward = thrust.highest() / liftOffN(1);
    double backward = -thrust.lowest() / liftOffN(-1);
    boolean clamped = method == PreloadMethod.POSITION;
    double worst = clamped && backward > forward ? thrust.lowest() : Math.max(0, thrust.highest());
    Double least = stiffnessNPerUm;
    if (least != null && clamped) {
      least *= Math.min(forward > 1 ? stiffnessLeft(1) : 1, backward > 1 ? stiffnessLeft(-1) : 1);
    }
    return PreloadBuilder.builder(this).leastStiffnessNPerUm(least).outsideThrustN(worst).build();
  }

  /** The outside thrust, in the direction of the sign, that unloads the opposite rows. */
  public double liftOffN(double sign) {
    return forceN * power(1 + softness(sign));
  }

  /** What the outside thrust leaves on the opposite rows together. */
  public double relievedN(double thrust) {
    double outside = Math.abs(thrust);
    if (method == PreloadMethod.SPRING || outside == 0) {
      return forceN;
    }
    if (outside >= liftOffN(thrust)) {
      return 0;
    }
    // Newton's method on the part of their deflection that the opposite rows give up.
    double ratio = softness(thrust);
    double given = outside / liftOffN(thrust);
    for (int round = 0; round < 6; round++) {
      double pressed = power(1 + given * ratio);
      double relieved = power(1 - given);
      double slope =
          exponent()
              * (ratio * pressed / (1 + given * ratio) + relieved / Math.max(1 - given, 1e-12));
      given = Math.min(1, given - (pressed - relieved - outside / forceN) / slope);
    }
    return forceN * power(1 - given);
  }

  /** The thrust on the pressed rows together, with the outside thrust's sign. */
  public double pressedN(double thrust) {
    return thrust < 0 ? thrust - relievedN(thrust) : thrust + relievedN(thrust);
  }

  PreloadResult figures() {
    double thrust = outsideThrustN;
    boolean reverse = thrust < 0;
    return new PreloadResult(
        preloadClass,
        method,
        forceN,
        stiffnessNPerUm,
        method == PreloadMethod.SPRING ? null : liftOffN(thrust),
        Math.abs(pressedN(thrust)) / (reverse ? rowsAgainst : rowsWith),
        relievedN(thrust) / (reverse ? rowsWith : rowsAgainst),
        estimated);
  }

  /** The preload of these rows over that of a pair with the same ground offset: 1.36 for FFB. */
  static double overPair(int rowsWith, int rowsAgainst, boolean balls) {
    double inverse = -1 / exponent(balls);
    return Math.pow(
        2 / (Math.pow(rowsWith, inverse) + Math.pow(rowsAgainst, inverse)), exponent(balls));
  }

  // At lift-off only the pressed rows are left: 0.71 of the stiffness of a pair of ball bearings.
  private double stiffnessLeft(double sign) {
    double ratio = softness(sign);
    return Math.min(1, ratio * Math.pow(1 + ratio, exponent() - 2));
  }

  // The deflection of the opposite rows over that of the pressed ones.
  private double softness(double thrust) {
    if (rowsWith == rowsAgainst) {
      return 1;
    }
    return Math.pow((double) rowsWith / rowsAgainst, (thrust < 0 ? -1 : 1) / exponent());
  }

  private double power(double deflection) {
    return balls ? deflection * Math.sqrt(deflection) : Math.pow(deflection, exponent());
  }

  private double exponent() {
    return exponent(balls);
  }

  private static double exponent(boolean balls) {
    return balls ? 1.5 : 10.0 / 9;
  }
}
