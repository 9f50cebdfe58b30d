package dev.raceway.mechanics.fits;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.scenario.Range;

/**
 * The radial clearance in µm that is left after the fits and the heat; below zero it is a preload.
 *
 * @param extremesUm with every tolerance at its worst, one way and the other
 * @param meanUm with every tolerance at its middle
 */
public record WorkingClearance(Range extremesUm, double meanUm) {
  /** The share of an interference that reaches the raceway. */
  public static final double SHARE_OF_INTERFERENCE = 0.8;

  /** The contact angle that a light preload gives a deep groove bearing (Raceway's own). */
  private static final double PRESSED_DEEP_GROOVE_DEG = 12;

  /** In µm per mm and kelvin. */
  private static final double EXPANSION = 0.012;

  /** The interferences of the two rings may be play, which takes nothing. */
  public static WorkingClearance of(Range groupUm, Range innerUm, Range outerUm, double heatUm) {
    return new WorkingClearance(
        new Range(
            groupUm.min() - taken(innerUm.max(), outerUm.max()) - heatUm,
            groupUm.max() - taken(innerUm.min(), outerUm.min()) - heatUm),
        middle(groupUm) - taken(middle(innerUm), middle(outerUm)) - heatUm);
  }

  /** By how many µm a diameter or length of the shaft outgrows the housing. */
  public static double growthUm(double sizeMm, double shaftWarmerK) {
    return EXPANSION * shaftWarmerK * sizeMm;
  }

  /**
   * The end play in µm that one bearing of an opposed pair loses as its inner ring swells; NaN when
   * its contact angle is not known.
   */
  public static double endPlayLostUm(Bearing bearing, double shaftWarmerK) {
    Double angle = bearing.contactAngleDeg();
    Double e = bearing.e();
    // ISO 281: e = 1.5 tan α for roller bearings.
    double tangent =
        bearing.type() == BearingType.DEEP_GROOVE_BALL
            ? Math.tan(Math.toRadians(PRESSED_DEEP_GROOVE_DEG))
            : angle != null
                ? Math.tan(Math.toRadians(angle))
                : e != null && !bearing.type().isBall() ? e / 1.5 : Double.NaN;
    return growthUm(bearing.meanDiameterMm(), shaftWarmerK) / (2 * tangent);
  }

  /**
   * The growth of the radial clearance in µm at which a bearing is worn out (Bearing Handbook,
   * formulas 2.1-29 and 2.1-30).
   */
  public static double wearAllowanceUm(double boreMm, double wearFactor) {
    return wearFactor * 0.46 * Math.pow(boreMm, 0.67);
  }

  private static double taken(double innerUm, double outerUm) {
    return SHARE_OF_INTERFERENCE * (Math.max(0, innerUm) + Math.max(0, outerUm));
  }

  private static double middle(Range range) {
    return (range.min() + range.max()) / 2;
  }
}
