package dev.raceway.mechanics.heat;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.Hold;
import dev.raceway.scenario.Lubrication;

/**
 * Palmgren's friction moment of one bearing or set, in N mm: M0 of the lubricant, M1 of the load.
 */
public final class Palmgren {

  /** Below ν n = 2000 the lubricant's moment stays as it is there. */
  private static final double LEAST_POWER = Math.pow(2000, 2.0 / 3);

  /** f2 of M2 = f2 Fa dm, in grease; oil gives less. */
  private static final double RIB_FRICTION = 0.009;

  private final Bearing bearing;
  private final FrictionFactors factors;
  private final double f0;

  public Palmgren(Bearing bearing, Lubrication lubrication) {
    this.bearing = bearing;
    factors = FrictionFactors.of(bearing);
    double each =
        switch (bearing.closure().isGreasedForLife() ? Lubrication.GREASE : lubrication) {
          case GREASE, OIL_DRIP, OIL_MIST, OIL_AIR -> factors.leanF0();
          case OIL_BATH, OIL_CIRCULATING -> factors.bathF0();
          case OIL_JET -> 2 * factors.bathF0();
        };
    f0 =
        each
            * bearing.count()
            * (bearing.type() == BearingType.TAPERED_ROLLER ? bearing.rows() : 1);
  }

  /** Of all its rows. */
  public double f0() {
    return f0;
  }

  /** M0 = 1e-7 f0 (ν n)^(2/3) dm³. */
  public double lubricantNmm(double viscosityMm2s, double speedRpm) {
    return lubricantNmm(f0, bearing.meanDiameterMm(), viscosityMm2s * speedRpm);
  }

  /** The same from (ν n)^(2/3), for a caller that has it. */
  public double lubricantNmm(double power) {
    return ofPower(f0, bearing.meanDiameterMm(), power);
  }

  static double lubricantNmm(double f0, double meanMm, double viscositySpeed) {
    return ofPower(f0, meanMm, Math.pow(viscositySpeed, 2.0 / 3));
  }

  private static double ofPower(double f0, double meanMm, double power) {
    double film = power < LEAST_POWER ? 160 : power;
    return 1e-7 * f0 * film * meanMm * meanMm * meanMm;
  }

  /**
   * M1 = f1 P1 dm, with the friction of a thrust on the ribs of cylindrical rollers.
   *
   * @param staticLoadN P0 of the same load
   */
  public double loadNmm(double radialN, double thrustN, double staticLoadN) {
    double thrust = Math.abs(thrustN);
    double ribs = bearing.type() == BearingType.CYLINDRICAL_ROLLER ? RIB_FRICTION * thrust : 0;
    return (f1(staticLoadN) * decisiveLoadN(radialN, thrust) + ribs) * bearing.meanDiameterMm();
  }

  /** M1 under a load in the direction that the bearing is rated for. */
  public double ratedLoadNmm(double loadN) {
    return bearing.type().isThrust() ? loadNmm(0, loadN, loadN) : loadNmm(loadN, 0, loadN);
  }

  /** The least M1 under these loads or any larger ones. */
  public double leastLoadNmm(double radialN, double thrustN, double staticLoadN) {
    // More radial load can lower P1 a little, but never by a sixth.
    double relieved = loadNmm(radialN, thrustN, staticLoadN) / 1.2;
    return Math.max(relieved, loadNmm(radialN, 0, staticLoadN));
  }

  /** Of rubbing seals: ((d + D)/20)² + 10 for two, less on the smallest bearings. */
  public double sealNmm() {
    double seals =
        bearing.closure() == Closure.SEALED ? 1 : bearing.closure() == Closure.ONE_SEAL ? 0.5 : 0;
    double size = bearing.meanDiameterMm() / 10;
    return seals * (size * size + Math.min(10, 4 * size));
  }

  public static double watts(double momentNmm, double speedRpm) {
    return momentNmm * speedRpm * Math.PI / 30_000;
  }

  private double f1(double staticLoadN) {
    // Without C0, the load of ISO 15312 stands in.
    Double rating = bearing.staticRatingN();
    double ratio = rating == null || Double.isNaN(staticLoadN) ? 0.05 : staticLoadN / rating;
    return factors.exponent() == 0
        ? factors.f1()
        : factors.f1() * Math.pow(ratio, factors.exponent());
  }

  /** P1. */
  private double decisiveLoadN(double fr, double fa) {
    boolean bothWays = bearing.hold() == Hold.BOTH_WAYS;
    double y = requireNonNullElse(bearing.y(), 0.0);
    double e = requireNonNullElse(bearing.e(), 1.0);
    return Math.max(
        fr,
        switch (bearing.type()) {
          case DEEP_GROOVE_BALL, INSERT_BALL -> 3.3 * fa - 0.1 * fr;
          case ANGULAR_CONTACT_BALL -> (bothWays ? 1.4 : 1) * fa - 0.1 * fr;
          case FOUR_POINT_CONTACT_BALL -> 1.5 * fa + 3.6 * fr;
          case SELF_ALIGNING_BALL -> 1.4 * y * fa - 0.1 * fr;
          case TAPERED_ROLLER -> (bothWays ? 1.21 : 2) * y * fa;
          case SPHERICAL_ROLLER ->
              fa >= e * fr ? 1.6 * fa / e : fr * (1 + 0.6 * Math.pow(fa / (e * fr), 3));
          case CYLINDRICAL_ROLLER, NEEDLE_ROLLER, TOROIDAL_ROLLER -> 0;
          default -> fa;
        });
  }
}
